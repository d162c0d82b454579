package dev.lucenecpi.succinct;

import java.io.IOException;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.util.BitUtil;

/**
 * Writes values of any width end to end, lowest bit first.
 *
 * @lucene.internal
 */
public final class BitPacker {
  /** The widest value that one unaligned long always holds. */
  public static final int MAX_BITS = 56;

  private final DataOutput out;
  private long buffer;
  private int buffered;

  public BitPacker(DataOutput out) {
    this.out = out;
  }

  public static int bitsNeeded(long value) {
    return Long.SIZE - Long.numberOfLeadingZeros(value);
  }

  /** Reads a value back. The array must have seven spare bytes after it. */
  public static long read(byte[] bytes, int bit, int bits) {
    return ((long) BitUtil.VH_LE_LONG.get(bytes, bit >>> 3) >>> (bit & 7)) & ((1L << bits) - 1);
  }

  public void add(long value, int bits) throws IOException {
    buffer |= value << buffered;
    buffered += bits;
    if (buffered >= Long.SIZE) {
      out.writeLong(buffer);
      buffered -= Long.SIZE;
      buffer = value >>> (bits - buffered);
    }
  }

  /** Pads to a whole byte. */
  public void finish() throws IOException {
    for (; buffered > 0; buffered -= Byte.SIZE) {
      out.writeByte((byte) buffer);
      buffer >>>= Byte.SIZE;
    }
  }
}
