package dev.lucenecpi.codec;

import dev.lucenecpi.testing.Format;

public class TinyCpiPostingsFormatTest extends PostingsFormatTestCase {
  public TinyCpiPostingsFormatTest() {
    super(Format.CPI.tiny());
  }
}
