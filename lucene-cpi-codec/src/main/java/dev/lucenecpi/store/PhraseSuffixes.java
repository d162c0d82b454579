package dev.lucenecpi.store;

import dev.lucenecpi.bytes.Words;
import dev.lucenecpi.succinct.BitPacker;
import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.store.RandomAccessInput;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BitUtil;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.LongsRef;

/**
 * Suffixes as codes of a partition's phrases. A code is a phrase's number, in just enough bits. The
 * table is read in place, until a cursor has used it so much that a copy pays.
 *
 * <pre>
 * short  for each phrase: where in the table it starts; and where the last one ends
 * bytes  the phrases, end to end
 * </pre>
 *
 * @lucene.internal
 */
public final class PhraseSuffixes extends PlainSuffixes {
  /** A phrase is decoded by copying at most two longs, whatever its length. */
  public static final int MAX_PHRASE = Words.SLACK;

  /** So many codes fit one unaligned long, and are decoded whether or not all are needed. */
  static final int CODES_AT_ONCE = 4;

  /** Decoding this much more costs about what it costs to come back for it. */
  private static final int DECODED_AHEAD = 16;

  /** Where a phrase's length is in its word, above its first seven bytes. */
  private static final int LENGTH_SHIFT = Long.SIZE - Byte.SIZE;

  private final FileView in;
  private Partition.Extent table = new Partition.Extent(-1, 0);
  private byte[] copy = BytesRef.EMPTY_BYTES;
  private long[] words = LongsRef.EMPTY_LONGS;
  private boolean copied;

  /**
   * Decoding in place has cost what a copy does once it has given a quarter of the table's bytes.
   */
  private int bytesUntilCopying;

  /** Zero until the table is first read. */
  private int codeBits;

  PhraseSuffixes(FileView in) {
    this.in = in;
  }

  public static int codeBits(int phrases) {
    return BitPacker.bitsNeeded(Math.max(1, phrases - 1));
  }

  @Override
  public void open(Partition partition, double share) {
    if (table.at() != partition.phrases().at()) {
      table = partition.phrases();
      codeBits = 0;
      copied = false;
      bytesUntilCopying = in.isPaged() ? 0 : table.length() / 4;
    }
  }

  @Override
  public void release() {
    copy = BytesRef.EMPTY_BYTES;
    words = LongsRef.EMPTY_LONGS;
    copied = false;
  }

  @Override
  public void fetch(KeyBlock block, int index) throws IOException {
    if (codeBits == 0) {
      codeBits = codeBits(phrases());
    }
    if (bytesUntilCopying <= 0 && !copied) {
      copyTable();
    }
    int ahead = block.bounds[index + 1] + block.filled + DECODED_AHEAD;
    int end = Math.min(block.bounds[block.count], ahead);
    if (copied) {
      decodeFromCopy(block, end);
    } else {
      bytesUntilCopying -= end - block.filled;
      decodeInPlace(block, end);
    }
  }

  private int phrases() throws IOException {
    return Short.toUnsignedInt(in.random().readShort(table.at())) / Short.BYTES - 1;
  }

  private void copyTable() throws IOException {
    copy = ArrayUtil.growNoCopy(copy, table.length() + MAX_PHRASE);
    in.readBytes(table.at(), copy, table.length());
    if (words.length != 1 << codeBits) {
      words = new long[1 << codeBits];
    }
    int phrases = phrases();
    for (int code = 0; code < phrases; code++) {
      int bounds = (int) BitUtil.VH_LE_INT.get(copy, code * Short.BYTES);
      int length = (bounds >>> 16) - (bounds & 0xFFFF);
      words[code] =
          (Words.get(copy, bounds & 0xFFFF) & ((1L << LENGTH_SHIFT) - 1))
              | ((long) length << LENGTH_SHIFT);
    }
    // What follows a block's last code may be any number, and must decode to nothing.
    Arrays.fill(words, phrases, words.length, 0);
    copied = true;
  }

  private void decodeFromCopy(KeyBlock block, int end) {
    long[] phrases = words;
    byte[] dest = block.makeRoom();
    int bit = block.nextBit;
    int at = block.filled;
    for (int bits = codeBits; at < end; bit += CODES_AT_ONCE * bits) {
      long codes = Words.get(block.raw, bit >>> 3) >>> (bit & 7);
      for (int i = 0; i < CODES_AT_ONCE; i++, codes >>>= bits) {
        int code = (int) codes & (phrases.length - 1);
        long word = phrases[code];
        Words.put(dest, at, word);
        int length = (int) (word >>> LENGTH_SHIFT);
        if (length >= Long.BYTES) {
          Words.copyTwo(
              copy, (short) BitUtil.VH_LE_SHORT.get(copy, code * Short.BYTES) & 0xFFFF, dest, at);
        }
        at += length;
      }
    }
    block.nextBit = bit;
    block.filled = at;
  }

  private void decodeInPlace(KeyBlock block, int end) throws IOException {
    RandomAccessInput phrases = in.random();
    long tableAt = table.at();
    byte[] dest = block.makeRoom();
    int bit = block.nextBit;
    int at = block.filled;
    for (; at < end; bit += codeBits) {
      int bounds =
          phrases.readInt(tableAt + BitPacker.read(block.raw, bit, codeBits) * Short.BYTES);
      long phraseAt = tableAt + (bounds & 0xFFFF);
      Words.put(dest, at, phrases.readLong(phraseAt));
      Words.put(dest, at + Long.BYTES, phrases.readLong(phraseAt + Long.BYTES));
      at += (bounds >>> 16) - (bounds & 0xFFFF);
    }
    block.nextBit = bit;
    block.filled = at;
  }
}
