package dev.lucenecpi.pattern;

import dev.lucenecpi.bytes.Utf8;
import dev.lucenecpi.bytes.Words;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * Bytes that every match holds, each perhaps in either ASCII case, to be found a word at a time.
 *
 * @lucene.internal
 */
public final class Literal {
  /** From {@link #find}: beyond any position, and any length that terms share. */
  public static final int ABSENT = Integer.MAX_VALUE;

  /** More would not narrow a scan further, or fit a scan of phrases. */
  private static final int MAX_LENGTH = 28;

  private static final int CASE_BIT = 0x20;
  private static final long LOW_BITS = 0x0101010101010101L;
  private static final long HIGH_BITS = 0x8080808080808080L;

  /** A byte {@code b} fits position {@code i} if {@code (b | masks[i]) == bytes[i]}. */
  private final byte[] bytes;

  private final byte[] masks;
  private final boolean atEnd;
  private final boolean whole;
  private final boolean exact;

  // The first and the last byte, and their masks, eight times each.
  private final long firsts;
  private final long firstMasks;
  private final long lasts;
  private final long lastMasks;

  private Literal(byte[] bytes, byte[] masks, boolean atEnd, boolean whole, boolean exact) {
    this.bytes = bytes;
    this.masks = masks;
    this.atEnd = atEnd;
    this.whole = whole;
    this.exact = exact;
    firsts = (bytes[0] & 0xFF) * LOW_BITS;
    firstMasks = masks[0] * LOW_BITS;
    lasts = (bytes[bytes.length - 1] & 0xFF) * LOW_BITS;
    lastMasks = masks[bytes.length - 1] * LOW_BITS;
  }

  /**
   * Returns the bytes that all of a probe's strings end with, if there are any.
   *
   * @param plain whether strings that hold a lookalike are left out
   */
  public static @Nullable Literal of(Probe probe, boolean plain) {
    byte[] bytes = new byte[MAX_LENGTH];
    byte[] masks = new byte[MAX_LENGTH];
    int start = MAX_LENGTH;
    ProbeNode node = probe.first();
    while (start > 0 && !node.foundAtStart()) {
      List<ProbeNode.Edge> edges = plain ? node.edgesWithoutLookalikes() : node.edges();
      if (!isOneWay(edges)) {
        break;
      }
      masks[--start] = (byte) (edges.size() == 1 ? 0 : CASE_BIT);
      bytes[start] = (byte) (edges.get(0).min() | masks[start]);
      node = edges.get(0).target();
    }
    return start == MAX_LENGTH
        ? null
        : new Literal(
            Arrays.copyOfRange(bytes, start, MAX_LENGTH),
            Arrays.copyOfRange(masks, start, MAX_LENGTH),
            probe.atEnd(),
            node == ProbeNode.FOUND,
            node == ProbeNode.FOUND && probe.exact());
  }

  /** Takes a few bytes that every match ends with. */
  static Literal ending(BytesRef suffix) {
    assert suffix.length > 0 && suffix.length <= MAX_LENGTH;
    byte[] bytes = BytesRef.deepCopyOf(suffix).bytes;
    return new Literal(bytes, new byte[bytes.length], true, false, false);
  }

  /** Whether some edges are one byte, or its two cases. */
  private static boolean isOneWay(List<ProbeNode.Edge> edges) {
    if (edges.isEmpty() || edges.size() > 2) {
      return false;
    }
    ProbeNode.Edge first = edges.get(0);
    ProbeNode.Edge last = edges.get(edges.size() - 1);
    return first.min() == first.max()
        && last.min() == last.max()
        && first.target() == last.target()
        && (edges.size() == 1 || (first.min() ^ last.min()) == CASE_BIT);
  }

  boolean isBetterThan(Literal other) {
    return exact != other.exact ? exact : bytes.length > other.bytes.length;
  }

  /** Whether these are all the strings of the probe, and whole characters. */
  boolean isWholeText() {
    return whole && Utf8.isWellFormed(new BytesRef(bytes)) && hasCaseOnlyInAscii();
  }

  private boolean hasCaseOnlyInAscii() {
    return IntStream.range(0, bytes.length).allMatch(i -> masks[i] == 0 || bytes[i] >= 0);
  }

  /** Whether an occurrence that counts can begin among the bytes that a term begins with. */
  boolean mayBeginIn(BytesRef prefix) {
    for (int start = atEnd ? Math.max(0, prefix.length - bytes.length) : 0;
        start < prefix.length;
        start++) {
      int from = prefix.offset + start;
      if (IntStream.range(0, Math.min(bytes.length, prefix.length - start))
          .allMatch(i -> (prefix.bytes[from + i] | masks[i]) == bytes[i])) {
        return true;
      }
    }
    return false;
  }

  public int length() {
    return bytes.length;
  }

  /** The one or two bytes that fit a position. */
  int[] labels(int index) {
    return new int[] {bytes[index] & 0xFF, (bytes[index] ^ masks[index]) & 0xFF};
  }

  /** Whether a well-formed term that has the pattern's prefix matches once it has this. */
  public boolean isExact() {
    return exact;
  }

  /** Whether it counts only at the end of a term. */
  public boolean isAtEnd() {
    return atEnd;
  }

  /** Returns, for each byte, a bit for each position that it fits. */
  public int[] positions() {
    int[] positions = new int[1 << Byte.SIZE];
    for (int i = 0; i < bytes.length; i++) {
      for (int label : labels(i)) {
        positions[label] |= 1 << i;
      }
    }
    return positions;
  }

  /**
   * Returns the end of the first occurrence in {@code term[from..length)}, or {@link #ABSENT}. The
   * array needs {@link Words#SLACK} after that.
   */
  public int find(byte[] term, int from, int length) {
    int last = bytes.length - 1;
    for (int at = from; at + last < length; at += Long.BYTES) {
      for (long places = likelyPlaces(term, at, last); places != 0; places &= places - 1) {
        int start = at + (Long.numberOfTrailingZeros(places) >>> 3);
        if (start + last < length && isAt(term, start)) {
          return start + bytes.length;
        }
      }
    }
    return ABSENT;
  }

  /** Sets the high bit of each of eight places where both the first and the last byte may fit. */
  private long likelyPlaces(byte[] term, int at, int last) {
    long differences =
        ((Words.get(term, at) | firstMasks) ^ firsts)
            | ((Words.get(term, at + last) | lastMasks) ^ lasts);
    return (differences - LOW_BITS) & ~differences & HIGH_BITS;
  }

  private boolean isAt(byte[] term, int start) {
    for (int i = bytes.length - 1; i >= 0; i--) {
      if ((term[start + i] | masks[i]) != bytes[i]) {
        return false;
      }
    }
    return true;
  }
}
