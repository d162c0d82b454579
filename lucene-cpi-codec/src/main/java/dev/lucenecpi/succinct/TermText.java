package dev.lucenecpi.succinct;

import dev.lucenecpi.bytes.Words;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.apache.lucene.util.BytesRef;

/**
 * Terms end to end, each followed by a terminator. A symbol is 0 for the terminator and one more
 * than its value for a byte. Position 0 holds a terminator that belongs to no term, so that every
 * term has one before it too.
 *
 * @lucene.internal
 */
public final class TermText {
  /** So many bits of {@link #terminatorsFrom} and {@link #fallsAfter} tell something. */
  static final int WINDOW = Long.SIZE - Byte.SIZE;

  /** Windows read past the end. */
  private static final int SLACK = 2 * Long.SIZE;

  /** A terminator is a zero here, and a bit in {@link #terminators}. */
  private byte[] bytes;

  private byte[] terminators;

  /** False once a count has shown that every zero is a terminator. */
  private boolean mayHaveZeros;

  private int length;
  private int terms;

  /** Creates an empty text with room for so many symbols. It makes more as needed. */
  public TermText(int room) {
    bytes = new byte[room + SLACK];
    terminators = new byte[bytes.length / Byte.SIZE];
    terminators[0] = 1;
  }

  public void add(BytesRef term) {
    int end = length + 1 + term.length;
    if (bytes.length < end + SLACK) {
      bytes = Arrays.copyOf(bytes, 2 * Integer.highestOneBit(end + SLACK));
      terminators = Arrays.copyOf(terminators, bytes.length / Byte.SIZE);
    }
    System.arraycopy(term.bytes, term.offset, bytes, length + 1, term.length);
    mayHaveZeros = true;
    bytes[end] = 0;
    terminators[end >>> 3] |= (byte) (1 << (end & 7));
    length = end;
    terms++;
  }

  public void clear() {
    Arrays.fill(terminators, 0, (length >>> 3) + 1, (byte) 0);

    terminators[0] = 1;
    length = 0;
    terms = 0;
  }

  /** The number of symbols, which is also the position of the last. */
  public int length() {
    return length;
  }

  public int terms() {
    return terms;
  }

  /** Returns where each symbol's suffixes start when all are sorted, and where the last end. */
  public int[] bucketStarts() {
    int[] counts = new SymbolCounter().count(bytes, 1, length + 1);
    int[] starts = new int[LfSteps.ALPHABET_SIZE + 1];
    starts[1] = terms;
    for (int value = 0, start = 0; value < 1 << Byte.SIZE; value++) {
      start += counts[value];
      starts[value + 2] = start;
    }
    mayHaveZeros = counts[0] > terms;
    return starts;
  }

  /** Never branches on the symbol, since nothing predicts where a term ends. */
  int symbolAt(int position) {
    int value = bytes[position] & 0xFF;
    return value + (mayHaveZeros ? ~(int) terminatorsFrom(position) & 1 : -value >>> 31);
  }

  /** The eight bytes from a position on, the first of them lowest. */
  long wordAt(int position) {
    return Words.get(bytes, position);
  }

  /** A bit for each symbol from a position on, the first lowest: whether it is a terminator. */
  long terminatorsFrom(int position) {
    return Words.get(terminators, position >>> 3) >>> (position & 7);
  }

  /** A bit for each symbol after a position: whether it is less than the one before. */
  long fallsAfter(int position) {
    long falls = terminatorsFrom(position + 1);
    for (int i = 0; i < WINDOW; i += Long.BYTES) {
      falls |= (long) Lanes.lessThan(wordAt(position + i + 1), wordAt(position + i)) << i;
    }
    return falls;
  }

  /** Whether the same bytes fill the windows at two positions. */
  boolean sameWindows(int first, int second) {
    return Arrays.equals(bytes, first, first + WINDOW, bytes, second, second + WINDOW);
  }

  /** Returns a function from a position to the number of its term. */
  public IntUnaryOperator termNumbers() {
    int[] before = new int[(length >>> 6) + 1];
    for (int word = 1; word < before.length; word++) {
      before[word] = before[word - 1] + Long.bitCount(terminatorsFrom((word - 1) << 6));
    }
    return at -> before[at >>> 6] + Long.bitCount(terminatorsFrom(at & -64) & ((1L << at) - 1)) - 1;
  }
}
