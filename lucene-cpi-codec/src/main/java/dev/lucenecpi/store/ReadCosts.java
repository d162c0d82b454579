package dev.lucenecpi.store;

/** What reading a dictionary is believed to cost, in nanoseconds. Only the ratios matter. */
final class ReadCosts {
  /** One step through the compressed transform. */
  private static final double STEP = 105;

  /** Reading one page by a system call. */
  private static final double PAGE = 1200;

  /** Finding a block and reading its lengths. */
  static final double BLOCK = 100;

  /** Decoding one row of the transform in bulk, with its share of the walks that follow. */
  static final double BULK_ROW = 7;

  /** Reading and decoding one byte of stored suffixes. */
  static final double STORED_BYTE = 0.7;

  private ReadCosts() {}

  static double step(FileView in) {
    return STEP + jump(in);
  }

  /** What it costs besides to read from another part of the file. */
  static double jump(FileView in) {
    return in.isPaged() ? PAGE : 0;
  }
}
