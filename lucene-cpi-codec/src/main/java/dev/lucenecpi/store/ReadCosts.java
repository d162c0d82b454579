package dev.lucenecpi.store;

/** What reading a dictionary is believed to cost, in nanoseconds. Only the ratios matter. */
public final class ReadCosts {
  /** One step through the compressed transform. */
  public static final double STEP = 45;

  /** Decoding one row of the transform in bulk, with its share of the walks that follow. */
  static final double BULK_ROW = 4;

  /** Reading and decompressing one byte of stored suffixes. */
  static final double STORED_BYTE = 0.7;

  private ReadCosts() {}
}
