package dev.lucenecpi.succinct;

/**
 * About a third of a text's suffixes, numbered in text order. They include every LMS suffix, so
 * their order implies that of the rest.
 *
 * <p>A seed's <i>key</i> is the few symbols after its first. A seed starts at each <i>valley</i>,
 * where the symbols fall and then do not fall again. Where valleys are far apart, one also starts
 * at the end of the key of the seed before. So seeds that agree in their first symbols and their
 * keys have their next seeds in the same places.
 */
final class Seeds {
  /** So many of the widest codes fit a long. */
  private static final int MAX_KEY_SYMBOLS = 7;

  private final TermText text;
  private final int codeBits;
  private final int numberBits;
  private final int keySymbols;

  /**
   * For each place in a key and each byte: the byte's code, moved to that place. A code is a rank
   * among the bytes that the text has, from 1 on.
   */
  private final long[] placedCodes = new long[MAX_KEY_SYMBOLS << Byte.SIZE];

  private final int[] rows;
  private final byte[] depths;
  private final int[] bucketStarts = new int[LfSteps.ALPHABET_SIZE + 1];
  private int count;

  /** Takes the text's {@link TermText#bucketStarts}. */
  Seeds(TermText text, int[] rowStarts) {
    this.text = text;
    // A seed that follows another at once comes after a longer gap, unless it is the second.
    rows = new int[text.length() / 2 + 1];
    depths = new byte[rows.length];
    int[] codes = codes(rowStarts);
    codeBits = BitPacker.bitsNeeded(codes[0xFF] | 1);
    numberBits = BitPacker.bitsNeeded(rows.length - 1);
    keySymbols = Math.min(MAX_KEY_SYMBOLS, (Long.SIZE - 1 - numberBits) / codeBits);
    for (int i = 0; i < keySymbols << Byte.SIZE; i++) {
      placedCodes[i] = (long) codes[i & 0xFF] << ((keySymbols - 1 - (i >>> Byte.SIZE)) * codeBits);
    }
    int position = 1;
    while (position <= text.length()) {
      position = pickFrom(position);
    }
    for (int symbol = 1; symbol < bucketStarts.length; symbol++) {
      bucketStarts[symbol] += bucketStarts[symbol - 1];
    }
  }

  private static int[] codes(int[] rowStarts) {
    int[] codes = new int[1 << Byte.SIZE];
    for (int value = 0, code = 0; value < codes.length; value++) {
      code += Integer.signum(rowStarts[value + 2] - rowStarts[value + 1]);
      codes[value] = code;
    }
    return codes;
  }

  /** Picks a seed and those that one window shows after it, and returns where the next is. */
  private int pickFrom(int position) {
    int end = Math.min(text.length() + 1, position + TermText.WINDOW - keySymbols);
    long falls = text.fallsAfter(position);
    long valleys = falls & ~(falls >>> 1);
    long farthest = 1L << (keySymbols - 1);
    int seed = count;
    for (; position < end; seed++) {
      int symbol = text.symbolAt(position);
      rows[seed] = LfSteps.of(beforeLms(position, symbol), position);
      depths[seed] = (byte) Long.bitCount(valleys & (farthest - 1));
      bucketStarts[symbol + 1]++;
      int gap = Long.numberOfTrailingZeros(valleys | farthest) + 1;
      valleys >>>= gap;
      position += gap;
    }
    count = seed;
    return position;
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

  int count() {
    return count;
  }

  /** Where each symbol's seeds start when all are sorted, and where the last end. */
  int[] bucketStarts() {
    return bucketStarts;
  }

  /** A seed's number has so many bits, and fits a long beneath its key. */
  int numberBits() {
    return numberBits;
  }

  int keyBits() {
    return keySymbols * codeBits;
  }

  /**
   * A seed's row if it is an LMS suffix, and otherwise its bare position, which induces nothing.
   */
  int row(int seed) {
    return rows[seed];
  }

  /** How many of the next seeds have places that follow from a seed's key. */
  int depth(int seed) {
    return depths[seed];
  }

  int symbol(int seed) {
    return text.symbolAt(position(seed));
  }

  /** A seed's key as codes, the first of them highest, with zeros from a terminator on. */
  long key(int seed) {
    long word = text.wordAt(position(seed) + 1);
    long key = 0;
    for (int i = 0; i < MAX_KEY_SYMBOLS; i++) {
      key |= placedCodes[(i << Byte.SIZE) + ((int) (word >>> (i * Byte.SIZE)) & 0xFF)];
    }
    int beyond = keySymbols - Math.max(0, Math.min(bytesLeft(seed) - 1, keySymbols));
    return key & (-1L << (beyond * codeBits));
  }

  /**
   * 1 if a key reaches a terminator, and otherwise 0. Such keys tie in the order of their seeds.
   */
  int ends(long key) {
    return (int) (((key & ((1 << codeBits) - 1)) - 1) >>> 63);
  }

  /** Whether two seeds begin with the same several dozen bytes. */
  boolean shareMuch(int first, int second) {
    return bytesLeft(first) >= TermText.WINDOW
        && text.sameWindows(position(first), position(second));
  }

  private int bytesLeft(int seed) {
    return Long.numberOfTrailingZeros(text.terminatorsFrom(position(seed)));
  }

  private int position(int seed) {
    return LfSteps.position(rows[seed]);
  }
}
