package dev.lucenecpi.pattern;

import static org.apache.lucene.util.RamUsageEstimator.NUM_BYTES_OBJECT_REF;
import static org.apache.lucene.util.RamUsageEstimator.shallowSizeOfInstance;
import static org.apache.lucene.util.RamUsageEstimator.sizeOf;

import dev.lucenecpi.match.ByteDfa;
import dev.lucenecpi.match.Folding;
import dev.lucenecpi.match.LengthBounds;
import dev.lucenecpi.match.Piece;
import dev.lucenecpi.match.WildcardMatcher;
import dev.lucenecpi.work.Meter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.util.BytesRef;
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
  private static final Piece EMPTY = new Piece(new int[0], Folding.NONE);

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

  /**
   * Any text is a pattern: a backslash takes the next character literally, or, last, itself. Under
   * ASCII folding that character also keeps its case, as it does in Elasticsearch and OpenSearch.
   */
  public static Wildcard parse(String pattern, Folding folding) {
    List<Piece> pieces = new ArrayList<>();
    int[] piece = new int[pattern.length()];
    int length = 0;
    for (int at = 0, c; at < pattern.length(); at += Character.charCount(c)) {
      c = pattern.codePointAt(at);
      if (c == '*') {
        if (length > 0 || pieces.isEmpty()) {
          pieces.add(pieceOf(piece, length, folding));
        }
        length = 0;
      } else if (c == '\\' && at + 1 < pattern.length()) {
        c = pattern.codePointAt(++at);
        boolean keepsCase = folding == Folding.ASCII && c < 0x80 && Character.isLetter(c);
        piece[length++] = keepsCase ? c | Piece.EXACT : folding.fold(c);
      } else {
        piece[length++] = c == '?' ? Piece.ANY : folding.fold(c);
      }
    }
    pieces.add(pieceOf(piece, length, folding));
    return new Wildcard(pieces);
  }

  private static Piece pieceOf(int[] codePoints, int length, Folding folding) {
    return length == 0 ? EMPTY : new Piece(Arrays.copyOf(codePoints, length), folding);
  }

  /** Returns the pattern that matches just this text. */
  public static String escape(String text) {
    return text.replace("\\", "\\\\").replace("*", "\\*").replace("?", "\\?");
  }

  /** Returns a copy, so that what a search works out need not be kept with this one. */
  public Wildcard asParsed() {
    return new Wildcard(pieces);
  }

  public List<Piece> pieces() {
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

  /** The heap that parsing took. */
  public long parsedBytes() {
    long bytes = SHALLOW_BYTES + (prefix.length == 0 ? 0 : sizeOf(prefix.bytes));
    for (Piece piece : pieces) {
      bytes += NUM_BYTES_OBJECT_REF + (piece.length() == 0 ? 0 : piece.ramBytesUsed());
    }
    return bytes;
  }

  /** The heap of what searches have worked out so far. */
  public long analysedBytes() {
    RequiredLiterals literals = required;
    Guide steps = guide;
    return (steps == null ? 0 : steps.ramBytesUsed())
        + (literals == null ? 0 : literals.grams().ramBytesUsed() + WildcardProbes.bytes(pieces));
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
  public TermPattern analysed(Meter meter) {
    return this;
  }

  @Override
  public RequiredLiterals required() {
    RequiredLiterals known = required;
    if (known == null) {
      known = RequiredLiterals.of(WildcardProbes.of(pieces), WildcardGrams.of(pieces));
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
  public ByteDfa newDfa(Meter meter) {
    Guide known = guide;
    if (known == null) {
      known = Guide.of(pieces);
      guide = known;
    }
    return known.newDfa();
  }

  @Override
  public LengthBounds lengths() {
    return pieces.size() == 1 ? new LengthBounds(length(), length()) : LengthBounds.UNKNOWN;
  }

  @Override
  public WildcardMatcher newMatcher(Meter meter) {
    return new WildcardMatcher(pieces, meter);
  }
}
