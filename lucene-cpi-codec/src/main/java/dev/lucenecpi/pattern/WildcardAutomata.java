package dev.lucenecpi.pattern;

import dev.lucenecpi.match.Piece;
import java.util.Comparator;
import java.util.List;
import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.Operations;
import org.apache.lucene.util.automaton.TooComplexToDeterminizeException;
import org.jspecify.annotations.Nullable;

/**
 * Turns wildcards into automata, for dictionaries and highlighters that take nothing else.
 *
 * @lucene.internal
 */
public final class WildcardAutomata {
  /** Lucene 9 recurses over an automaton's states, and refuses to go much deeper than this. */
  private static final int MAX_EXACT_CHARACTERS = 200;

  /** A union of more characters than this takes long even to find too complex. */
  private static final int MAX_UNION_CHARACTERS = 2_000;

  /** How much of a piece an outline keeps: enough to be selective, and cheap to determinize. */
  private static final int OUTLINE_CHARACTERS = 16;

  /** Some characters of a piece, {@code to} exclusive. */
  private record Span(Piece piece, int from, int to) {
    int length() {
      return to - from;
    }
  }

  private WildcardAutomata() {}

  /**
   * Returns a deterministic automaton over code points that accepts exactly the matches of any of
   * the wildcards, or null if that takes more work than Lucene allows by default.
   */
  public static @Nullable Automaton union(List<Wildcard> wildcards) {
    if (wildcards.stream().mapToLong(each -> length(each.pieces())).sum() > MAX_UNION_CHARACTERS) {
      return null;
    }
    Automaton.Builder builder = new Automaton.Builder();
    int start = builder.createState();
    // Outer stars share a state at each end, or every subset of the wildcards would need its own.
    int leading = builder.createState();
    int trailing = builder.createState();
    for (Wildcard wildcard : wildcards) {
      List<Span> spans = whole(wildcard.pieces());
      boolean leads = spans.size() > 1 && spans.get(0).length() == 0;
      boolean trails = spans.size() > 1 && spans.get(spans.size() - 1).length() == 0;
      spans = spans.subList(leads ? 1 : 0, spans.size() - (trails ? 1 : 0));
      int end = append(builder, leads ? leading : start, spans);
      builder.setAccept(end, true);
      if (trails) {
        addAny(builder, end, trailing);
      }
    }
    addAny(builder, leading, leading);
    addAny(builder, trailing, trailing);
    builder.setAccept(trailing, true);
    builder.addEpsilon(start, leading);
    try {
      return Operations.determinize(
          Operations.removeDeadStates(builder.finish()), Operations.DEFAULT_DETERMINIZE_WORK_LIMIT);
    } catch (TooComplexToDeterminizeException tooComplex) {
      return null;
    }
  }

  private static int length(List<Piece> pieces) {
    return pieces.stream().mapToInt(Piece::length).sum();
  }

  private static List<Span> whole(List<Piece> pieces) {
    return pieces.stream().map(piece -> new Span(piece, 0, piece.length())).toList();
  }

  static Automaton covering(List<Piece> pieces, int workLimit) {
    if (length(pieces) > MAX_EXACT_CHARACTERS) {
      return outline(pieces);
    }
    try {
      return build(whole(pieces), workLimit);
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

  private static Automaton build(List<Span> spans, int workLimit) {
    Automaton.Builder builder = new Automaton.Builder();
    builder.setAccept(append(builder, builder.createState(), spans), true);
    return Operations.determinize(builder.finish(), workLimit);
  }

  /** Adds spans joined with stars after a state, and returns the state that they lead to. */
  private static int append(Automaton.Builder builder, int state, List<Span> spans) {
    for (int index = 0; index < spans.size(); index++) {
      Span span = spans.get(index);
      if (index > 0) {
        addAny(builder, state, state);
      }
      for (int i = span.from; i < span.to; i++) {
        int next = builder.createState();
        if (span.piece.isAny(i)) {
          addAny(builder, state, next);
        } else {
          for (int codePoint : span.piece.variants(i)) {
            builder.addTransition(state, next, codePoint);
          }
        }
        state = next;
      }
    }
    return state;
  }

  private static void addAny(Automaton.Builder builder, int from, int to) {
    builder.addTransition(from, to, 0, Character.MAX_CODE_POINT);
  }
}
