package dev.lucenecpi.succinct;

import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.store.DataOutput;

/** Writes the layout that {@link RunBits} reads. */
final class RunBitsWriter {
  private static final int CHUNKS_PER_SAMPLE = 8;

  private RunBitsWriter() {}

  /** Rank is also asked at the very end, so a full last group is followed by an empty one. */
  static int groups(int length) {
    return (length >>> RunBits.GROUP_SHIFT) + 1;
  }

  /** The number of bytes that {@link #write} would write. */
  static int bytes(int[] chunks, int length) {
    int mixed = 0;
    for (int i = 0; i < groups(length) * 32; i++) {
      mixed += chunks[i] == 0 || chunks[i] == -1 ? 0 : 1;
    }
    return groups(length) * RunBits.GROUP_BYTES
        + (mixed / CHUNKS_PER_SAMPLE + 1) * Short.BYTES
        + ((mixed | 3) + 1) * Integer.BYTES;
  }

  /**
   * Writes {@code length} bits, given as zero-padded whole groups of chunks, and returns the number
   * of samples. The chunks are overwritten.
   */
  static int write(int[] chunks, int length, DataOutput out) throws IOException {
    int mixedChunks = writeGroups(chunks, groups(length), out);
    Arrays.fill(chunks, mixedChunks, mixedChunks + CHUNKS_PER_SAMPLE, 0);
    int samples = mixedChunks / CHUNKS_PER_SAMPLE + 1;
    int ones = 0;
    for (int i = 0; i < samples * CHUNKS_PER_SAMPLE; i++) {
      if (i % CHUNKS_PER_SAMPLE == CHUNKS_PER_SAMPLE / 2) {
        out.writeShort((short) ones);
      }
      ones += Integer.bitCount(chunks[i]);
    }
    for (int i = 0; i <= (mixedChunks | 3); i++) {
      out.writeInt(chunks[i]);
    }
    return samples;
  }

  /** The number of chunks that {@link #write} needs room for. */
  static int capacity(int length) {
    return groups(length) * 32 + CHUNKS_PER_SAMPLE;
  }

  /** Writes the flags, moves the mixed chunks to the front, and counts them. */
  private static int writeGroups(int[] chunks, int groups, DataOutput out) throws IOException {
    int mixedChunks = 0;
    int onesChunks = 0;
    for (int group = 0; group < groups; group++) {
      int before = mixedChunks | (onesChunks << 16);
      int mixedFlags = 0;
      int onesFlags = 0;
      for (int i = 0; i < 32; i++) {
        int chunk = chunks[group * 32 + i];
        if (chunk == -1) {
          onesFlags |= 1 << i;
          onesChunks++;
        } else if (chunk != 0) {
          mixedFlags |= 1 << i;
          chunks[mixedChunks++] = chunk;
        }
      }
      out.writeInt(mixedFlags);
      out.writeInt(onesFlags);
      out.writeInt(before);
    }
    return mixedChunks;
  }
}
