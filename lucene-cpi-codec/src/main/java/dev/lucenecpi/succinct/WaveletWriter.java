package dev.lucenecpi.succinct;

import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.store.DataOutput;

/**
 * Writes a sequence of symbols as {@link Wavelet} reads it.
 *
 * @lucene.internal
 */
public final class WaveletWriter {
  private static final int LANES = 8;

  private WaveletWriter() {}

  /**
   * Writes the symbols of {@code steps[0..length)}, whatever their positions, in blocks of {@code 1
   * << blockShift}.
   *
   * @param spareBytes how much larger a block may be, for quicker steps
   */
  public static void write(int[] steps, int length, int blockShift, int spareBytes, DataOutput out)
      throws IOException {
    int[] starts = sortedStarts(steps, length);
    writeAlphabet(starts, out);

    int blocks = Wavelet.blocks(length, blockShift);
    long[][] holders = new long[LfSteps.ALPHABET_SIZE][Wavelet.holderWords(blocks)];
    ByteBuffersDataOutput data = new ByteBuffersDataOutput();
    WaveletBlockWriter writer = new WaveletBlockWriter(starts.clone(), spareBytes);
    for (int block = 0; block < blocks; block++) {
      int from = block << blockShift;
      out.writeInt((int) data.size());
      out.writeInt(writer.write(steps, from, Math.min(1 << blockShift, length - from), data));
      for (int symbol = 0; symbol < LfSteps.ALPHABET_SIZE; symbol++) {
        holders[symbol][block >>> 6] |= writer.holds(symbol) ? 1L << block : 0;
      }
    }
    for (int symbol = 0; symbol < LfSteps.ALPHABET_SIZE; symbol++) {
      if (starts[symbol] < starts[symbol + 1]) {
        out.writeInt(starts[symbol]);
        out.writeInt(starts[symbol + 1]);
        for (long word : holders[symbol]) {
          out.writeLong(word);
        }
      }
    }
    data.copyTo(out);
  }

  /** Counts in several lanes, since in a run each increment would wait for the one before. */
  private static int[] sortedStarts(int[] steps, int length) {
    int[] counts = new int[LfSteps.ALPHABET_SIZE * LANES];
    for (int i = 0; i < length; i++) {
      counts[LfSteps.symbol(steps[i]) * LANES + (i & (LANES - 1))]++;
    }
    int[] starts = new int[LfSteps.ALPHABET_SIZE + 1];
    for (int symbol = 0; symbol < LfSteps.ALPHABET_SIZE; symbol++) {
      starts[symbol + 1] =
          starts[symbol] + Arrays.stream(counts, symbol * LANES, (symbol + 1) * LANES).sum();
    }
    return starts;
  }

  private static void writeAlphabet(int[] starts, DataOutput out) throws IOException {
    int before = 0;
    for (int word = 0; word < Wavelet.ALPHABET_WORDS; word++) {
      int flags = 0;
      for (int symbol = word * 32; symbol < Math.min(word * 32 + 32, starts.length - 1); symbol++) {
        flags |= starts[symbol] < starts[symbol + 1] ? 1 << symbol : 0;
      }
      out.writeInt(flags);
      out.writeInt(before);
      before += Integer.bitCount(flags);
    }
  }
}
