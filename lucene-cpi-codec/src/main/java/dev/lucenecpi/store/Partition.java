package dev.lucenecpi.store;

import dev.lucenecpi.cost.CostModel;
import dev.lucenecpi.permuterm.Samples;
import java.io.IOException;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;

/**
 * What a reader keeps on heap about a range of ordinals that is stored and indexed on its own.
 *
 * @param version of the file format
 * @param lowerBound a prefix of the first term; above all earlier terms, unless it is as long as
 *     {@link #MAX_BOUND_LENGTH}
 * @param rows the bytes of the terms, and one more for each
 * @param suffixBytes the bytes that terms do not share with the term before
 * @param wellFormed whether every term is well-formed UTF-8
 * @param blockShift of the permuterm index's rank blocks
 * @param sampleSpacing of its samples
 * @param shortest the characters of each key block's shortest term, a byte each
 * @param offsetsAt where the offsets of the key blocks and of their end are, if there are several
 * @lucene.internal
 */
public record Partition(
    int version,
    long firstOrdinal,
    BytesRef lowerBound,
    int terms,
    int rows,
    int suffixBytes,
    boolean wellFormed,
    Suffixes suffixes,
    int phraseCount,
    int blockShift,
    int sampleSpacing,
    Extent phrases,
    Extent blocks,
    Extent shortest,
    Extent separators,
    Extent permuterm,
    long offsetsAt) {

  /** Keeps the heap small where terms share very long prefixes. */
  public static final int MAX_BOUND_LENGTH = 128;

  /** In {@link #shortest}, this stands for as many characters or more. */
  public static final int LONGEST_SHORTEST = 255;

  private static final int WELL_FORMED = 1;
  private static final int INDEXED = 2;
  private static final int SUFFIXES_SHIFT = 2;

  /** A part of the file. It is empty if the partition does without it. */
  public record Extent(long at, int length) {
    public long end() {
      return at + length;
    }

    public Extent then(int nextLength) {
      return new Extent(end(), nextLength);
    }
  }

  public long endOrdinal() {
    return firstOrdinal + terms;
  }

  /** Whether there is a permuterm index. A small partition has none, and is scanned. */
  public boolean isIndexed() {
    return permuterm.length > 0;
  }

  /** Whether all its terms are plainly greater than any with a prefix. False says nothing. */
  public boolean liesAbove(BytesRef prefix) {
    return lowerBound.compareTo(prefix) > 0 && !StringHelper.startsWith(lowerBound, prefix);
  }

  CostModel costs(boolean paged) {
    return new CostModel(
        terms, rows, suffixBytes, permuterm.length, suffixes == Suffixes.WALKED, paged);
  }

  Extent blockAt(FileView in, int number) throws IOException {
    if (terms <= KeyBlock.SIZE) {
      return blocks;
    }
    long offsets = in.random().readLong(offsetsAt + (long) number * Integer.BYTES);
    return new Extent(blocks.at + (int) offsets, (int) (offsets >>> 32) - (int) offsets);
  }

  public void write(DataOutput out) throws IOException {
    writeBytes(lowerBound, out);
    out.writeVInt(terms);
    out.writeVInt(rows);
    out.writeVInt(suffixBytes);
    int flags = (wellFormed ? WELL_FORMED : 0) | (isIndexed() ? INDEXED : 0);
    out.writeByte((byte) ((Suffixes.WRITTEN.indexOf(suffixes) << SUFFIXES_SHIFT) | flags));
    out.writeVLong(phrases.at);
    if (suffixes == Suffixes.PHRASES) {
      out.writeVInt(phraseCount);
      out.writeVInt(phrases.length);
    }
    out.writeVInt(blocks.length);
    if (terms > KeyBlock.SIZE) {
      out.writeVInt(separators.length);
    }
    if (isIndexed()) {
      out.writeVInt(permuterm.length);
      out.writeByte((byte) blockShift);
      out.writeVInt(sampleSpacing == Samples.NONE ? 0 : sampleSpacing);
    }
  }

  static Partition read(DataInput in, long firstOrdinal) throws IOException {
    BytesRef lowerBound = readBytes(in);
    int terms = in.readVInt();
    int rows = in.readVInt();
    int suffixBytes = in.readVInt();
    int flags = in.readByte();
    Suffixes suffixes = Suffixes.WRITTEN.get(flags >> SUFFIXES_SHIFT);
    boolean indexed = (flags & INDEXED) != 0;
    boolean hasTree = terms > KeyBlock.SIZE;
    long at = in.readVLong();
    int phraseCount = suffixes == Suffixes.PHRASES ? in.readVInt() : 0;
    Extent phrases = new Extent(at, phraseCount > 0 ? in.readVInt() : 0);
    Extent blocks = phrases.then(in.readVInt());
    Extent shortest = blocks.then(hasTree ? KeyBlock.blocks(terms) : 0);
    Extent separators = shortest.then(hasTree ? in.readVInt() : 0);
    Extent permuterm = separators.then(indexed ? in.readVInt() : 0);
    return new Partition(
        Dictionary.VERSION,
        firstOrdinal,
        lowerBound,
        terms,
        rows,
        suffixBytes,
        (flags & WELL_FORMED) != 0,
        suffixes,
        phraseCount,
        indexed ? in.readByte() : 0,
        indexed ? readSpacing(in) : Samples.NONE,
        phrases,
        blocks,
        shortest,
        separators,
        permuterm,
        permuterm.end());
  }

  private static int readSpacing(DataInput in) throws IOException {
    int spacing = in.readVInt();
    return spacing == 0 ? Samples.NONE : spacing;
  }

  public static void writeBytes(BytesRef bytes, DataOutput out) throws IOException {
    out.writeVInt(bytes.length);
    out.writeBytes(bytes.bytes, bytes.offset, bytes.length);
  }

  static BytesRef readBytes(DataInput in) throws IOException {
    byte[] bytes = new byte[in.readVInt()];
    in.readBytes(bytes, 0, bytes.length);
    return new BytesRef(bytes);
  }

  /** Copies at most {@code length} leading bytes of a term, and no more than a bound may have. */
  public static BytesRef head(BytesRef term, int length) {
    int kept = Math.min(Math.min(term.length, length), MAX_BOUND_LENGTH);
    return BytesRef.deepCopyOf(new BytesRef(term.bytes, term.offset, kept));
  }
}
