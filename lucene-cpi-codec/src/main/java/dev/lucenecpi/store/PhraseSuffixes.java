package dev.lucenecpi.store;

import dev.lucenecpi.bytes.Words;
import dev.lucenecpi.succinct.BitPacker;
import java.io.IOException;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.IntsRef;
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

  /** A filter takes about as long to learn a phrase as so many bytes take to decode. */
  private static final int BYTES_PER_MASK = 16;

  private final FileView in;
  private Partition.Extent table = new Partition.Extent(-1, 0);
  private int phrases;
  private int codeBits;

  /** The table, once it has been read in place for as long as copying it takes. */
  private long @Nullable [] copy;

  private int codesUntilCopying;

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
    if (table.at() != partition.phrases().at()) {
      table = partition.phrases();
      phrases = partition.phraseCount();
      codeBits = codeBits(phrases);
      release();
    }
  }

  @Override
  void release() {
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
    int unit = from;
    for (; unit < to && at < stop; unit++) {
      at = put(codeAt(block, unit), dest, at);
    }
    count(unit - from);
    return at;
  }

  @Override
  void readAll(KeyBlock block, DecodedBlock decoded) throws IOException {
    int codes = decoded.bounds[block.count()];
    count(codes);
    ends = ArrayUtil.growNoCopy(ends, codes + 1);
    int mask = (1 << codeBits) - 1;
    for (int unit = 0, at = 0; unit < codes; ) {
      byte[] dest = decoded.suffixes.room(at + CODES_AT_ONCE * MAX_PHRASE);
      long packed = block.bodyBits(unit * codeBits);
      for (int left = Math.min(CODES_AT_ONCE, codes - unit); left > 0; left--) {
        at = put((int) packed & mask, dest, at);
        ends[++unit] = at;
        packed >>>= codeBits;
      }
    }
    ends[0] = 0;
    for (int index = 1; index <= block.count(); index++) {
      decoded.bounds[index] = ends[decoded.bounds[index]];
    }
  }

  @Override
  @Nullable PhraseFilter newFilter(KeyBlock block, int[] positions, int length, double bytes)
      throws IOException {
    if (bytes < BYTES_PER_MASK * phrases) {
      return null;
    }
    count(in.isPaged() ? phrases : 0);
    return new PhraseFilter(block, this, positions, length);
  }

  private int put(int code, byte[] dest, int at) throws IOException {
    long head = slot(code);
    int length = Heads.wholeLength(head);
    Words.put(dest, at, head);
    if (length > Heads.BYTES) {
      Words.put(dest, at + Heads.BYTES, tail(code));
    }
    return at + length;
  }

  private int codeAt(KeyBlock block, int unit) throws IOException {
    return (int) block.bodyBits(unit * codeBits) & ((1 << codeBits) - 1);
  }

  int size() {
    return phrases;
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
      long[] slots = new long[table.length() / Long.BYTES];
      in.file().seek(table.at());
      in.file().readLongs(slots, 0, slots.length);
      copy = slots;
    }
  }

  @Override
  long head(KeyBlock block, int index, int from, int to) throws IOException {
    return from == to ? 0 : slot(codeAt(block, from));
  }
}
