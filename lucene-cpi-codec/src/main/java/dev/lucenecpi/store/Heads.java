package dev.lucenecpi.store;

/**
 * A <i>head</i> is up to seven leading bytes of a string in one long, the first lowest, below the
 * string's length.
 *
 * @lucene.internal
 */
public final class Heads {
  public static final int BYTES = Long.BYTES - 1;

  private static final int LENGTH_SHIFT = BYTES * Byte.SIZE;

  private Heads() {}

  /** Takes a word that begins with the string. A length beyond a byte's range is cut short. */
  public static long of(long word, int length) {
    return (word & (-1L >>> Byte.SIZE)) | ((long) Math.min(length, 0xFF) << LENGTH_SHIFT);
  }

  /** The number of bytes in a head. */
  public static int length(long head) {
    return Math.min(wholeLength(head), BYTES);
  }

  static int wholeLength(long head) {
    return (int) (head >>> LENGTH_SHIFT);
  }
}
