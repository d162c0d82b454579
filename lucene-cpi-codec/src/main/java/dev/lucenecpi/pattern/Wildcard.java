package dev.lucenecpi.pattern;

import dev.lucenecpi.match.ByteDfa;
import dev.lucenecpi.match.CaseFolding;
import dev.lucenecpi.match.Piece;
import dev.lucenecpi.match.TermMatcher;
import dev.lucenecpi.match.WildcardMatcher;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.automaton.Automaton;
import org.jspecify.annotations.Nullable;

/**
 * A pattern in the syntax of Lucene's {@code WildcardQuery}, as the pieces between its stars. The
 * first piece begins a match and the last one ends it; only those two can be empty. It matches
 * well-formed UTF-8 only.
 *
 * @lucene.internal
 */
public final class Wildcard implements TermPattern {
  private final List<Piece> pieces;
  private final BytesRef prefix;

  /** Found on first use. Threads that race find the same, and a record is safe to publish. */
  private @Nullable RequiredLiterals required;

  private volatile @Nullable Guide guide;

  private Wildcard(List<Piece> pieces) {
    this.pieces = pieces;
    this.prefix = pieces.get(0).literalPrefix();
  }

  /** Any text is a pattern: a backslash takes the next character literally, or, last, itself. */
  public static Wildcard parse(String pattern, boolean ignoreCase) {
    int[] text = pattern.codePoints().toArray();
    List<Piece> pieces = new ArrayList<>();
    int[] piece = new int[text.length];
    int length = 0;
    for (int i = 0; i < text.length; i++) {
      if (text[i] == '*') {
        if (length > 0 || pieces.isEmpty()) {
          pieces.add(new Piece(Arrays.copyOf(piece, length), ignoreCase));
        }
        length = 0;
      } else if (text[i] == '?') {
        piece[length++] = Piece.ANY;
      } else {
        i += text[i] == '\\' && i + 1 < text.length ? 1 : 0;
        piece[length++] = ignoreCase ? CaseFolding.fold(text[i]) : text[i];
      }
    }
    pieces.add(new Piece(Arrays.copyOf(piece, length), ignoreCase));
    return new Wildcard(pieces);
  }

  List<Piece> pieces() {
    return pieces;
  }

  @Override
  public BytesRef prefix() {
    return prefix;
  }

  @Override
  public double analysisCost() {
    return 0;
  }

  @Override
  public TermPattern analysed() {
    return this;
  }

  @Override
  public RequiredLiterals required() {
    RequiredLiterals known = required;
    if (known == null) {
      known = RequiredLiterals.of(WildcardProbes.of(pieces));
      required = known;
    }
    return known;
  }

  @Override
  public boolean decidesEarly() {
    boolean onlyPrefix = pieces.size() == 2 && pieces.get(1).length() == 0;
    return pieces.size() == 1 || onlyPrefix || !pieces.get(0).isLiteral();
  }

  @Override
  public ByteDfa newDfa() {
    Guide known = guide;
    if (known == null) {
      known = Guide.of(pieces);
      guide = known;
    }
    return known.newDfa();
  }

  @Override
  public int maxCharacters() {
    return pieces.size() == 1 ? pieces.get(0).length() : Integer.MAX_VALUE;
  }

  @Override
  public TermMatcher newMatcher() {
    return new WildcardMatcher(pieces);
  }

  /**
   * Returns a deterministic automaton over code points that accepts every match: exactly the
   * matches if that takes no more than Lucene's {@code workLimit}, and otherwise more.
   */
  public Automaton toCoveringAutomaton(int workLimit) {
    return WildcardAutomata.covering(pieces, workLimit);
  }
}
