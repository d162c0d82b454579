package dev.lucenecpi.succinct;

import java.io.IOException;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.store.RandomAccessInput;

/**
 * Rank over a short bit sequence that is stored as it is. That is quicker than in {@link RunBits},
 * and takes more room wherever there are runs.
 *
 * <pre>
 * for each 128 bits: long the first half, short ones before the second half, long the second half
 * </pre>
 */
final class PlainBits {
  private static final int PAIR_SHIFT = 7;
  private static final int SECOND_HALF = Long.BYTES + Short.BYTES;
  private static final int PAIR_BYTES = SECOND_HALF + Long.BYTES;
  private static final int CHUNKS_PER_PAIR = 4;

  private PlainBits() {}

  /** Rank is also asked at the very end, so a full last pair is followed by an empty one. */
  static int pairs(int length) {
    return (length >>> PAIR_SHIFT) + 1;
  }

  static int bytes(int pairs) {
    return pairs * PAIR_BYTES;
  }

  static int chunks(int pairs) {
    return pairs * CHUNKS_PER_PAIR;
  }

  /** Writes bits that are given 32 in each chunk. */
  static void write(int[] chunks, int pairs, DataOutput out) throws IOException {
    for (int i = 0, ones = 0; i < chunks(pairs); i++) {
      if (i % CHUNKS_PER_PAIR == CHUNKS_PER_PAIR / 2) {
        out.writeShort((short) ones);
      }
      out.writeInt(chunks[i]);
      ones += Integer.bitCount(chunks[i]);
    }
  }

  /** Returns twice the number of ones before a position, plus the bit at it. */
  static int rankAndBit(RandomAccessInput in, long at, int position) throws IOException {
    long pair = at + bytes(position >>> PAIR_SHIFT);
    int half = (position >>> 6) & 1;
    long word = in.readLong(pair + (SECOND_HALF & -half));
    int middle = in.readShort(pair + Long.BYTES) & 0xFFFF;
    int rank =
        middle + Long.bitCount(word & ((1L << position) - 1)) - (Long.bitCount(word) & (half - 1));
    return (rank << 1) | ((int) (word >>> position) & 1);
  }

  /** Reads the bits into one int for each chunk. */
  static void expand(RandomAccessInput in, long at, int pairs, int[] chunks) throws IOException {
    for (int half = 0; half < 2 * pairs; half++) {
      long word = in.readLong(at + bytes(half >>> 1) + (SECOND_HALF & -(half & 1)));
      chunks[2 * half] = (int) word;
      chunks[2 * half + 1] = (int) (word >>> 32);
    }
  }
}
