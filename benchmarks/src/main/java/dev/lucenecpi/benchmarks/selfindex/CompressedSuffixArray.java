package dev.lucenecpi.benchmarks.selfindex;

import dev.lucenecpi.permuterm.Permuterm;
import dev.lucenecpi.succinct.IntStack;
import dev.lucenecpi.succinct.Ranges;
import java.io.IOException;
import java.util.function.IntConsumer;
import org.apache.lucene.util.BytesRef;

/**
 * Sadakane's compressed suffix array ("New text indexing functionalities of the compressed suffix
 * arrays", 2003), with backward search.
 *
 * <p>It has the same advantages as {@link Permuterm}: a walk ends at a terminator as well as at a
 * sample, a sample is only an ordinal, and rows that stay neighbours travel as one range.
 */
final class CompressedSuffixArray implements SelfIndex {
  private final Psi psi;
  private final int[] firstRows;
  private final int terms;
  private final PackedArray samples;
  private final int sampleShift;
  private final IntStack pending = new IntStack();

  CompressedSuffixArray(SuffixArray suffixes, int blockShift, int sampleShift, MappedFiles files)
      throws IOException {
    this.psi = new Psi(suffixes.psi(), blockShift, files);
    this.firstRows = suffixes.firstRows();
    this.terms = firstRows[Permuterm.TERMINATOR + 1] - 1;
    this.samples = new PackedArray(suffixes.samples(sampleShift), files);
    this.sampleShift = sampleShift;
  }

  @Override
  public long bytes() {
    return psi.bytes() + samples.bytes() + (long) firstRows.length * Integer.BYTES;
  }

  @Override
  public int count(BytesRef pattern) throws IOException {
    return Ranges.size(search(pattern));
  }

  private long search(BytesRef pattern) throws IOException {
    int last = Permuterm.symbol(pattern.bytes[pattern.offset + pattern.length - 1]);
    int from = firstRows[last];
    int to = firstRows[last + 1];
    for (int i = pattern.length - 2; i >= 0 && from < to; i--) {
      int symbol = Permuterm.symbol(pattern.bytes[pattern.offset + i]);
      int rows = to - from;
      from = psi.firstReaching(from, firstRows[symbol], firstRows[symbol + 1]);
      // A range never grows, which spares a narrow one the second binary search.
      to = psi.firstReaching(to, from, Math.min(from + rows, firstRows[symbol + 1]));
    }
    return Ranges.of(from, to);
  }

  @Override
  public void locate(BytesRef pattern, IntConsumer ordinals) throws IOException {
    long range = search(pattern);
    pending.push(Ranges.from(range), Ranges.size(range));
    while (pending.size() > 0) {
      int count = pending.pop();
      int row = pending.pop();
      if (count == 1) {
        ordinals.accept(ordinalOf(row));
      } else if (count > 1 && isTerminator(row)) {
        ordinals.accept(ordinalOf(row));
        pending.push(row + 1, count - 1);
      } else {
        psi.getRuns(row, row + count, pending);
      }
    }
  }

  private int ordinalOf(int row) throws IOException {
    int sampleMask = (1 << sampleShift) - 1;
    while (!isTerminator(row) && (row & sampleMask) != 0) {
      row = psi.get(row);
    }
    if (isTerminator(row)) {
      // The terminator after a term is the one before the next.
      return row == 0 ? terms - 1 : row - 2;
    }
    return samples.get(row >>> sampleShift);
  }

  private boolean isTerminator(int row) {
    return row <= terms;
  }

  @Override
  public void extract(int ordinal, int length, byte[] dest) throws IOException {
    for (int i = 0, row = ordinal + 1; i < length; i++) {
      row = psi.get(row);
      dest[i] = (byte) Permuterm.label(symbolOf(row));
    }
  }

  /** A binary search without branches, for a row that is not a terminator's. */
  private int symbolOf(int row) {
    int symbol = 1;
    for (int step = 128; step > 0; step >>= 1) {
      symbol += step & ~((row - firstRows[symbol + step]) >> 31);
    }
    return symbol;
  }
}
