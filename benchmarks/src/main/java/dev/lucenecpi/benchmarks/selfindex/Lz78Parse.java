package dev.lucenecpi.benchmarks.selfindex;

import dev.lucenecpi.permuterm.Permuterm;
import dev.lucenecpi.succinct.IntStack;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.lucene.util.BytesRef;

/**
 * The terms cut into LZ78 phrases, uncompressed. Phrase 0 is empty, and every other is an earlier
 * one and a symbol. Each terminator counts as a new symbol, so that a phrase lies within one term:
 * {@code h|a|t|$|hi|p|$|ho|p$|hot|$}.
 */
final class Lz78Parse {
  private final IntStack parents = new IntStack();
  private final IntStack symbols = new IntStack();

  Lz78Parse(List<BytesRef> terms) {
    Map<Long, Integer> children = new HashMap<>();
    add(0, Permuterm.TERMINATOR);
    for (BytesRef term : terms) {
      int phrase = 0;
      for (int i = 0; i < term.length; i++) {
        int symbol = Permuterm.symbol(term.bytes[term.offset + i]);
        Integer child = children.putIfAbsent((long) phrase * SuffixArray.SYMBOLS + symbol, size());
        if (child == null) {
          add(phrase, symbol);
        }
        phrase = child == null ? 0 : child;
      }
      add(phrase, Permuterm.TERMINATOR);
    }
  }

  private void add(int parent, int symbol) {
    parents.push(parent);
    symbols.push(symbol);
  }

  int size() {
    return parents.size();
  }

  int parent(int phrase) {
    return parents.get(phrase);
  }

  /** The last symbol. That of the empty phrase is the terminator, which no pattern holds. */
  int symbol(int phrase) {
    return symbols.get(phrase);
  }

  /** For each phrase, the number of longer ones that begin with it. */
  int[] descendants() {
    int[] descendants = new int[size()];
    for (int phrase = size() - 1; phrase > 0; phrase--) {
      descendants[parent(phrase)] += descendants[phrase] + 1;
    }
    return descendants;
  }

  /** The place of each phrase in the trie's preorder. Siblings descend by symbol. */
  int[] preorder() {
    int[] descendants = descendants();
    int[] taken = new int[size()];
    int[] places = new int[size()];
    Comparator<Integer> bySymbol = Comparator.comparingInt(this::symbol);
    for (int phrase : sorted(IntStream.range(1, size()), bySymbol.reversed())) {
      places[phrase] = taken[parent(phrase)] + 1;
      taken[parent(phrase)] += descendants[phrase] + 1;
    }
    // So far each place counts from the parent's.
    for (int phrase = 1; phrase < size(); phrase++) {
      places[phrase] += places[parent(phrase)];
    }
    return places;
  }

  /** The phrases that end in a byte, in the order of their reversals. */
  int[] byReversal() {
    return sorted(
        IntStream.range(1, size()).filter(phrase -> symbol(phrase) != Permuterm.TERMINATOR),
        this::compareReversals);
  }

  private int compareReversals(int a, int b) {
    while (a != b && symbol(a) == symbol(b)) {
      a = parent(a);
      b = parent(b);
    }
    return symbol(a) - symbol(b);
  }

  private static int[] sorted(IntStream phrases, Comparator<Integer> order) {
    return phrases.boxed().sorted(order).mapToInt(Integer::intValue).toArray();
  }
}
