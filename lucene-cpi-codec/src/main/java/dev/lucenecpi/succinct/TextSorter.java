package dev.lucenecpi.succinct;

/**
 * Sorts the suffixes of a {@link TermText}, with terminators in the order of their terms.
 *
 * <p>{@link SeedSorter} sorts the LMS suffixes, and the rest are induced from them as in {@link
 * SuffixSorter}. A row holds the symbol before its suffix, so the induction never waits for the
 * text. Nothing predicts whether a row induces another, so rows are first sifted without a branch.
 *
 * @lucene.internal
 */
public final class TextSorter {
  /** So many rows are sifted at once, and stay in the fastest cache. */
  private static final int BATCH = 1024;

  private final TermText text;
  private final int[] bucketStarts;
  private final int[] rows;
  private final int[] nextSlots = new int[LfSteps.ALPHABET_SIZE];
  private final int[] sifted = new int[BATCH];

  private TextSorter(TermText text, int[] bucketStarts) {
    this.text = text;
    this.bucketStarts = bucketStarts;
    this.rows = new int[text.length()];
  }

  /**
   * Returns the suffixes in order, each as a {@link LfSteps step} of the symbol before it and its
   * position. Takes the text's {@link TermText#bucketStarts}.
   */
  public static int[] sort(TermText text, int[] bucketStarts) {
    Seeds seeds = new Seeds(text, bucketStarts);
    int[] sorted = SeedSorter.sort(seeds);
    // Only now, so that the rows can have the heap that sorting the seeds took.
    TextSorter sorter = new TextSorter(text, bucketStarts);
    System.arraycopy(sorted, 0, sorter.rows, 0, text.terms());
    sorter.induceL(sorted, seeds.bucketStarts());
    sorter.induceS();
    return sorter.rows;
  }

  /** Fills each bucket's head with its L-type suffixes. A bucket may grow while it is read. */
  private void induceL(int[] seeds, int[] seedStarts) {
    System.arraycopy(bucketStarts, 0, nextSlots, 0, nextSlots.length);
    for (int bucket = 0; bucket < nextSlots.length; bucket++) {
      for (int from = bucketStarts[bucket]; from < nextSlots[bucket]; ) {
        int to = nextSlots[bucket];
        induceUpward(rows, from, to, bucket);
        from = to;
      }
      induceUpward(seeds, seedStarts[bucket], seedStarts[bucket + 1], bucket + 1);
    }
  }

  /** Fills each bucket's tail with its S-type suffixes. */
  private void induceS() {
    System.arraycopy(bucketStarts, 1, nextSlots, 0, nextSlots.length);
    for (int bucket = nextSlots.length - 1; bucket > 0; bucket--) {
      for (int to = bucketStarts[bucket + 1]; nextSlots[bucket] < to; ) {
        int from = nextSlots[bucket];
        induceDownward(from, to, bucket + 1);
        to = from;
      }
      induceDownward(bucketStarts[bucket], nextSlots[bucket], bucket);
    }
  }

  private void induceUpward(int[] source, int from, int to, int firstSymbol) {
    for (; from < to; from += BATCH) {
      int count = sift(source, from, Math.min(to, from + BATCH), firstSymbol, nextSlots.length);
      for (int i = 0; i < count; i++) {
        rows[nextSlots[LfSteps.symbol(sifted[i])]++] = rowBefore(sifted[i]);
      }
    }
  }

  private void induceDownward(int from, int to, int endSymbol) {
    for (; from < to; to -= BATCH) {
      int count = sift(rows, Math.max(from, to - BATCH), to, 1, endSymbol);
      for (int i = count - 1; i >= 0; i--) {
        rows[--nextSlots[LfSteps.symbol(sifted[i])]] = rowBefore(sifted[i]);
      }
    }
  }

  /** Keeps the rows whose symbols lie in {@code [firstSymbol, endSymbol)}, and counts them. */
  private int sift(int[] source, int from, int to, int firstSymbol, int endSymbol) {
    int first = LfSteps.of(firstSymbol, 0);
    long span = Integer.toUnsignedLong(LfSteps.of(endSymbol, 0) - first);
    int count = 0;
    for (int i = from; i < to; i++) {
      int row = source[i];
      sifted[count] = row;
      count += (int) ((Integer.toUnsignedLong(row - first) - span) >>> 63);
    }
    return count;
  }

  /** The row of the suffix that is one symbol longer. */
  private int rowBefore(int row) {
    int position = LfSteps.position(row) - 1;
    return LfSteps.of(text.symbolAt(position - 1), position);
  }
}
