package dev.lucenecpi.succinct;

import java.util.Arrays;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.IntsRef;

/**
 * Sorts the suffixes of a {@link TermText}, with terminators in the order of their terms.
 *
 * <p>This is the first round of {@link SuffixSorter}'s algorithm, which does most of the work, made
 * for bytes. The LMS substring from one LMS suffix to the next nearly always fits a long, so LMS
 * substrings are named by hashing instead of by induction. And a row holds the symbol before its
 * suffix, so the induction never waits for the text.
 *
 * @lucene.internal
 */
public final class TextSorter {
  /**
   * The bytes of an LMS substring in one key. A longer LMS substring has several keys, and so
   * several names.
   */
  private static final int KEY_BYTES = 7;

  /** Text has a new LMS substring about this often. */
  private static final int SYMBOLS_PER_KEY = 16;

  private final TermText text;
  private final int[] bucketStarts = new int[LfSteps.ALPHABET_SIZE + 1];
  private final int[] nextSlots = new int[LfSteps.ALPHABET_SIZE];
  private int[] rows = IntsRef.EMPTY_INTS;

  /**
   * For each name, the row of the LMS suffix that it starts at, or 0 for the rest of an LMS
   * substring.
   */
  private int[] lms = IntsRef.EMPTY_INTS;

  private int[] names = IntsRef.EMPTY_INTS;

  public TextSorter(TermText text) {
    this.text = text;
  }

  /**
   * Returns the suffixes in order, each as a {@link LfSteps step} of the symbol before it and its
   * position. The array is used again by the next call.
   */
  public int[] sort() {
    rows = ArrayUtil.growNoCopy(rows, text.length() + 1);
    KeyRanks keys = new KeyRanks(text.length() / SYMBOLS_PER_KEY);
    int count = nameSubstrings(findLms(), keys);
    int[] ranks = keys.ranks();
    for (int i = 0; i < count; i++) {
      names[i] = names[i] < 0 ? ~names[i] : text.terms() + ranks[names[i]];
    }
    SuffixSorter.sort(names, count, text.terms() + ranks.length, rows);
    for (int i = 0; i < count; i++) {
      names[i] = lms[rows[i]];
    }
    placeLms(names, count);
    induceS(induceL());
    return rows;
  }

  /**
   * Sizes the buckets, lists the LMS suffixes at the end of {@link #rows}, and returns their start.
   */
  private int findLms() {
    Arrays.fill(bucketStarts, 0);
    int first = text.length();
    int next = 1;
    int isS = 1;
    for (int position = text.length(); position > 0; position--) {
      int symbol = text.symbolAt(position);
      int nextIsS = isS;
      isS = (symbol - next - nextIsS) >>> 31;
      bucketStarts[symbol + 1]++;
      rows[first] = position + 1;
      first -= nextIsS & ~isS;
      next = symbol;
    }
    // The terminator of an empty term follows no L-type suffix, but must be placed like the
    // others.
    if (next == 0) {
      rows[first--] = 1;
    }
    for (int symbol = 1; symbol < bucketStarts.length; symbol++) {
      bucketStarts[symbol] += bucketStarts[symbol - 1];
    }
    return first + 1;
  }

  /** Gives a terminator the complement of its term's number, and any other key its own number. */
  private int nameSubstrings(int firstLms, KeyRanks keys) {
    int most = text.length() + 1 - firstLms + text.length() / KEY_BYTES;
    lms = ArrayUtil.growNoCopy(lms, most);
    names = ArrayUtil.growNoCopy(names, most);
    int count = 0;
    for (int i = firstLms, term = 0; i <= text.length(); i++) {
      int from = rows[i];
      lms[count] = rowOf(from);
      if (text.symbolAt(from) == 0) {
        names[count++] = ~term++;
        continue;
      }
      for (; rows[i + 1] - from >= KEY_BYTES; from += KEY_BYTES) {
        names[count++] = keys.numberOf(key(text.wordAt(from), KEY_BYTES));
        lms[count] = 0;
      }
      names[count++] = keys.numberOf(lastKey(from, rows[i + 1]));
    }
    return count;
  }

  /**
   * The key of the end of an LMS substring, which takes in the next LMS suffix. An LMS substring
   * sorts before those that begin like it if it ends in a terminator, and otherwise after them.
   */
  private long lastKey(int from, int lmsAt) {
    int before = lmsAt - from;
    long beyond = -1L >>> (Byte.SIZE * (before + 1));
    return text.symbolAt(lmsAt) == 0
        ? key(text.wordAt(from) & ~beyond, before)
        : key(text.wordAt(from) | beyond, 2 * KEY_BYTES - before);
  }

  /** Seven bytes above a tie-breaker. */
  private static long key(long word, int tieBreaker) {
    return (word & ~0xFFL) | tieBreaker;
  }

  private int rowOf(int position) {
    return LfSteps.of(text.symbolAt(position - 1), position);
  }

  private void placeLms(int[] sorted, int count) {
    Arrays.fill(rows, 0, text.length(), 0);
    System.arraycopy(bucketStarts, 1, nextSlots, 0, nextSlots.length);
    for (int i = count - 1; i >= 0; i--) {
      if (sorted[i] != 0) {
        rows[--nextSlots[text.symbolAt(LfSteps.position(sorted[i]))]] = sorted[i];
      }
    }
  }

  /** Places the L-type suffixes, and returns where they end in each bucket. */
  private int[] induceL() {
    System.arraycopy(bucketStarts, 0, nextSlots, 0, nextSlots.length);
    for (int bucket = 0; bucket < nextSlots.length; bucket++) {
      induceUpward(bucketStarts[bucket], bucketStarts[bucket + 1], Math.max(bucket, 1));
    }
    return nextSlots.clone();
  }

  private void induceUpward(int from, int to, int leastSymbol) {
    for (int i = from; i < to; i++) {
      int before = LfSteps.symbol(rows[i]);
      if (before >= leastSymbol) {
        rows[nextSlots[before]++] = rowOf(LfSteps.position(rows[i]) - 1);
      }
    }
  }

  private void induceS(int[] lEnds) {
    System.arraycopy(bucketStarts, 1, nextSlots, 0, nextSlots.length);
    for (int bucket = nextSlots.length - 1; bucket > 0; bucket--) {
      induceDownward(lEnds[bucket], bucketStarts[bucket + 1], bucket);
      induceDownward(bucketStarts[bucket], lEnds[bucket], bucket - 1);
    }
  }

  private void induceDownward(int from, int to, int greatestSymbol) {
    for (int i = to - 1; i >= from; i--) {
      int before = LfSteps.symbol(rows[i]);
      if (before > 0 && before <= greatestSymbol) {
        rows[--nextSlots[before]] = rowOf(LfSteps.position(rows[i]) - 1);
      }
    }
  }
}
