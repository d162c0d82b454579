package dev.lucenecpi.benchmarks.selfindex;

import dev.lucenecpi.permuterm.Permuterm;
import dev.lucenecpi.succinct.SuffixSorter;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.util.BytesRef;

/**
 * The sorted suffixes of {@code $hat$hip$hop$hot$}, uncompressed. Row 0 is the last terminator. The
 * terms are sorted, so row <i>i</i> + 1 is the terminator before the term of ordinal <i>i</i>.
 */
final class SuffixArray {
  static final int SYMBOLS = 257;

  private final int[] text;
  private final int[] ordinals;
  private final int[] suffixes;

  SuffixArray(List<BytesRef> terms) {
    int length = 1 + terms.stream().mapToInt(term -> term.length + 1).sum();
    this.text = new int[length];
    this.ordinals = new int[length];
    this.suffixes = new int[length + 1];
    for (int ordinal = 0, at = 1; ordinal < terms.size(); ordinal++) {
      BytesRef term = terms.get(ordinal);
      Arrays.fill(ordinals, at, at + term.length + 1, ordinal);
      for (int i = 0; i < term.length; i++) {
        text[at++] = Permuterm.symbol(term.bytes[term.offset + i]);
      }
      text[at++] = Permuterm.TERMINATOR;
    }
    SuffixSorter.sort(text, length, SYMBOLS, suffixes);
  }

  /** Ψ of each row. The text is a cycle. */
  int[] psi() {
    int[] rows = new int[text.length];
    for (int row = 0; row < text.length; row++) {
      rows[suffixes[row]] = row;
    }
    int[] psi = new int[text.length];
    Arrays.setAll(psi, row -> rows[(suffixes[row] + 1) % text.length]);
    return psi;
  }

  /** The first row of each symbol, and then the number of rows. */
  int[] firstRows() {
    int[] firstRows = new int[SYMBOLS + 1];
    for (int symbol : text) {
      firstRows[symbol + 1]++;
    }
    for (int symbol = 0; symbol < SYMBOLS; symbol++) {
      firstRows[symbol + 1] += firstRows[symbol];
    }
    return firstRows;
  }

  /** The ordinal of every {@code 1 << shift}th row. */
  int[] samples(int shift) {
    int[] samples = new int[((text.length - 1) >>> shift) + 1];
    Arrays.setAll(samples, i -> ordinals[suffixes[i << shift]]);
    return samples;
  }
}
