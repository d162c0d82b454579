package dev.lucenecpi.store;

import dev.lucenecpi.cost.CostModel;
import java.io.IOException;
import java.util.List;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;

/**
 * What a reader keeps on heap about a range of ordinals that is stored and indexed on its own.
 *
 * @param lowerBound a prefix of the first term; above all earlier terms, unless it is as long as
 *     {@link #MAX_BOUND_LENGTH}
 * @param rows the bytes of the terms, and one more for each
 * @param suffixBytes the bytes that terms do not share with the term before
 * @param wellFormed whether every term is well-formed UTF-8
 * @param blockShift of the permuterm index's rank blocks
 * @param sampleShift of its samples
 * @lucene.internal
 */
public record Partition(
    long firstOrdinal,
    BytesRef lowerBound,
    int terms,
    int rows,
    int suffixBytes,
    boolean wellFormed,
    Suffixes suffixes,
    int blockShift,
    int sampleShift,
    Extent blocks,
    Extent phrases,
    Extent shortest,
    Extent permuterm,
    long offsetsAt) {

  /** Keeps the heap small where terms share very long prefixes. */
  public static final int MAX_BOUND_LENGTH = 128;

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
    return new CostModel(terms, rows, suffixBytes, suffixes == Suffixes.WALKED, paged);
  }

  public void write(DataOutput out) throws IOException {
    writeBytes(lowerBound, out);
    out.writeVInt(terms);
    out.writeVInt(rows);
    out.writeVInt(suffixBytes);
    out.writeByte((byte) ((Suffixes.WRITTEN.indexOf(suffixes) << 1) | (wellFormed ? 1 : 0)));
    out.writeVLong(blocks.at);
    for (Extent part : List.of(blocks, phrases, shortest, permuterm)) {
      out.writeVInt(part.length);
    }
    if (isIndexed()) {
      out.writeByte((byte) blockShift);
      out.writeByte((byte) sampleShift);
    }
  }

  static Partition read(DataInput in, long firstOrdinal) throws IOException {
    BytesRef lowerBound = readBytes(in);
    int terms = in.readVInt();
    int rows = in.readVInt();
    int suffixBytes = in.readVInt();
    int flags = in.readByte();
    Extent blocks = new Extent(in.readVLong(), in.readVInt());
    Extent phrases = blocks.then(in.readVInt());
    Extent shortest = phrases.then(in.readVInt());
    Extent permuterm = shortest.then(in.readVInt());
    return new Partition(
        firstOrdinal,
        lowerBound,
        terms,
        rows,
        suffixBytes,
        (flags & 1) == 1,
        Suffixes.WRITTEN.get(flags >> 1),
        permuterm.length > 0 ? in.readByte() : 0,
        permuterm.length > 0 ? in.readByte() : 0,
        blocks,
        phrases,
        shortest,
        permuterm,
        permuterm.end());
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
