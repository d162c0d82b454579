package dev.lucenecpi.bytes;

import org.apache.lucene.util.BitUtil;

/**
 * Reads and writes eight bytes at a time. The first byte is a word's lowest.
 *
 * @lucene.internal
 */
public final class Words {
  /** How far past its last byte a buffer is read or written by those who use these methods. */
  public static final int SLACK = 2 * Long.BYTES;

  private Words() {}

  public static long get(byte[] bytes, int at) {
    return (long) BitUtil.VH_LE_LONG.get(bytes, at);
  }

  public static void put(byte[] bytes, int at, long word) {
    BitUtil.VH_LE_LONG.set(bytes, at, word);
  }

  /** Copies sixteen bytes, which is quicker than finding out how many are needed. */
  public static void copyTwo(byte[] source, int from, byte[] dest, int to) {
    put(dest, to, get(source, from));
    put(dest, to + Long.BYTES, get(source, from + Long.BYTES));
  }
}
