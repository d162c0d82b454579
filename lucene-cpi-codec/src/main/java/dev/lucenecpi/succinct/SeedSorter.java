package dev.lucenecpi.succinct;

/**
 * Picks about a third of a text's suffixes, the <i>seeds</i>, and sorts them. They include every
 * LMS suffix, so their order implies that of the rest.
 *
 * <p>A seed starts at each <i>valley</i>, where the symbols fall and then do not fall again. Where
 * valleys are far apart, one also starts at the last symbol of the key of the seed before. So seeds
 * with the same key have their next seeds in the same places. One radix sort by keys settles most
 * seeds of most texts, and the rest are sorted by the seeds after them.
 */
final class SeedSorter {
  /**
   * Doubling takes many rounds with more seeds than this for each group, or with long repeats.
   * Induction is then quicker.
   */
  private static final int CROWDED = 8;

  /** So many rows are looked at for long repeats. */
  private static final int SAMPLE = 256;

  /** So many of the widest codes fit a long. */
  private static final int MAX_KEY_SYMBOLS = 7;

  private final TermText text;

  /** Each byte's rank among those that the text has, from 1 on. */
  private final int[] codes = new int[1 << Byte.SIZE];

  private final int codeBits;
  private final int seedBits;

  /** A key has so many symbols, which come after the first of its suffix. */
  private final int keySymbols;

  /** In text order, each as a row if it is an LMS suffix, and otherwise as its bare position. */
  private final int[] seeds;

  /** For each seed, how many of the next ones have places that follow from its key. */
  private final byte[] depths;

  private final int[] bucketStarts = new int[LfSteps.ALPHABET_SIZE + 1];
  private int count;
  private int groups;

  /** Takes where each symbol's rows start. */
  SeedSorter(TermText text, int[] rowStarts) {
    this.text = text;
    int code = 0;
    for (int value = 0; value < codes.length; value++) {
      code += Integer.signum(rowStarts[value + 2] - rowStarts[value + 1]);
      codes[value] = code;
    }
    // A seed that follows another at once comes after a longer gap, unless it is the second.
    seeds = new int[text.length() / 2 + 1];
    depths = new byte[seeds.length];
    codeBits = BitPacker.bitsNeeded(code | 1);
    seedBits = BitPacker.bitsNeeded(seeds.length - 1);
    keySymbols = Math.min(MAX_KEY_SYMBOLS, (Long.SIZE - 1 - seedBits) / codeBits);
  }

  /** Where each symbol's seeds start, once they are sorted. */
  int[] bucketStarts() {
    return bucketStarts;
  }

  /** Returns the seeds in order, as {@link #seeds} has them. */
  int[] sort() {
    pick();
    int[] names = name();
    int[] sorted = new int[count + 1];
    if (groups == count) {
      for (int seed = 0; seed < count; seed++) {
        sorted[names[seed]] = seeds[seed];
      }
    } else {
      SuffixSorter.sort(names, count, groups, sorted);
      for (int row = 0; row < count; row++) {
        sorted[row] = seeds[sorted[row]];
      }
    }
    return sorted;
  }

  /** Sorts the seeds into groups, of one each if that is cheap, and returns each one's group. */
  private int[] name() {
    RadixSorter sorter = new RadixSorter();
    long[] entries = bucket();
    for (int symbol = 0; symbol < LfSteps.ALPHABET_SIZE; symbol++) {
      groups += sortBucket(entries, symbol, sorter);
    }
    if (count > groups * CROWDED || hasLongRepeats(entries)) {
      return groupNumbers(entries);
    }
    groups = count;
    return PrefixDoubler.rowsOf(entries, sorter);
  }

  private void pick() {
    int position = 1;
    while (position <= text.length()) {
      position = pickFrom(position);
    }
    for (int symbol = 1; symbol < bucketStarts.length; symbol++) {
      bucketStarts[symbol] += bucketStarts[symbol - 1];
    }
  }

  /** Picks a seed and those that one window shows after it, and returns where the next is. */
  private int pickFrom(int position) {
    int end = Math.min(text.length() + 1, position + TermText.WINDOW - keySymbols);
    long falls = text.fallsAfter(position);
    long valleys = falls & ~(falls >>> 1);
    long farthest = 1L << (keySymbols - 1);
    int seed = count;
    for (; position < end; seed++) {
      seeds[seed] = position;
      depths[seed] = (byte) Long.bitCount(valleys & (farthest - 1));
      bucketStarts[text.symbolAt(position) + 1]++;
      int gap = Long.numberOfTrailingZeros(valleys | farthest) + 1;
      valleys >>>= gap;
      position += gap;
    }
    count = seed;
    return position;
  }

  /** Returns the seeds' keys above their numbers, by first symbol, and marks the LMS suffixes. */
  private long[] bucket() {
    int[] nextSlots = bucketStarts.clone();
    long[] entries = new long[count + 1];
    for (int seed = 0; seed < count; seed++) {
      int position = seeds[seed];
      int symbol = text.symbolAt(position);
      entries[nextSlots[symbol]++] = (key(position) << seedBits) | seed;
      seeds[seed] = LfSteps.of(beforeLms(position, symbol), position);
    }
    return entries;
  }

  /** The symbol before a suffix if it is an LMS suffix, and otherwise 0. */
  private int beforeLms(int position, int symbol) {
    int before = text.symbolAt(position - 1);
    int next = text.symbolAt(++position);
    while (next == symbol && before > symbol && symbol > 0) {
      next = text.symbolAt(++position);
    }
    return before & ((((symbol - before) & (symbol - next)) | (symbol - 1)) >> 31);
  }

  /** The codes after a position, the first of them highest, with zeros from a terminator on. */
  private long key(int position) {
    long word = text.wordAt(position + 1);
    long key = 0;
    for (int i = 0; i < MAX_KEY_SYMBOLS; i++) {
      key = (key << codeBits) | codes[(int) (word >>> (i * Byte.SIZE)) & 0xFF];
    }
    int toTerminator = Long.numberOfTrailingZeros(text.terminatorsFrom(position));
    int beyond = keySymbols - Math.max(0, Math.min(toTerminator - 1, keySymbols));
    return (key >>> ((MAX_KEY_SYMBOLS - keySymbols) * codeBits)) & (-1L << (beyond * codeBits));
  }

  /** Sorts a symbol's seeds by key, turns them into a doubler's entries, and counts the groups. */
  private int sortBucket(long[] entries, int symbol, RadixSorter sorter) {
    int from = bucketStarts[symbol];
    int size = bucketStarts[symbol + 1] - from;
    long[] keyed = sorter.buffer(size);
    System.arraycopy(entries, from, keyed, 0, size);
    if (symbol > 0) {
      keyed = sorter.sort(size, seedBits, keySymbols * codeBits);
    }
    int lastCode = (1 << codeBits) - 1;
    int found = 0;
    long previous = -1;
    for (int i = 0; i < size; i++) {
      long key = keyed[i] >>> seedBits;
      int seed = (int) keyed[i] & ((1 << seedBits) - 1);
      // Equal keys that reach a terminator are in the order of their terms already.
      int isFirst = (int) (((previous - key) | ((key & lastCode) - 1)) >>> 63);
      entries[from + i] = PrefixDoubler.entry(from + i, isFirst, depths[seed], seed);
      found += isFirst;
      previous = key;
    }
    return found;
  }

  /** Whether a third of the seeds share a whole window with the one in the row before. */
  private boolean hasLongRepeats(long[] entries) {
    int repeats = 0;
    for (int row = 1; row < count; row += count / SAMPLE + 1) {
      repeats += text.sameWindows(positionOf(entries[row - 1]), positionOf(entries[row])) ? 2 : -1;
    }
    return repeats > 0;
  }

  private int positionOf(long entry) {
    return LfSteps.position(seeds[PrefixDoubler.suffix(entry)]);
  }

  private int[] groupNumbers(long[] entries) {
    int[] names = new int[count];
    for (int row = 0, name = -1; row < count; row++) {
      name += PrefixDoubler.isFirst(entries[row]);
      names[PrefixDoubler.suffix(entries[row])] = name;
    }
    return names;
  }
}
