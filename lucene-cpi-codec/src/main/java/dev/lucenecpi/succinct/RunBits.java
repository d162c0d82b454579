package dev.lucenecpi.succinct;

import java.io.IOException;
import org.apache.lucene.store.RandomAccessInput;

/**
 * Rank over a short bit sequence in which long runs take almost no room.
 *
 * <p>The bits are cut into chunks of 32. A chunk of equal bits is only flagged; the others are
 * <i>mixed</i> and are stored, end to end, as the literals. Rank has no loop and no branch.
 *
 * <pre>
 * groups    for each 32 chunks: int mixed flags, int all-ones flags,
 *                               short mixed chunks before, short all-ones chunks before
 * samples   for each 256 literal bits: short ones before their middle
 * literals  longs, an even number of them
 * </pre>
 */
final class RunBits {
  static final int CHUNK_SHIFT = 5;
  static final int GROUP_SHIFT = 10;
  static final int SAMPLE_SHIFT = 8;
  static final int GROUP_BYTES = 12;

  private final RandomAccessInput in;
  private long groupsAt;
  private long samplesAt;
  private long literalsAt;

  RunBits(RandomAccessInput in) {
    this.in = in;
  }

  /** Moves to the sequence that starts at a file position. */
  void open(long at, int groups, int samples) {
    groupsAt = at;
    samplesAt = at + (long) groups * GROUP_BYTES;
    literalsAt = samplesAt + (long) samples * Short.BYTES;
  }

  /** Where the literals of the last sample begin, which is near their end. */
  long lastSampledAt() {
    long samples = (literalsAt - samplesAt) / Short.BYTES;
    return literalsAt + (samples - 1) * ((1 << SAMPLE_SHIFT) / Byte.SIZE);
  }

  /** Returns twice the number of ones before a position, plus the bit at it. */
  int rankAndBit(int position) throws IOException {
    long group = groupAt(position);
    long flags = in.readLong(group);
    int before = in.readInt(group + Long.BYTES);
    int chunk = (position >>> CHUNK_SHIFT) & 31;
    int earlier = (1 << chunk) - 1;
    int mixedFlags = (int) flags;
    int onesFlags = (int) (flags >>> 32);
    int mixed = (mixedFlags >>> chunk) & 1;
    int allOnes = (onesFlags >>> chunk) & 1;
    int mixedChunks = (before & 0xFFFF) + Integer.bitCount(mixedFlags & earlier);
    int onesChunks = (before >>> 16) + Integer.bitCount(onesFlags & earlier);
    int offset = position & 31;
    int literal = literalRankAndBit((mixedChunks << CHUNK_SHIFT) + (offset & -mixed));
    int runOnes = (onesChunks << CHUNK_SHIFT) + (offset & -allOnes);
    return (runOnes << 1) + (literal & (mixed | ~1)) + allOnes;
  }

  /** Counts from the sample in the middle of four words, so at most two of them are read. */
  private int literalRankAndBit(int position) throws IOException {
    int index = position >>> 6;
    int upperHalf = (index >>> 1) & 1;
    int outer = ~(index ^ upperHalf) & 1;
    int sample = in.readShort(samplesAt + ((long) (position >>> SAMPLE_SHIFT) << 1)) & 0xFFFF;
    long word = in.readLong(literalsAt + ((long) index << 3));
    long neighbour = in.readLong(literalsAt + ((long) (index ^ 1) << 3));
    long towardMiddle = ((1L << position) - 1) ^ (upperHalf - 1);
    int between = Long.bitCount(word & towardMiddle) + (Long.bitCount(neighbour) & -outer);
    int rank = sample + between * (2 * upperHalf - 1);
    return (rank << 1) | ((int) (word >>> position) & 1);
  }

  /** Expands the first {@code groups} groups into one int for each chunk. */
  void expand(int groups, int[] chunks) throws IOException {
    long literal = literalsAt;
    for (int group = 0; group < groups; group++) {
      long flags = in.readLong(groupAt(group << GROUP_SHIFT));
      for (int chunk = 0; chunk < 32; chunk++) {
        chunks[(group << 5) + chunk] = -((int) (flags >>> (32 + chunk)) & 1);
      }
      for (int mixed = (int) flags; mixed != 0; mixed &= mixed - 1) {
        chunks[(group << 5) + Integer.numberOfTrailingZeros(mixed)] = in.readInt(literal);
        literal += Integer.BYTES;
      }
    }
  }

  private long groupAt(int position) {
    return groupsAt + (long) (position >>> GROUP_SHIFT) * GROUP_BYTES;
  }
}
