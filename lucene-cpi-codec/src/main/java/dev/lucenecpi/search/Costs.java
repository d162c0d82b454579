package dev.lucenecpi.search;

/** What the planner believes that work costs, in nanoseconds. Only the ratios matter. */
final class Costs {
  /** Finding a block and reading its lengths. */
  static final double BLOCK = 120;

  /** Visiting one term in a scan. */
  static final double TERM = 12;

  /** Passing one byte through a matcher. */
  static final double MATCHED_BYTE = 1.5;

  private Costs() {}
}
