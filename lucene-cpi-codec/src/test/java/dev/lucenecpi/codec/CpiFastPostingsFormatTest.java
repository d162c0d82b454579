package dev.lucenecpi.codec;

import dev.lucenecpi.testing.Format;

public class CpiFastPostingsFormatTest extends PostingsFormatTestCase {
  public CpiFastPostingsFormatTest() {
    super(Format.CPI_FAST.standard());
  }
}
