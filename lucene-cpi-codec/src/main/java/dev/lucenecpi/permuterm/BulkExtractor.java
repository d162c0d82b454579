package dev.lucenecpi.permuterm;

import dev.lucenecpi.succinct.LfSteps;

/**
 * Extracts the ends of many terms from a decoded transform, which takes four bytes a row.
 *
 * @lucene.internal
 */
public final class BulkExtractor {
  /** Walks are interleaved so that their cache misses overlap; this many keep memory busy. */
  private static final int WALKS = 256;

  private final int[] steps;
  private final int[] rows = new int[WALKS];
  private final int[] nextBytes = new int[WALKS];
  private final int[] firstBytes = new int[WALKS];

  BulkExtractor(int[] steps) {
    this.steps = steps;
  }

  /**
   * Fills {@code dest[bounds[i]..bounds[i + 1])} with the end of the term of ordinal {@code first +
   * i}, for so many terms.
   */
  public void extract(int first, int terms, int[] bounds, byte[] dest) {
    int walks = 0;
    for (int ordinal = 0; ordinal < terms || walks > 0; ) {
      for (; walks < WALKS && ordinal < terms; ordinal++) {
        rows[walks] = first + ordinal;
        firstBytes[walks] = bounds[ordinal];
        nextBytes[walks] = bounds[ordinal + 1] - 1;
        walks += bounds[ordinal] < bounds[ordinal + 1] ? 1 : 0;
      }
      walks = stepAll(walks, dest);
    }
  }

  /** Takes one step in each walk, and returns how many are unfinished. */
  private int stepAll(int walks, byte[] dest) {
    for (int i = 0; i < walks; i++) {
      rows[i] = steps[LfSteps.position(rows[i])];
    }
    int unfinished = 0;
    for (int i = 0; i < walks; i++) {
      int step = rows[i];
      int first = firstBytes[i];
      int next = nextBytes[i];
      dest[next] = Permuterm.byteOf(step);
      rows[unfinished] = step;
      firstBytes[unfinished] = first;
      nextBytes[unfinished] = next - 1;
      unfinished += (first - next) >>> 31;
    }
    return unfinished;
  }
}
