package dev.lucenecpi.succinct;

/**
 * Finishes sorting suffixes that are in order by their first few symbols (prefix doubling: Larsson
 * and Sadakane, 2007).
 *
 * <p>Suffixes that are equal so far form a <i>group</i>, whose <i>rank</i> is its first row. Its
 * <i>depth</i> is how many later suffixes start in the part that they share. A round sorts each
 * group by the ranks of the suffixes at that depth, which adds their depth to its own. A suffix
 * that is alone in its group takes no further part. Many groups go through one radix sort, so that
 * their sizes cost no branches.
 */
final class PrefixDoubler {
  private static final int SUFFIX_BITS = 22;
  private static final int SUFFIX_MASK = (1 << SUFFIX_BITS) - 1;
  private static final int DEPTH_BITS = 9;
  private static final int MAX_DEPTH = (1 << DEPTH_BITS) - 1;
  private static final int KEY_SHIFT = SUFFIX_BITS + DEPTH_BITS;
  private static final int KEY_BITS = Long.SIZE - KEY_SHIFT;

  /** Larger batches would outgrow the caches. */
  private static final int MAX_GROUP_BITS = 12;

  /** The {@link #entry entries} of the suffixes that are not yet alone, in order. */
  private final long[] tied;

  /** Each suffix's rank, above its depth. */
  private final int[] ranks;

  private final int rankBits;
  private final RadixSorter sorter;

  /** No group is shallower. This goes on doubling where a depth has run out of bits. */
  private int leastDepth = 1;

  private PrefixDoubler(long[] entries, RadixSorter sorter) {
    this.tied = entries;
    this.ranks = new int[entries.length - 1];
    this.rankBits = BitPacker.bitsNeeded(ranks.length - 1);
    this.sorter = sorter;
  }

  /**
   * Packs what is known of one row.
   *
   * <pre>
   * 32 bits: row | 1 bit: whether it is the first of its group | 9 bits: depth | 22 bits: suffix
   * </pre>
   */
  static long entry(int row, int isFirst, int depth, int suffix) {
    return ((long) row << Integer.SIZE)
        | ((long) isFirst << KEY_SHIFT)
        | (depth << SUFFIX_BITS)
        | suffix;
  }

  static int suffix(long entry) {
    return (int) entry & SUFFIX_MASK;
  }

  static int isFirst(long entry) {
    return (int) entry >>> KEY_SHIFT;
  }

  private static int depth(long entry) {
    return ((int) entry >>> SUFFIX_BITS) & MAX_DEPTH;
  }

  private static int row(long entry) {
    return (int) (entry >>> Integer.SIZE);
  }

  /** Returns each suffix's row, given an entry for each row and a spare one. Uses them up. */
  static int[] rowsOf(long[] entries, RadixSorter sorter) {
    return new PrefixDoubler(entries, sorter).rows();
  }

  private int[] rows() {
    // A group has two suffixes or more, and its number in the batch must fit above a rank.
    int batch = 2 << Math.min(MAX_GROUP_BITS, KEY_BITS - rankBits);
    tied[ranks.length] = entry(0, 1, 0, 0);
    for (int count = rank(0, ranks.length, 0); count > 0; leastDepth *= 2) {
      tied[count] = entry(0, 1, 0, 0);
      int kept = 0;
      for (int from = 0, to; from < count; from = to) {
        to = Math.min(count, from + batch);
        while (isFirst(tied[to]) == 0) {
          to++;
        }
        split(from, to, sortGroups(from, to));
        kept = rank(from, to, kept);
      }
      count = kept;
    }
    for (int suffix = 0; suffix < ranks.length; suffix++) {
      ranks[suffix] >>>= DEPTH_BITS;
    }
    return ranks;
  }

  /** Returns some whole groups, sorted by a key that stands above each new depth and suffix. */
  private long[] sortGroups(int from, int to) {
    long[] keyed = sorter.buffer(to - from);
    long group = -1;
    for (int i = from; i < to; i++) {
      long entry = tied[i];
      int depth = Math.max(depth(entry), leastDepth);
      int later = ranks[suffix(entry) + depth];
      group += isFirst(entry);
      long key = (group << rankBits) | (later >>> DEPTH_BITS);
      int deeper = Math.min(depth + (later & MAX_DEPTH), MAX_DEPTH);
      keyed[i - from] = (key << KEY_SHIFT) | entry(0, 0, deeper, suffix(entry));
    }
    return sorter.sort(to - from, KEY_SHIFT, rankBits + BitPacker.bitsNeeded(group));
  }

  /** Puts sorted suffixes back in their rows, and starts a group wherever the key changes. */
  private void split(int from, int to, long[] sorted) {
    long previous = -1;
    for (int i = from; i < to; i++) {
      long keyed = sorted[i - from];
      long key = keyed >>> KEY_SHIFT;
      tied[i] = entry(row(tied[i]), (int) ((previous - key) >>> 63), depth(keyed), suffix(keyed));
      previous = key;
    }
  }

  /** Records ranks, moves the entries still tied down to {@code kept}, and returns their end. */
  private int rank(int from, int to, int kept) {
    int rank = 0;
    for (int i = from; i < to; i++) {
      long entry = tied[i];
      int isAlone = isFirst(entry) & isFirst(tied[i + 1]);
      rank = Math.max(rank, row(entry) & -isFirst(entry));
      ranks[suffix(entry)] = (rank << DEPTH_BITS) | depth(entry);
      tied[kept] = entry;
      kept += 1 - isAlone;
    }
    return kept;
  }
}
