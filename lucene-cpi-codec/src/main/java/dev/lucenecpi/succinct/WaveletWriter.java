package dev.lucenecpi.succinct;

import java.io.IOException;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.store.DataOutput;

/**
 * Writes a sequence of symbols as {@link Wavelet} reads it.
 *
 * @lucene.internal
 */
public final class WaveletWriter {

  private WaveletWriter() {}

  /**
   * Writes the symbols of some steps, whatever their positions, in blocks of {@code 1 <<
   * blockShift}.
   *
   * @param starts where each symbol starts once the steps are sorted, and where the last one ends
   * @param spareBytes how much larger a block may be, for quicker steps
   */
  public static void write(
      int[] steps, int[] starts, int blockShift, int spareBytes, DataOutput out)
      throws IOException {
    int length = steps.length;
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
