package dev.lucenecpi.store;

import dev.lucenecpi.bytes.Words;
import dev.lucenecpi.succinct.BitPacker;
import java.io.IOException;
import org.apache.lucene.index.CorruptIndexException;

/**
 * A cursor on a block of up to 32 sorted keys. A key is the number of bytes that it shares with the
 * key before, and its <i>suffix</i>, the rest. The first key is no exception.
 *
 * <pre>
 * byte   bits for each shared length (high four) and each suffix length (low four)
 * vint   least shared length
 * vint   least suffix length, doubled, plus one if the block is flagged
 * bits   for each key, both lengths less the least
 * bytes  the body: what the partition keeps here of its {@link Suffixes}
 * </pre>
 *
 * A suffix's length counts <i>units</i>, which are bytes or codes. So a key is passed by one
 * addition, with nothing decoded.
 *
 * @lucene.internal
 */
public final class KeyBlock {
  public static final int SHIFT = 5;
  public static final int SIZE = 1 << SHIFT;

  /** Of a longer block only the start is copied, and the rest is read where it is wanted. */
  private static final int MAX_COPIED = 4096;

  private final FileView in;
  private final KeyBuffer copy = new KeyBuffer();
  private long at;
  private int length;
  private int copied;

  private SuffixSource source = PlainSuffixes.INSTANCE;

  private int number = -1;
  private int count;
  private int lengthsAt;
  private int bodyAt;
  private int sharedBits;
  private int bits;
  private int leastShared;
  private int leastUnits;
  private boolean flagged;

  // The current key, whose suffix is the units [from, to) of the body.
  private int index;
  private int shared;
  private int from;
  private int to;

  KeyBlock(FileView in) {
    this.in = in;
  }

  static int blocks(int keys) {
    return (keys + SIZE - 1) >>> SHIFT;
  }

  /** Moves to before the first key of a block, whose level has so many keys. */
  void open(Partition.Extent extent, int number, int keys, SuffixSource special)
      throws IOException {
    this.number = -1;
    at = extent.at();
    length = extent.length();
    copied = Math.min(length, MAX_COPIED);
    in.readBytes(at, copy.room(copied), 0, copied);
    long header = Words.get(copy.bytes, 0);
    sharedBits = ((int) header >>> 4) & 15;
    bits = sharedBits + ((int) header & 15);
    int sharedBytes = vIntBytes(header >>> Byte.SIZE);
    leastShared = vInt(header >>> Byte.SIZE, sharedBytes);
    header >>>= Byte.SIZE * (1 + sharedBytes);
    int suffixBytes = vIntBytes(header);
    int suffixCode = vInt(header, suffixBytes);
    leastUnits = suffixCode >>> 1;
    if ((leastShared | leastUnits) > Short.MAX_VALUE) {
      throw new CorruptIndexException("a block of terms has impossible lengths", in.toString());
    }
    lengthsAt = 1 + sharedBytes + suffixBytes;
    count = Math.min(SIZE, keys - (number << SHIFT));
    flagged = (suffixCode & 1) == 1;
    source = flagged || special.holdsAll() ? special : PlainSuffixes.INSTANCE;
    bodyAt = lengthsAt + ((count * bits + 7) >>> 3);
    this.number = number;
    rewind();
  }

  /** The length of the vint in a word's low bytes, which is at most three. */
  private static int vIntBytes(long word) {
    return 1 + (Long.numberOfTrailingZeros((~word & 0x8080) | 0x800000) >>> 3);
  }

  private static int vInt(long word, int bytes) {
    int value = (int) ((word & 0x7F) | ((word >>> 1) & 0x3F80) | ((word >>> 2) & 0x1FC000));
    return value & ((1 << (7 * bytes)) - 1);
  }

  void close() {
    number = -1;
  }

  void rewind() {
    index = -1;
    to = 0;
  }

  /**
   * Moves to the next key that shares fewer than {@code depth} bytes with the one before, or just
   * so many and then has a byte from {@code label} up. Returns false if the block has none.
   */
  boolean seek(int depth, int label) throws IOException {
    int end = to;
    long bound = ((long) depth << Byte.SIZE) - label;
    for (int next = depth < leastShared ? count : index + 1; next < count; next++) {
      int lengths = lengths(next);
      int common = sharedOf(lengths);
      int start = end;
      end += unitsOf(lengths);
      // One comparison, so that the only branch to mispredict is the one that ends the loop.
      if ((common << Byte.SIZE) - source.firstByte(this, next, start, common == depth) <= bound) {
        moveTo(next, common, start, end);
        return true;
      }
    }
    index = count;
    return false;
  }

  void moveTo(int index, int shared, int from, int to) {
    this.index = index;
    this.shared = shared;
    this.from = from;
    this.to = to;
  }

  /**
   * Puts the current key's suffix in its place, after the bytes that it shares. It may stop once it
   * has put {@code wanted} bytes there.
   *
   * @return where the bytes end
   */
  int read(KeyBuffer key, int wanted) throws IOException {
    return source.read(this, index, from, to, key, shared, wanted);
  }

  /** The current key's place in the block. */
  int index() {
    return index;
  }

  /** What the current key shares with the one before. */
  int shared() {
    return shared;
  }

  int firstShared() {
    return sharedOf(lengths(0));
  }

  /** Fills in what each key shares, and the unit at which each suffix starts and the last ends. */
  void unpack(int[] shared, int[] starts) {
    // Nearly always, four keys' lengths fit one long.
    int atOnce = bits <= BitPacker.MAX_BITS / 4 ? 4 : 1;
    long packed = 0;
    for (int i = 0, end = 0; i < count; i++, packed >>>= bits) {
      if ((i & (atOnce - 1)) == 0) {
        packed = wordAt(i);
      }
      int lengths = (int) packed & ((1 << bits) - 1);
      shared[i] = sharedOf(lengths);
      end += unitsOf(lengths);
      starts[i + 1] = end;
    }
  }

  private int lengths(int key) {
    return (int) wordAt(key) & ((1 << bits) - 1);
  }

  private long wordAt(int key) {
    int bit = key * bits;
    return Words.get(copy.bytes, lengthsAt + (bit >>> 3)) >>> (bit & 7);
  }

  private int sharedOf(int lengths) {
    return leastShared + (lengths & ((1 << sharedBits) - 1));
  }

  private int unitsOf(int lengths) {
    return leastUnits + (lengths >>> sharedBits);
  }

  /** The byte at an offset of the body. */
  int bodyByte(int offset) throws IOException {
    offset += bodyAt;
    return (offset < copied ? copy.bytes[offset] : in.random().readByte(at + offset)) & 0xFF;
  }

  /** The bits from an offset of the body on: at least {@link BitPacker#MAX_BITS}, or all. */
  long bodyBits(int bit) throws IOException {
    int offset = bodyAt + (bit >>> 3);
    return (offset < MAX_COPIED - Long.BYTES
            ? Words.get(copy.bytes, offset)
            : in.random().readLong(at + offset))
        >>> (bit & 7);
  }

  /** Returns an array that has all of the block, with its body from {@link #bodyBit} on. */
  byte[] whole() throws IOException {
    if (copied < length) {
      in.readBytes(at + copied, copy.room(length), copied, length - copied);
      copied = length;
    }
    return copy.bytes;
  }

  int bodyBit() {
    return bodyAt * Byte.SIZE;
  }

  /** Copies bytes of the body to a place in a buffer, and returns where they end. */
  int readBody(int offset, int length, KeyBuffer dest, int destAt) throws IOException {
    offset += bodyAt;
    return offset + length <= copied
        ? dest.put(destAt, copy.bytes, offset, length)
        : dest.put(destAt, in, at + offset, length);
  }

  /** Where in the file the body is. */
  long bodyPosition() {
    return at + bodyAt;
  }

  int number() {
    return number;
  }

  int count() {
    return count;
  }

  boolean isFlagged() {
    return flagged;
  }

  SuffixSource source() {
    return source;
  }
}
