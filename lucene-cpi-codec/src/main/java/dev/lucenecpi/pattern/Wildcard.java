package dev.lucenecpi.pattern;

import static org.apache.lucene.util.RamUsageEstimator.NUM_BYTES_OBJECT_REF;
import static org.apache.lucene.util.RamUsageEstimator.shallowSizeOfInstance;
import static org.apache.lucene.util.RamUsageEstimator.sizeOf;

import dev.lucenecpi.match.ByteDfa;
import dev.lucenecpi.match.CaseFolding;
import dev.lucenecpi.match.Piece;
import dev.lucenecpi.match.TermMatcher;
import dev.lucenecpi.match.WildcardMatcher;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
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
  /** A wildcard, its list of pieces and its prefix, without their arrays. */
  private static final long SHALLOW_BYTES =
      shallowSizeOfInstance(Wildcard.class) + 2 * shallowSizeOfInstance(BytesRef.class);

  /** What lies outside an outer star. Most wildcards have it, so they share one. */
  private static final Piece EMPTY = new Piece(new int[0], false);

  private static final BytesRef NO_PREFIX = new BytesRef();

  private final List<Piece> pieces;
  private final BytesRef prefix;

  /** Found on first use. Threads that race find the same, and a record is safe to publish. */
  private @Nullable RequiredLiterals required;

  private volatile @Nullable Guide guide;

  private Wildcard(List<Piece> pieces) {
    this.pieces = List.copyOf(pieces);
    this.prefix = pieces.get(0).length() == 0 ? NO_PREFIX : pieces.get(0).literalPrefix();
  }

  /** Any text is a pattern: a backslash takes the next character literally, or, last, itself. */
  public static Wildcard parse(String pattern, boolean ignoreCase) {
    List<Piece> pieces = new ArrayList<>();
    for (int[] piece : split(pattern, ignoreCase ? CaseFolding::fold : c -> c)) {
      pieces.add(piece.length == 0 ? EMPTY : new Piece(piece, ignoreCase));
    }
    return new Wildcard(pieces);
  }

  /** Returns a pattern's pieces, as folded code points and {@link Piece#ANY}. */
  public static List<int[]> split(String pattern, IntUnaryOperator fold) {
    int[] text = pattern.codePoints().toArray();
    List<int[]> pieces = new ArrayList<>();
    int length = 0; // The current piece overwrites what has been parsed.
    for (int i = 0; i < text.length; i++) {
      if (text[i] == '*') {
        if (length > 0 || pieces.isEmpty()) {
          pieces.add(Arrays.copyOf(text, length));
        }
        length = 0;
      } else if (text[i] == '?') {
        text[length++] = Piece.ANY;
      } else {
        i += text[i] == '\\' && i + 1 < text.length ? 1 : 0;
        text[length++] = fold.applyAsInt(text[i]);
      }
    }
    pieces.add(Arrays.copyOf(text, length));
    return pieces;
  }

  List<Piece> pieces() {
    return pieces;
  }

  /** The characters in all the pieces. */
  int length() {
    int length = 0;
    for (Piece piece : pieces) {
      length += piece.length();
    }
    return length;
  }

  /** The heap that parsing took, which is all that a member of a list ever takes. */
  long parsedBytes() {
    long bytes = SHALLOW_BYTES + (prefix.length == 0 ? 0 : sizeOf(prefix.bytes));
    for (Piece piece : pieces) {
      bytes += NUM_BYTES_OBJECT_REF + (piece.length() == 0 ? 0 : piece.ramBytesUsed());
    }
    return bytes;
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
