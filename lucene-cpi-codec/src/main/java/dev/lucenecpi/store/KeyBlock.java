package dev.lucenecpi.store;

import dev.lucenecpi.succinct.BitPacker;
import java.io.IOException;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.store.ByteArrayDataInput;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.compress.LZ4;

/**
 * Up to 32 sorted keys, each as the length it shares with the key before and its <i>suffix</i>, the
 * rest. The first key is no exception: a seek already knows the bytes that it shares.
 *
 * <pre>
 * byte   bits for each shared length (high four) and each suffix length (low four)
 * vint   least shared length
 * vint   least suffix length, doubled, plus one if the suffixes are compressed
 * bits   for each key, both lengths less the least
 * bytes  the suffixes, plain or LZ4; none if the permuterm index is their only copy
 * </pre>
 */
public final class KeyBlock {
  static final int SHIFT = 5;
  public static final int SIZE = 1 << SHIFT;
  private static final int MAX_BYTES = (SIZE + 1) * IndexWriter.MAX_TERM_LENGTH;

  public final int[] shared = new int[SIZE];

  /** Suffix {@code i} is {@code suffixes[base + bounds[i] .. base + bounds[i + 1])}. */
  final int[] bounds = new int[SIZE + 1];

  byte[] suffixes = new byte[0];
  int base;
  int number = -1;
  int count;

  /** A bit for each key whose suffix is in {@link #suffixes}. */
  int fetched;

  private final ByteArrayDataInput parser = new ByteArrayDataInput();
  private byte[] raw = suffixes;
  private byte[] scratch = suffixes;
  private boolean compressed;

  static int blocks(int keys) {
    return (keys + SIZE - 1) >>> SHIFT;
  }

  /** Reads the lengths of one block of a level, whose offsets are at {@code offsetsAt}. */
  void read(IndexInput in, long blocksAt, long offsetsAt, int keys, int number) throws IOException {
    this.number = -1;
    in.seek(offsetsAt + (long) number * Integer.BYTES);
    long offsets = in.readLong();
    int length = (int) (offsets >>> 32) - (int) offsets;
    if (length <= 0 || length > MAX_BYTES) {
      throw new CorruptIndexException("a block of terms claims " + length + " bytes", in);
    }
    // Lengths are read a long at a time, which may reach past the block.
    raw = ArrayUtil.growNoCopy(raw, length + Long.BYTES);
    in.seek(blocksAt + (int) offsets);
    in.readBytes(raw, 0, length);
    parser.reset(raw, 0, length);
    count = Math.min(SIZE, keys - (number << SHIFT));
    fetched = 0;
    unpackLengths(in);
    this.number = number;
  }

  private void unpackLengths(IndexInput source) throws IOException {
    int widths = parser.readByte() & 0xFF;
    int leastShared = parser.readVInt();
    int suffixCode = parser.readVInt();
    int leastSuffix = suffixCode >>> 1;
    if ((leastShared | leastSuffix) >>> 15 != 0) {
      throw new CorruptIndexException("a block of terms has impossible lengths", source);
    }
    compressed = (suffixCode & 1) == 1;
    int sharedBits = widths >>> 4;
    int bits = sharedBits + (widths & 15);
    int sharedMask = (1 << sharedBits) - 1;
    int bit = parser.getPosition() << 3;
    for (int i = 0, end = 0; i < count; i++, bit += bits) {
      int lengths = (int) BitPacker.read(raw, bit, bits);
      shared[i] = leastShared + (lengths & sharedMask);
      end += leastSuffix + (lengths >>> sharedBits);
      bounds[i + 1] = end;
    }
    parser.setPosition((bit + 7) >>> 3);
  }

  int suffixLength(int index) {
    return bounds[index + 1] - bounds[index];
  }

  int keyLength(int index) {
    return shared[index] + suffixLength(index);
  }

  /** Fetches every suffix from the block's own bytes. */
  void fetchStored() throws IOException {
    if (compressed) {
      LZ4.decompress(parser, bounds[count], makeRoom(), 0);
    } else {
      suffixes = raw;
      base = parser.getPosition();
    }
    fetched = -1;
  }

  /** Fetches every suffix from an array that holds them end to end, and does not keep it. */
  void fetchFrom(byte[] bytes, int offset) {
    System.arraycopy(bytes, offset, makeRoom(), 0, bounds[count]);
    fetched = -1;
  }

  /** Returns the array in which to put suffixes, at their {@link #bounds}. */
  byte[] makeRoom() {
    scratch = ArrayUtil.growNoCopy(scratch, bounds[count] + Long.BYTES);
    suffixes = scratch;
    base = 0;
    return scratch;
  }
}
