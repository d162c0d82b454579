package dev.lucenecpi.query;

import com.ibm.icu.lang.UCharacter;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.apache.lucene.util.BytesRef;

/** The oracle where stock Lucene has none: for patterns that it refuses, and for ignoring case. */
final class NaiveWildcard {
  private NaiveWildcard() {}

  /** The terms, which must be valid UTF-8, that the query should match. */
  static List<BytesRef> filter(List<BytesRef> terms, CpiWildcardQuery query) {
    IntUnaryOperator fold = query.ignoresCase() ? NaiveWildcard::fold : c -> c;
    int[] pattern = query.getTerm().text().codePoints().map(fold).toArray();
    return terms.stream()
        .filter(term -> matches(pattern, term.utf8ToString().codePoints().map(fold).toArray()))
        .toList();
  }

  /** Unicode simple case folding, according to ICU. */
  static int fold(int codePoint) {
    return UCharacter.foldCase(codePoint, true);
  }

  /** Follows the set of places in the text that the pattern so far can have reached. */
  private static boolean matches(int[] pattern, int[] text) {
    BitSet reached = new BitSet();
    reached.set(0);
    for (int i = 0; i < pattern.length && !reached.isEmpty(); i++) {
      BitSet next = new BitSet();
      if (pattern[i] == '*') {
        next.set(reached.nextSetBit(0), text.length + 1);
      } else {
        boolean any = pattern[i] == '?';
        int literal = pattern[i] == '\\' && i + 1 < pattern.length ? pattern[++i] : pattern[i];
        reached.stream()
            .filter(at -> at < text.length && (any || text[at] == literal))
            .forEach(at -> next.set(at + 1));
      }
      reached = next;
    }
    // As in WildcardQuery, the empty pattern does not even match the empty term.
    return pattern.length > 0 && reached.get(text.length);
  }
}
