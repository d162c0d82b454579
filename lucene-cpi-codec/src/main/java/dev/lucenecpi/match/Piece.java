package dev.lucenecpi.match;

import static org.apache.lucene.util.RamUsageEstimator.shallowSizeOfInstance;
import static org.apache.lucene.util.RamUsageEstimator.sizeOf;

import dev.lucenecpi.bytes.Utf8;
import org.apache.lucene.util.Accountable;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * The part of a wildcard between two stars: a fixed number of characters.
 *
 * @lucene.internal
 */
public final class Piece implements Accountable {
  /** Stands for {@code ?} among the code points. */
  public static final int ANY = -1;

  /** The result of a match that needed more bytes than there were. */
  static final int TOO_SHORT = Integer.MIN_VALUE;

  private static final long SHALLOW_BYTES = shallowSizeOfInstance(Piece.class);

  private final int[] codePoints;
  private final boolean ignoreCase;

  /** The only bytes that match, or null if there is a choice. */
  private final byte @Nullable [] literal;

  /** Takes code points that are already folded if case is ignored. */
  public Piece(int[] codePoints, boolean ignoreCase) {
    this.codePoints = codePoints;
    this.ignoreCase = ignoreCase;
    this.literal = literalLength() == length() ? BytesRef.deepCopyOf(literalPrefix()).bytes : null;
  }

  /** The number of characters. */
  public int length() {
    return codePoints.length;
  }

  public boolean isAny(int index) {
    return codePoints[index] == ANY;
  }

  public boolean isLiteral() {
    return literal != null;
  }

  /** The characters that match at an index that is not {@link #ANY}. */
  public int[] variants(int index) {
    return ignoreCase ? CaseFolding.variants(codePoints[index]) : new int[] {codePoints[index]};
  }

  /** The bytes that every match of this piece begins with. */
  public BytesRef literalPrefix() {
    return Utf8.encode(codePoints, 0, literalLength());
  }

  private int literalLength() {
    int length = 0;
    while (length < length() && !isAny(length) && (!ignoreCase || variants(length).length == 1)) {
      length++;
    }
    return length;
  }

  @Override
  public long ramBytesUsed() {
    return SHALLOW_BYTES + sizeOf(codePoints) + (literal == null ? 0 : sizeOf(literal));
  }

  /** The most bytes that a match can take. */
  int maxBytes() {
    return literal != null ? literal.length : length() * Utf8.MAX_BYTES;
  }

  /**
   * Matches at a position.
   *
   * @return the end of the match; or the complement of the end of the character that differs; or
   *     {@link #TOO_SHORT}
   */
  int matchAt(byte[] bytes, int at, int end) {
    for (int wanted : codePoints) {
      if (at >= end) {
        return TOO_SHORT;
      }
      int length = Utf8.length(bytes[at]);
      if (at + length > end) {
        return TOO_SHORT;
      }
      int found = length == 1 ? bytes[at] : Utf8.decode(bytes, at, length);
      at += length;
      if (wanted != found && wanted != ANY && !(ignoreCase && wanted == CaseFolding.fold(found))) {
        return ~at;
      }
    }
    return at;
  }

  /** Returns the end of the first match at or after a position, or a negative number. */
  int find(byte[] bytes, int from, int end) {
    if (literal != null) {
      return findLiteral(literal, bytes, from, end);
    }
    for (int at = from; at <= end - length(); at++) {
      int matchEnd = Utf8.isTrail(bytes[at]) ? -1 : matchAt(bytes, at, end);
      if (matchEnd >= 0) {
        return matchEnd;
      }
    }
    return -1;
  }

  private static int findLiteral(byte[] literal, byte[] bytes, int from, int end) {
    byte first = literal[0];
    for (int at = from; at <= end - literal.length; at++) {
      if (bytes[at] == first) {
        int i = 1;
        while (i < literal.length && bytes[at + i] == literal[i]) {
          i++;
        }
        if (i == literal.length) {
          return at + i;
        }
      }
    }
    return -1;
  }

  /** Whether the piece matches the last characters of {@code bytes[from..end)}. */
  boolean matchesEnd(byte[] bytes, int from, int end) {
    int at = end;
    for (int missing = length(); missing > 0; ) {
      if (--at < from) {
        return false;
      }
      missing -= Utf8.isTrail(bytes[at]) ? 0 : 1;
    }
    return matchAt(bytes, at, end) == end;
  }
}
