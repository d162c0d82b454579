package dev.lucenecpi.store;

import dev.lucenecpi.bytes.Words;
import dev.lucenecpi.succinct.BitPacker;
import java.io.IOException;
import org.apache.lucene.store.RandomAccessInput;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BitUtil;
import org.apache.lucene.util.BytesRef;

/**
 * Suffixes as codes of a partition's phrases. A code is a phrase's number, in just enough bits. The
 * table is read in place, until a cursor has used it so much that a copy pays.
 *
 * <pre>
 * short  for each phrase: where in the table it starts; and where the last one ends
 * bytes  the phrases, end to end
 * </pre>
 */
final class PhraseSuffixes extends PlainSuffixes {
  /** A phrase is decoded by copying two longs, whatever its length. */
  static final int MAX_PHRASE = Words.SLACK;

  /** Decoding this much at once costs about what it costs to come back for more. */
  private static final int LEAST_DECODED = 128;

  /**
   * Copying the table costs what decoding one byte in place costs extra for this many of its own.
   */
  private static final int COPIED_PER_DECODED = 8;

  private final FileView in;
  private Partition.Extent table = new Partition.Extent(-1, 0);
  private byte[] copy = BytesRef.EMPTY_BYTES;
  private boolean copied;
  private int bytesUntilCopying;

  /** Zero until the table is first read. */
  private int codeBits;

  PhraseSuffixes(FileView in) {
    this.in = in;
  }

  static int codeBits(int phrases) {
    return BitPacker.bitsNeeded(Math.max(1, phrases - 1));
  }

  @Override
  public void open(Partition partition, double share) {
    if (table.at() != partition.phrases().at()) {
      table = partition.phrases();
      codeBits = 0;
      copied = false;
      bytesUntilCopying = in.isPaged() ? 0 : table.length() / COPIED_PER_DECODED;
    }
  }

  @Override
  public void release() {
    copy = BytesRef.EMPTY_BYTES;
    copied = false;
  }

  @Override
  public void fetch(KeyBlock block, int index) throws IOException {
    if (codeBits == 0) {
      codeBits = codeBits(Short.toUnsignedInt(in.random().readShort(table.at())) / Short.BYTES - 1);
    }
    if (bytesUntilCopying <= 0 && !copied) {
      copy = ArrayUtil.growNoCopy(copy, table.length() + MAX_PHRASE);
      in.readBytes(table.at(), copy, table.length());
      copied = true;
    }
    int ahead = Math.max(block.bounds[index + 1], 2 * block.filled) + LEAST_DECODED;
    int end = Math.min(block.bounds[block.count], ahead);
    if (copied) {
      decodeFromCopy(block, end);
    } else {
      bytesUntilCopying -= end - block.filled;
      decodeInPlace(block, end);
    }
  }

  private void decodeFromCopy(KeyBlock block, int end) {
    byte[] phrases = copy;
    byte[] codes = block.raw;
    byte[] dest = block.makeRoom();
    int bit = block.nextBit;
    int at = block.filled;
    for (int bits = codeBits; at < end; bit += bits) {
      int code = (int) BitPacker.read(codes, bit, bits);
      int bounds = (int) BitUtil.VH_LE_INT.get(phrases, code * Short.BYTES);
      Words.copyTwo(phrases, bounds & 0xFFFF, dest, at);
      at += (bounds >>> 16) - (bounds & 0xFFFF);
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
