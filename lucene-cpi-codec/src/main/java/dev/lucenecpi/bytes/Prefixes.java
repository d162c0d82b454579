package dev.lucenecpi.bytes;

import java.util.Arrays;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;

/**
 * Arithmetic on the prefixes of byte strings.
 *
 * @lucene.internal
 */
public final class Prefixes {
  private static final int FEW_BYTES = 6;

  private Prefixes() {}

  /** Makes a prefix the least string above all that begin with it; false if there is none. */
  public static boolean increment(BytesRefBuilder prefix) {
    for (int last = prefix.length() - 1; last >= 0; last--) {
      if (prefix.byteAt(last) != (byte) 0xFF) {
        prefix.setByteAt(last, (byte) (prefix.byteAt(last) + 1));
        prefix.setLength(last + 1);
        return true;
      }
    }
    return false;
  }

  /** The number of leading bytes that two strings have in common. */
  public static int shared(BytesRef a, BytesRef b) {
    int mismatch =
        Arrays.mismatch(
            a.bytes, a.offset, a.offset + a.length, b.bytes, b.offset, b.offset + b.length);
    return mismatch < 0 ? a.length : mismatch;
  }

  /** Whether the last {@code length} bytes of {@code prefix} are the first of {@code suffix}. */
  public static boolean overlap(BytesRef prefix, BytesRef suffix, int length) {
    int end = prefix.offset + prefix.length;
    return Arrays.equals(
        prefix.bytes, end - length, end, suffix.bytes, suffix.offset, suffix.offset + length);
  }

  /**
   * Returns where a key parts from a target, given that their first {@code from} bytes are equal.
   */
  public static int agreement(byte[] key, int length, BytesRef target, int from) {
    int limit = Math.min(length, target.length);
    // Most part at once, and calling the intrinsic costs as much as comparing a few bytes.
    for (int soon = Math.min(limit, from + FEW_BYTES); from < soon; from++) {
      if (key[from] != target.bytes[target.offset + from]) {
        return from;
      }
    }
    int differing =
        from == limit
            ? -1
            : Arrays.mismatch(
                key, from, limit, target.bytes, target.offset + from, target.offset + limit);
    return differing < 0 ? limit : from + differing;
  }

  /** Compares a key with a target, given where they part. */
  public static int compareAt(byte[] key, int length, BytesRef target, int at) {
    return at == length || at == target.length
        ? length - target.length
        : Byte.compareUnsigned(key[at], target.bytes[target.offset + at]);
  }

  /** As {@link BytesRef#compareTo}, for a key that starts its array. */
  public static int compare(BytesRef key, BytesRef target) {
    return compareAt(key.bytes, key.length, target, agreement(key.bytes, key.length, target, 0));
  }
}
