package dev.lucenecpi.search;

import dev.lucenecpi.store.KeyLevel;
import dev.lucenecpi.store.Partition;
import java.io.IOException;

/** Judges a partition's terms in order, a bounded piece of work at a time. */
abstract class Scan {
  /** Reading more bytes than this without a match ends a call, so that a timeout is seen. */
  static final int MAX_FRUITLESS_BYTES = 1 << 14;

  /** The ordinal at which to go on; it may lie in a later partition. */
  long resumeAt;

  /** The ordinal of the lowest bit of the last call's result. */
  long base;

  /** The work that the last call did, in terms looked at. */
  int effort;

  /** Whether the scan knows the term before {@link #resumeAt}, and nothing has moved its cursor. */
  boolean primed;

  /**
   * Looks for matches at positions {@code [position, end)} of the open partition.
   *
   * @param allowance the effort after which to return at the next chance
   * @return a bit for each match, all in one key block and before {@link #resumeAt}
   */
  abstract int next(KeyLevel terms, Partition partition, int position, int end, int allowance)
      throws IOException;

  /**
   * Returns the end of a block's terms, from an index on, that share so much with the one before.
   */
  static int endOfRun(int[] shared, int index, int stop, int length) {
    while (index < stop && shared[index] >= length) {
      index++;
    }
    return index;
  }

  /** The bits from one index to before another. */
  static int bits(int from, int to) {
    return (int) ((1L << to) - (1L << from));
  }
}
