package dev.lucenecpi.benchmarks.selfindex;

import dev.lucenecpi.succinct.BitPacker;
import dev.lucenecpi.succinct.IntStack;
import java.io.IOException;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.store.RandomAccessInput;

/**
 * Ψ, which leads from a row to that of the suffix one symbol later. It rises over the rows of one
 * symbol, often by 1, so it is stored in blocks as runs of consecutive values and the gaps between:
 *
 * <pre>
 * block = first value, γ(run length), { δ(gap), γ(run length) }
 * </pre>
 *
 * γ and δ are Elias's codes, lowest bit first. A gap is the number of values skipped, modulo a
 * power of two, so the fall from one symbol's rows to the next is a gap like any other.
 */
final class Psi {
  private final int blockShift;
  private final int valueBits;
  private final int valueMask;
  private final RandomAccessInput codes;
  private final PackedArray blockStarts;

  // The cursor: rows [runStart, runEnd) lead to values from runValue on, and its codes end at bit.
  private int runStart;
  private int runEnd;
  private int runValue;
  private long bit;

  Psi(int[] values, int blockShift, MappedFiles files) throws IOException {
    this.blockShift = blockShift;
    this.valueBits = BitPacker.bitsNeeded(values.length);
    this.valueMask = (1 << valueBits) - 1;
    int[] starts = new int[((values.length - 1) >>> blockShift) + 1];
    this.codes = files.write(out -> write(values, starts, out));
    this.blockStarts = new PackedArray(starts, files);
  }

  private void write(int[] values, int[] starts, DataOutput out) throws IOException {
    EliasWriter writer = new EliasWriter(out);
    for (int block = 0; block < starts.length; block++) {
      starts[block] = writer.position();
      int first = block << blockShift;
      int end = Math.min(values.length, first + (1 << blockShift));
      writer.fixed(values[first], valueBits);
      for (int row = first + 1, run = first; row <= end; row++) {
        if (row == end) {
          writer.gamma(row - run);
        } else if (values[row] != values[row - 1] + 1) {
          writer.gamma(row - run);
          writer.delta((values[row] - values[row - 1] - 1) & valueMask);
          run = row;
        }
      }
    }
    writer.finish();
  }

  int get(int row) throws IOException {
    seek(row);
    return runValue + row - runStart;
  }

  /** Pushes the values of rows {@code [from, to)}, as pairs of a first value and a count. */
  void getRuns(int from, int to, IntStack out) throws IOException {
    for (int row = from; row < to; row = runEnd) {
      int value = get(row);
      out.push(value, Math.min(to, runEnd) - row);
    }
  }

  /** The first of rows {@code [from, to)}, over which Ψ rises, to reach a value; or {@code to}. */
  int firstReaching(int value, int from, int to) throws IOException {
    if (from == to) {
      return to;
    }
    int after =
        Bisection.first(
            (from >>> blockShift) + 1,
            ((to - 1) >>> blockShift) + 1,
            block -> firstValue(blockStarts.get(block)) > value);
    int end = Math.min(to, after << blockShift);
    for (int row = Math.max(from, (after - 1) << blockShift); row < end; row = runEnd) {
      int reaching = row + Math.max(0, value - get(row));
      if (reaching < runEnd) {
        return Math.min(reaching, end);
      }
    }
    return end;
  }

  /** Moves to the run of a row. A later row of the same block goes on from where the cursor is. */
  private void seek(int row) throws IOException {
    int block = row >>> blockShift;
    if (row < runStart || block != (runEnd - 1) >> blockShift) {
      openBlock(block);
    }
    while (runEnd <= row) {
      nextRun();
    }
  }

  private void openBlock(int block) throws IOException {
    int start = blockStarts.get(block);
    long word = read(start);
    int length = gamma(word >>> valueBits);
    runValue = (int) word & valueMask;
    runStart = block << blockShift;
    runEnd = runStart + length;
    bit = (long) start + valueBits + gammaBits(word >>> valueBits);
  }

  private void nextRun() throws IOException {
    long word = read(bit);
    int gapBits = gamma(word) - 1;
    int deltaBits = gammaBits(word) + gapBits;
    int gap = withLeadingOne(word >>> gammaBits(word), gapBits);
    runValue = (runValue + runEnd - runStart + gap) & valueMask;
    runStart = runEnd;
    runEnd += gamma(word >>> deltaBits);
    bit += deltaBits + gammaBits(word >>> deltaBits);
  }

  private int firstValue(int blockStart) throws IOException {
    return (int) read(blockStart) & valueMask;
  }

  /** At least 57 bits, which hold a gap of 24 bits and a run of 4,096. */
  private long read(long at) throws IOException {
    return codes.readLong(at >>> 3) >>> (at & 7);
  }

  private static int gamma(long word) {
    int zeros = Long.numberOfTrailingZeros(word);
    return withLeadingOne(word >>> (zeros + 1), zeros);
  }

  private static int gammaBits(long word) {
    return 2 * Long.numberOfTrailingZeros(word) + 1;
  }

  private static int withLeadingOne(long word, int bits) {
    return (1 << bits) | ((int) word & ((1 << bits) - 1));
  }

  long bytes() {
    return codes.length() + blockStarts.bytes();
  }
}
