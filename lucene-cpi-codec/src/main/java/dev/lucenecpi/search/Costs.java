package dev.lucenecpi.search;

import dev.lucenecpi.store.Partition;
import dev.lucenecpi.store.TermCursor;

/**
 * What the planner believes that matching costs, in nanoseconds, beside what the store says of
 * reading. Only the ratios matter; {@code cpi bench regret} shows how well they fit.
 */
final class Costs {
  /** Opening a partition's permuterm index and counting a short probe, in steps. */
  static final int SEARCH_STEPS = 48;

  /** Looking for a literal in one term, and in each byte of its suffix. */
  private static final double LITERAL_TERM = 6;

  private static final double LITERAL_BYTE = 0.25;

  /** Passing one term through a matcher, and each byte of it. */
  private static final double MATCHED_TERM = 12;

  private static final double MATCHED_BYTE = 2;

  private Costs() {}

  /** Judging every one of some of a partition's terms, in order. */
  static double scan(TermCursor cursor, Partition partition, double terms, boolean byLiteral) {
    double share = terms / partition.terms();
    double judging =
        byLiteral
            ? partition.terms() * LITERAL_TERM + partition.suffixBytes() * LITERAL_BYTE
            : partition.terms() * MATCHED_TERM + partition.suffixBytes() * MATCHED_BYTE;
    return cursor.scanCost(partition, share) + share * judging;
  }

  /** Decoding some of a range of terms, wherever they lie, and perhaps judging each whole. */
  static double visit(
      TermCursor cursor, Partition partition, double terms, int range, boolean judge) {
    double reading =
        Math.min(
            terms * cursor.termCost(partition),
            cursor.scanCost(partition, (double) range / partition.terms()));
    double judging = MATCHED_TERM + MATCHED_BYTE * partition.rows() / partition.terms();
    return reading + (judge ? terms * judging : 0);
  }
}
