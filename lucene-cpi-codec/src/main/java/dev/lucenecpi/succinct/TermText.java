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
  /** A terminator is a zero here, and a bit in {@link #terminators}. */
  private byte[] bytes;

  private long[] terminators;
  private int length;
  private int terms;

  /** Creates an empty text with room for so many symbols. It makes more as needed. */
  public TermText(int room) {
    bytes = new byte[((room + Long.BYTES) | (Long.SIZE - 1)) + 1];
    terminators = new long[bytes.length / Long.SIZE];
    terminators[0] = 1;
  }

  public void add(BytesRef term) {
    int end = length + 1 + term.length;
    if (bytes.length <= end + Long.BYTES) {
      bytes = Arrays.copyOf(bytes, 2 * Integer.highestOneBit(end + Long.BYTES));
      terminators = Arrays.copyOf(terminators, bytes.length / Long.SIZE);
    }
    System.arraycopy(term.bytes, term.offset, bytes, length + 1, term.length);
    bytes[end] = 0;
    terminators[end >>> 6] |= 1L << end;
    length = end;
    terms++;
  }

  public void clear() {
    Arrays.fill(terminators, 0, (length >>> 6) + 1, 0);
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

  int symbolAt(int position) {
    int value = bytes[position] & 0xFF;
    return value != 0 ? value + 1 : ~(int) (terminators[position >>> 6] >>> position) & 1;
  }

  /** The eight bytes from a position on, the first of them highest. */
  long wordAt(int position) {
    return Long.reverseBytes(Words.get(bytes, position));
  }

  /** Returns a function from a position to the number of its term. */
  public IntUnaryOperator termNumbers() {
    int[] before = new int[(length >>> 6) + 1];
    for (int word = 1; word < before.length; word++) {
      before[word] = before[word - 1] + Long.bitCount(terminators[word - 1]);
    }
    return at -> before[at >>> 6] + Long.bitCount(terminators[at >>> 6] & ((1L << at) - 1)) - 1;
  }
}
