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
}
