package dev.lucenecpi.store;

import dev.lucenecpi.bytes.Words;
import dev.lucenecpi.succinct.BitPacker;
import java.io.IOException;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.IntsRef;
import org.apache.lucene.util.LongsRef;
import org.jspecify.annotations.Nullable;

/**
 * Suffixes as codes of a partition's phrases. A code is a phrase's number, in just enough bits. No
 * phrase runs from one suffix into the next.
 *
 * <pre>
 * long  for each phrase: its {@link Heads head}
 * long  for each of more than seven bytes, which are numbered first: the rest
 * </pre>
 *
 * So one read gives a code's first byte, and nearly always all its bytes.
 *
 * @lucene.internal
 */
public final class PhraseSuffixes extends SuffixSource {

  public static final int MAX_PHRASE = Heads.BYTES + Long.BYTES;

  /** So many codes fit one unaligned long. */
  static final int CODES_AT_ONCE = 4;

  /** Room is made for so many codes at a time. */
  private static final int CODES_PER_ROOM = 128;

  /** A filter takes about as long to learn a phrase as so many bytes take to decode. */
  private static final int BYTES_PER_MASK = 24;

  /** So many bytes of the table are copied in the time that reading in place costs a byte. */
  private static final int COPIED_PER_DECODED = 8;

  private final FileView in;
  private Partition.Extent table = new Partition.Extent(-1, 0);
  private int phrases;
  private int codeBits;

  /** The table, once it has been read in place for as long as copying it takes. */
  private long @Nullable [] copy;

  private int codesUntilCopying;

  // For the copy and for a filter. One partition after another uses them, so they stay in cache.
  private long[] room = LongsRef.EMPTY_LONGS;
  private long[] masks = LongsRef.EMPTY_LONGS;

  /** Where the bytes of each code of a block end. */
  private int[] ends = IntsRef.EMPTY_INTS;

  PhraseSuffixes(FileView in) {
    this.in = in;
  }

  public static int codeBits(int phrases) {
    return BitPacker.bitsNeeded(Math.max(1, phrases - 1));
  }

  @Override
  void expect(Partition partition, double share) {
    if (table.at() != partition.blocks().phrases().at()) {
      table = partition.blocks().phrases();
      phrases = partition.blocks().phraseCount();
      codeBits = codeBits(phrases);
      forget();
    }
    if (share * partition.suffixBytes() * COPIED_PER_DECODED > table.length()) {
      codesUntilCopying = 0;
    }
  }

  @Override
  void release() {
    forget();
    room = LongsRef.EMPTY_LONGS;
    masks = LongsRef.EMPTY_LONGS;
  }

  private void forget() {
    copy = null;
    codesUntilCopying = table.length() / (in.isPaged() ? Pages.PAGE_BYTES : Long.BYTES);
  }

  @Override
  int firstByte(KeyBlock block, int index, int from, boolean needed) throws IOException {
    return (int) slot(codeAt(block, from)) & 0xFF;
  }

  @Override
  int read(KeyBlock block, int index, int from, int to, KeyBuffer key, int at, int wanted)
      throws IOException {
    int stop = at + Math.min(wanted, (to - from) * MAX_PHRASE);
    byte[] dest = key.room(stop);
    long[] slots = copy;
    if (slots == null) {
      return readInPlace(block, from, to, dest, at, stop);
    }
    for (int unit = from; unit < to && at < stop; unit++) {
      at = put(slots, codeAt(block, unit), dest, at);
    }
    return at;
  }

  private int readInPlace(KeyBlock block, int from, int to, byte[] dest, int at, int stop)
      throws IOException {
    int unit = from;
    for (; unit < to && at < stop; unit++) {
      int code = codeAt(block, unit);
      long head = slot(code);
      Words.put(dest, at, head);
      if (Heads.wholeLength(head) > Heads.BYTES) {
        Words.put(dest, at + Heads.BYTES, tail(code));
      }
      at += Heads.wholeLength(head);
    }
    count(unit - from);
    return at;
  }

  @Override
  void readAll(KeyBlock block, DecodedBlock decoded) throws IOException {
    int[] bounds = decoded.bounds;
    count(1);
    long[] slots = copy;
    if (slots == null) {
      for (int index = 0, from = 0; index < block.count(); index++) {
        int to = bounds[index + 1];
        bounds[index + 1] =
            read(block, index, from, to, decoded.suffixes, bounds[index], Integer.MAX_VALUE);
        from = to;
      }
      return;
    }
    // End to end, since a loop for each suffix would be mispredicted at each.
    int codes = bounds[block.count()];
    ends = ArrayUtil.growNoCopy(ends, codes + 1);
    ends[0] = 0;
    for (int unit = 0; unit < codes; unit += CODES_PER_ROOM) {
      byte[] dest = decoded.suffixes.room(ends[unit] + CODES_PER_ROOM * MAX_PHRASE);
      decode(block, slots, unit, Math.min(codes, unit + CODES_PER_ROOM), dest);
    }
    for (int index = 1; index <= block.count(); index++) {
      bounds[index] = ends[bounds[index]];
    }
  }

  private void decode(KeyBlock block, long[] slots, int from, int to, byte[] dest)
      throws IOException {
    int[] ends = this.ends;
    byte[] body = block.whole();
    int bits = codeBits;
    int bit = block.bodyBit() + from * bits;
    for (int unit = from, at = ends[from]; unit < to; unit++, bit += bits) {
      at = put(slots, (int) BitPacker.read(body, bit, bits), dest, at);
      ends[unit + 1] = at;
    }
  }

  @Override
  @Nullable PhraseFilter newFilter(KeyBlock block, int[] positions, int length, double bytes)
      throws IOException {
    if (length > PhraseFilter.MAX_LITERAL || bytes < BYTES_PER_MASK * phrases) {
      return null;
    }
    codesUntilCopying = 0;
    count(1);
    masks = masks.length == 1 << codeBits ? masks : new long[1 << codeBits];
    return new PhraseFilter(block, this, positions, length, masks);
  }

  /** Writes two words whatever the length, which is quicker than asking. */
  private int put(long[] slots, int code, byte[] dest, int at) {
    long head = slots[code];
    int length = Heads.wholeLength(head);
    Words.put(dest, at, head);
    Words.put(dest, at + Heads.BYTES, slots[code + (phrases & ((Heads.BYTES - length) >> 31))]);
    return at + length;
  }

  private int codeAt(KeyBlock block, int unit) throws IOException {
    return (int) block.bodyBits(unit * codeBits) & ((1 << codeBits) - 1);
  }

  int size() {
    return phrases;
  }

  int byteOf(int code, int offset) throws IOException {
    long word =
        offset < Heads.BYTES
            ? slot(code) >>> (offset * Byte.SIZE)
            : tail(code) >>> ((offset - Heads.BYTES) * Byte.SIZE);
    return (int) word & 0xFF;
  }

  long tail(int code) throws IOException {
    return slot(phrases + code);
  }

  long slot(int number) throws IOException {
    long[] slots = copy;
    return slots == null
        ? in.random().readLong(table.at() + (long) number * Long.BYTES)
        : slots[number];
  }

  private void count(int codes) throws IOException {
    if (copy == null && (codesUntilCopying -= codes) < 0) {
      room = ArrayUtil.growNoCopy(room, table.length() / Long.BYTES);
      in.file().seek(table.at());
      in.file().readLongs(room, 0, table.length() / Long.BYTES);
      copy = room;
    }
  }

  @Override
  long head(KeyBlock block, int index, int from, int to) throws IOException {
    return from == to ? 0 : slot(codeAt(block, from));
  }
}
