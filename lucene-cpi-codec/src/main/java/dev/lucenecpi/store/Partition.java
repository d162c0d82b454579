package dev.lucenecpi.store;

import java.io.IOException;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.util.BytesRef;

/**
 * What a reader keeps on heap about a range of ordinals that has a permuterm index of its own.
 *
 * @param lowerBound a prefix of the first term; above all earlier terms, unless it is as long as
 *     {@link #MAX_BOUND_LENGTH}
 * @param rows the bytes of the terms, and one more for each
 * @param suffixBytes the bytes that terms do not share with the term before
 * @param wellFormed whether every term is well-formed UTF-8
 * @param blocksAt where the term blocks start
 * @param offsetsAt where the table of their offsets starts
 * @param permutermAt where the permuterm index starts
 */
public record Partition(
    long firstOrdinal,
    BytesRef lowerBound,
    int terms,
    int rows,
    int suffixBytes,
    boolean wellFormed,
    long blocksAt,
    long offsetsAt,
    long permutermAt) {

  /** Keeps the heap small where terms share very long prefixes. */
  public static final int MAX_BOUND_LENGTH = 128;

  public long endOrdinal() {
    return firstOrdinal + terms;
  }

  void write(DataOutput out) throws IOException {
    writeBytes(lowerBound, out);
    out.writeVInt(terms);
    out.writeVInt(rows);
    out.writeVInt(suffixBytes);
    out.writeByte((byte) (wellFormed ? 1 : 0));
    out.writeVLong(blocksAt);
    out.writeVLong(offsetsAt - blocksAt);
    out.writeVLong(permutermAt - offsetsAt);
  }

  static Partition read(DataInput in, long firstOrdinal) throws IOException {
    BytesRef lowerBound = readBytes(in);
    int terms = in.readVInt();
    int rows = in.readVInt();
    int suffixBytes = in.readVInt();
    boolean wellFormed = in.readByte() == 1;
    long blocksAt = in.readVLong();
    long offsetsAt = blocksAt + in.readVLong();
    long permutermAt = offsetsAt + in.readVLong();
    return new Partition(
        firstOrdinal,
        lowerBound,
        terms,
        rows,
        suffixBytes,
        wellFormed,
        blocksAt,
        offsetsAt,
        permutermAt);
  }

  static void writeBytes(BytesRef bytes, DataOutput out) throws IOException {
    out.writeVInt(bytes.length);
    out.writeBytes(bytes.bytes, bytes.offset, bytes.length);
  }

  static BytesRef readBytes(DataInput in) throws IOException {
    byte[] bytes = new byte[in.readVInt()];
    in.readBytes(bytes, 0, bytes.length);
    return new BytesRef(bytes);
  }

  /** Copies at most {@code length} leading bytes of a term. */
  static BytesRef head(BytesRef term, int length) {
    return BytesRef.deepCopyOf(
        new BytesRef(term.bytes, term.offset, Math.min(term.length, length)));
  }
}
