package dev.lucenecpi.codec;

import dev.lucenecpi.testing.Format;

public class TinyCpiFastPostingsFormatTest extends PostingsFormatTestCase {
  public TinyCpiFastPostingsFormatTest() {
    super(Format.CPI_FAST.tiny());
  }
}
