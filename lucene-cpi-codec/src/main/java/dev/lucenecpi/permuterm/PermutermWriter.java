package dev.lucenecpi.permuterm;

import dev.lucenecpi.succinct.SuffixSorter;
import dev.lucenecpi.succinct.WaveletWriter;
import java.io.IOException;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;

/** Collects sorted terms and writes their index. It can then be filled again. */
public final class PermutermWriter {
  private final int blockShift;
  private int[] text = new int[0];
  private int[] suffixes = new int[0];
  private int rows;
  private int terms;

  /** Rank blocks will hold {@code 1 << blockShift} symbols. */
  public PermutermWriter(int blockShift) {
    this.blockShift = blockShift;
  }

  /** Adds a term greater than all before it. */
  public void add(BytesRef term) {
    text = ArrayUtil.grow(text, rows + term.length + 1);
    for (int i = 0; i < term.length; i++) {
      text[rows++] = Permuterm.symbol(term.bytes[term.offset + i]);
    }
    text[rows++] = Permuterm.TERMINATOR;
    terms++;
  }

  /** One row for each byte and each terminator. */
  public int rows() {
    return rows;
  }

  /** Writes the index of the terms added since the last call. */
  public void write(DataOutput out) throws IOException {
    // A terminator of its own for each term makes row i the end of term i.
    for (int i = 0, ordinal = 0; i < rows; i++) {
      text[i] = text[i] == Permuterm.TERMINATOR ? ordinal++ : text[i] + terms;
    }
    suffixes = ArrayUtil.growNoCopy(suffixes, rows + 1);
    SuffixSorter.sort(text, rows, terms + Permuterm.symbol((byte) 0xFF) + 1, suffixes);
    int[] transform = suffixes;
    for (int row = 0; row < rows; row++) {
      int before = suffixes[row] == 0 ? 0 : text[suffixes[row] - 1];
      transform[row] = Math.max(before - terms, Permuterm.TERMINATOR);
    }
    WaveletWriter.write(transform, rows, blockShift, out);
    rows = 0;
    terms = 0;
  }
}
