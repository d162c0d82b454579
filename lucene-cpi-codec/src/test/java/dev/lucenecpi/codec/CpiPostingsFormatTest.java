package dev.lucenecpi.codec;

import dev.lucenecpi.testing.Format;

public class CpiPostingsFormatTest extends PostingsFormatTestCase {
  public CpiPostingsFormatTest() {
    super(Format.CPI.standard());
  }
}
