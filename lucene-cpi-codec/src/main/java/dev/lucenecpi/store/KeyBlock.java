package dev.lucenecpi.store;

import dev.lucenecpi.bytes.Words;
import dev.lucenecpi.succinct.BitPacker;
import java.io.IOException;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.util.BytesRef;

/**
 * Up to 32 sorted keys, each as the length it shares with the key before and its <i>suffix</i>, the
 * rest. The first key is no exception: a seek already knows the bytes that it shares.
 *
 * <pre>
 * byte   bits for each shared length (high four) and each suffix length (low four)
 * vint   least shared length
 * vint   least suffix length, doubled, plus one if the body is codes or branches
 * bits   for each key, both lengths less the least
 * bytes  the body: what the partition keeps here of its {@link Suffixes}
 * </pre>
 *
 * @lucene.internal
 */
public final class KeyBlock {
  public static final int SHIFT = 5;
  public static final int SIZE = 1 << SHIFT;

  private static final int MAX_BYTES = (SIZE + 1) * IndexWriter.MAX_TERM_LENGTH;

  public final int[] shared = new int[SIZE];

  /** Suffix {@code i} is {@code suffixes[base + bounds[i] .. base + bounds[i + 1])}. */
  public final int[] bounds = new int[SIZE + 1];

  public byte[] suffixes = BytesRef.EMPTY_BYTES;
  public int base;
  int number = -1;
  int count;

  /** The suffixes that end within so many bytes are in {@link #suffixes}. */
  int filled;

  /** And so is that of each key with a bit here. */
  int walked;

  /** The block as it is in the file. */
  byte[] raw = suffixes;

  int bodyAt;
  boolean hasBranches;

  /** Where in {@link #raw} the codes go on. */
  int nextBit;

  private byte[] scratch = suffixes;

  static int blocks(int keys) {
    return (keys + SIZE - 1) >>> SHIFT;
  }

  /** Reads the lengths of one block of a level, whose offsets are at {@code offsetsAt}. */
  void read(FileView in, long blocksAt, long offsetsAt, int keys, int number, boolean stored)
      throws IOException {
    this.number = -1;
    long offsets = in.random().readLong(offsetsAt + (long) number * Integer.BYTES);
    int length = (int) (offsets >>> 32) - (int) offsets;
    if (length <= 0 || length > MAX_BYTES) {
      throw new CorruptIndexException(
          "a block of terms claims " + length + " bytes", in.toString());
    }
    if (raw.length < length + Words.SLACK) {
      raw = new byte[raw.length + length + Words.SLACK];
    }
    in.readBytes(blocksAt + (int) offsets, raw, length);
    count = Math.min(SIZE, keys - (number << SHIFT));
    boolean coded = unpackLengths(in);
    hasBranches = coded && !stored;
    walked = 0;
    filled = stored && !coded ? bounds[count] : 0;
    suffixes = raw;
    base = bodyAt;
    nextBit = bodyAt * Byte.SIZE;
    this.number = number;
  }

  /** Returns whether the body is codes or branches. */
  private boolean unpackLengths(FileView source) throws IOException {
    int widths = raw[0] & 0xFF;
    bodyAt = 1;
    int leastShared = readVInt();
    int suffixCode = readVInt();
    int leastSuffix = suffixCode >>> 1;
    if ((leastShared | leastSuffix) >>> 15 != 0) {
      throw new CorruptIndexException("a block of terms has impossible lengths", source.toString());
    }
    int sharedBits = widths >>> 4;
    int bits = sharedBits + (widths & 15);
    int sharedMask = (1 << sharedBits) - 1;
    int bit = bodyAt * Byte.SIZE;
    int lengthsMask = (1 << bits) - 1;
    // Nearly always, four keys' lengths fit one long.
    int atOnce = bits <= BitPacker.MAX_BITS / 4 ? 4 : 1;
    long packed = 0;
    for (int i = 0, end = 0; i < count; i++, bit += bits, packed >>>= bits) {
      if ((i & (atOnce - 1)) == 0) {
        packed = Words.get(raw, bit >>> 3) >>> (bit & 7);
      }
      int lengths = (int) packed & lengthsMask;
      shared[i] = leastShared + (lengths & sharedMask);
      end += leastSuffix + (lengths >>> sharedBits);
      bounds[i + 1] = end;
    }
    bodyAt = (bit + 7) >>> 3;
    return (suffixCode & 1) == 1;
  }

  private int readVInt() {
    int value = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = raw[bodyAt++];
      value |= (next & 0x7F) << shift;
      if (next >= 0) {
        return value;
      }
    }
  }

  public int suffixBytes() {
    return bounds[count];
  }

  int suffixLength(int index) {
    return bounds[index + 1] - bounds[index];
  }

  int keyLength(int index) {
    return shared[index] + suffixLength(index);
  }

  /** The first byte of any suffix but the first, in a block that has branches. */
  int branch(int index) {
    return raw[bodyAt + index - 1] & 0xFF;
  }

  boolean has(int index) {
    return bounds[index + 1] <= filled || (walked >>> index & 1) == 1;
  }

  /** Returns the array in which to put suffixes, at their {@link #bounds}. */
  byte[] makeRoom() {
    int slack = PhraseSuffixes.CODES_AT_ONCE * PhraseSuffixes.MAX_PHRASE;
    if (scratch.length < bounds[count] + slack) {
      scratch = new byte[scratch.length + bounds[count] + slack];
    }
    suffixes = scratch;
    base = 0;
    return scratch;
  }
}
