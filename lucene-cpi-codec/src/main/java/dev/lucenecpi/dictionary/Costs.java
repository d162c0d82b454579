package dev.lucenecpi.dictionary;

/** What the planner believes that work costs, in nanoseconds. Only the ratios matter. */
final class Costs {
  /** One step through the compressed transform. */
  static final double STEP = 45;

  /** Decoding one row of the transform in bulk, with its share of the walks that follow. */
  static final double BULK_ROW = 4;

  /** Reading and decompressing one byte of stored suffixes. */
  static final double STORED_BYTE = 0.7;

  /** Finding a block and reading its lengths. */
  static final double BLOCK = 120;

  /** Visiting one term in a scan. */
  static final double TERM = 12;

  /** Passing one byte through a matcher. */
  static final double MATCHED_BYTE = 1.5;

  private Costs() {}
}
