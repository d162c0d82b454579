package dev.lucenecpi.succinct;

/**
 * Sorts {@link Seeds}. Those that agree in their first symbols and their keys form a <i>group</i>,
 * and within it the seeds that follow them decide.
 *
 * <p>In most texts a radix sort leaves small groups, which {@link PrefixDoubler} splits in a round
 * or two. A repetitive text would take many rounds, so there {@link SuffixSorter} sorts the text of
 * the groups' numbers.
 */
final class SeedSorter {
  /** With more seeds than this for each group, a text is repetitive. */
  private static final int CROWDED = 8;

  /** So many rows are looked at for long repeats. */
  private static final int SAMPLE = 256;

  /** Each seed's group. Groups are numbered in sorted order. */
  private static final class Groups {
    private final int[] ofSeeds;
    private final int count;

    Groups(int[] ofSeeds, int count) {
      this.ofSeeds = ofSeeds;
      this.count = count;
    }
  }

  private final Seeds seeds;
  private final RadixSorter sorter = new RadixSorter();

  /** First each seed's key above its number, and then a {@link PrefixDoubler#entry}. */
  private final long[] entries;

  private SeedSorter(Seeds seeds) {
    this.seeds = seeds;
    this.entries = new long[seeds.count() + 1];
  }

  /** Returns each seed's {@link Seeds#row}, in sorted order. */
  static int[] sort(Seeds seeds) {
    // The sorter's heap is free again before an induction begins.
    Groups groups = new SeedSorter(seeds).group();
    int count = seeds.count();
    int[] sorted = new int[count + 1];
    if (groups.count == count) {
      for (int seed = 0; seed < count; seed++) {
        sorted[groups.ofSeeds[seed]] = seeds.row(seed);
      }
    } else {
      SuffixSorter.sort(groups.ofSeeds, count, groups.count, sorted);
      for (int i = 0; i < count; i++) {
        sorted[i] = seeds.row(sorted[i]);
      }
    }
    return sorted;
  }

  /** Sorts the seeds into groups, of one each if that is cheap. */
  private Groups group() {
    int[] nextSlots = seeds.bucketStarts().clone();
    for (int seed = 0; seed < seeds.count(); seed++) {
      entries[nextSlots[seeds.symbol(seed)]++] = (seeds.key(seed) << seeds.numberBits()) | seed;
    }
    int count = 0;
    for (int symbol = 0; symbol < LfSteps.ALPHABET_SIZE; symbol++) {
      count += sortBucket(symbol);
    }
    return seeds.count() > count * CROWDED || hasLongRepeats()
        ? new Groups(groupNumbers(), count)
        : new Groups(PrefixDoubler.rowsOf(entries, sorter), seeds.count());
  }

  /** Sorts a symbol's seeds by key, and counts their groups. */
  private int sortBucket(int symbol) {
    int from = seeds.bucketStarts()[symbol];
    int size = seeds.bucketStarts()[symbol + 1] - from;
    int shift = seeds.numberBits();
    long[] keyed = sorter.buffer(size);
    System.arraycopy(entries, from, keyed, 0, size);
    if (symbol > 0) {
      keyed = sorter.sort(size, shift, seeds.keyBits());
    }
    int count = 0;
    long previous = -1;
    for (int i = 0; i < size; i++) {
      long key = keyed[i] >>> shift;
      int seed = (int) keyed[i] & ((1 << shift) - 1);
      int isFirst = (int) ((previous - key) >>> 63) | seeds.ends(key);
      entries[from + i] = PrefixDoubler.entry(from + i, isFirst, seeds.depth(seed), seed);
      count += isFirst;
      previous = key;
    }
    return count;
  }

  /** Whether a third of the seeds share much with the one in the row before. */
  private boolean hasLongRepeats() {
    int balance = 0;
    for (int row = 1; row < seeds.count(); row += seeds.count() / SAMPLE + 1) {
      int before = PrefixDoubler.suffix(entries[row - 1]);
      balance += seeds.shareMuch(before, PrefixDoubler.suffix(entries[row])) ? 2 : -1;
    }
    return balance > 0;
  }

  private int[] groupNumbers() {
    int[] groups = new int[seeds.count()];
    for (int row = 0, group = -1; row < groups.length; row++) {
      group += PrefixDoubler.isFirst(entries[row]);
      groups[PrefixDoubler.suffix(entries[row])] = group;
    }
    return groups;
  }
}
