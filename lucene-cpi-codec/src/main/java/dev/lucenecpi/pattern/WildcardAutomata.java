package dev.lucenecpi.pattern;

import java.util.Comparator;
import java.util.List;
import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.Operations;
import org.apache.lucene.util.automaton.TooComplexToDeterminizeException;

/** Turns a wildcard into an automaton, for dictionaries and highlighters that take nothing else. */
final class WildcardAutomata {
  /** Lucene 9 recurses over an automaton's states, and refuses to go much deeper than this. */
  private static final int MAX_EXACT_CHARACTERS = 200;

  /** How much of a piece an outline keeps: enough to be selective, and cheap to determinize. */
  private static final int OUTLINE_CHARACTERS = 16;

  /** Some characters of a piece, {@code to} exclusive. */
  private record Span(Piece piece, int from, int to) {
    int length() {
      return to - from;
    }
  }

  private WildcardAutomata() {}

  static Automaton covering(List<Piece> pieces, int workLimit) {
    if (pieces.stream().mapToInt(Piece::length).sum() > MAX_EXACT_CHARACTERS) {
      return outline(pieces);
    }
    try {
      return build(pieces.stream().map(p -> new Span(p, 0, p.length())).toList(), workLimit);
    } catch (TooComplexToDeterminizeException tooComplex) {
      return outline(pieces);
    }
  }

  /** Keeps the start of the pattern and its longest later run of given characters. */
  private static Automaton outline(List<Piece> pieces) {
    Piece first = pieces.get(0);
    Span start = new Span(first, 0, Math.min(first.length(), OUTLINE_CHARACTERS));
    Span nothing = new Span(first, 0, 0);
    Span longest =
        pieces.stream()
            .skip(1)
            .map(WildcardAutomata::longestRun)
            .max(Comparator.comparingInt(Span::length))
            .orElse(nothing);
    return build(List.of(start, longest, nothing), Integer.MAX_VALUE);
  }

  private static Span longestRun(Piece piece) {
    Span longest = new Span(piece, 0, 0);
    for (int end = 1, length = 0; end <= piece.length(); end++) {
      length = piece.isAny(end - 1) ? 0 : Math.min(length + 1, OUTLINE_CHARACTERS);
      if (length > longest.length()) {
        longest = new Span(piece, end - length, end);
      }
    }
    return longest;
  }

  /** Joins spans with stars. */
  private static Automaton build(List<Span> spans, int workLimit) {
    Automaton.Builder builder = new Automaton.Builder();
    int state = builder.createState();
    for (int index = 0; index < spans.size(); index++) {
      Span span = spans.get(index);
      if (index > 0) {
        builder.addTransition(state, state, 0, Character.MAX_CODE_POINT);
      }
      for (int i = span.from; i < span.to; i++) {
        int next = builder.createState();
        if (span.piece.isAny(i)) {
          builder.addTransition(state, next, 0, Character.MAX_CODE_POINT);
        } else {
          for (int codePoint : span.piece.variants(i)) {
            builder.addTransition(state, next, codePoint);
          }
        }
        state = next;
      }
    }
    builder.setAccept(state, true);
    return Operations.determinize(builder.finish(), workLimit);
  }
}
