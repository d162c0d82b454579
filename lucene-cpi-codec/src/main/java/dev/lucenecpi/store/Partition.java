package dev.lucenecpi.store;

import dev.lucenecpi.bytes.Grams;
import dev.lucenecpi.cost.CostModel;
import dev.lucenecpi.permuterm.Samples;
import java.io.IOException;
import org.apache.lucene.index.CorruptIndexException;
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
 * @lucene.internal
 */
public record Partition(
    int version,
    long firstOrdinal,
    BytesRef lowerBound,
    Content content,
    Blocks blocks,
    Index index,
    Sets sets) {

  /** Keeps the heap small where terms share very long prefixes. */
  public static final int MAX_BOUND_LENGTH = 128;

  /** In {@link Blocks#shortest}, this stands for as many characters or more. */
  public static final int LONGEST_SHORTEST = 255;

  private static final int WELL_FORMED = 1;
  private static final int INDEXED = 2;
  private static final int SUFFIXES_SHIFT = 2;
  private static final int SUFFIXES_MASK = 3;
  private static final int WITH_SETS = 16;
  private static final int NO_LOOKALIKES = 32;

  /** A part of the file. It is empty if the partition does without it. */
  public record Extent(long at, int length) {
    public long end() {
      return at + length;
    }

    public Extent then(int nextLength) {
      return new Extent(end(), nextLength);
    }
  }

  /**
   * What is known of the terms.
   *
   * @param rows their bytes, and one more for each
   * @param suffixBytes the bytes that they do not share with the term before
   * @param wellFormed whether all are well-formed UTF-8
   * @param noLookalikes whether it is known that none holds a {@linkplain Grams lookalike}
   */
  public record Content(
      int terms, int rows, int suffixBytes, boolean wellFormed, boolean noLookalikes) {
    public Content {
      assert terms > 0 && suffixBytes <= rows - terms;
    }
  }

  /**
   * The key blocks, and what it takes to find and read one.
   *
   * @param shortest the characters of each block's shortest term, a byte each
   * @param offsetsAt where the offsets of the blocks and of their end are, if there are several
   */
  public record Blocks(
      Suffixes suffixes,
      int phraseCount,
      Extent phrases,
      Extent keys,
      Extent shortest,
      Extent separators,
      long offsetsAt) {}

  /** The permuterm index, with the size of its rank blocks and the spacing of its samples. */
  public record Index(Extent extent, int blockShift, int sampleSpacing) {
    public static Index none(long at) {
      return new Index(new Extent(at, 0), 0, Samples.NONE);
    }
  }

  /** The {@link BlockSets}: so many stored ones, for 2 ^ {@code bucketBits} buckets. */
  public record Sets(Extent extent, int bucketBits, int count) {
    public static Sets none(long at) {
      return new Sets(new Extent(at, 0), 0, 0);
    }

    public static Sets of(long at, int bucketBits, int count, int blocks) {
      return new Sets(
          new Extent(at, BlockSets.bytes(bucketBits, count, blocks)), bucketBits, count);
    }
  }

  public Partition {
    assert blocks.suffixes != Suffixes.WALKED || index.extent.length > 0 : "the terms are nowhere";
  }

  public int terms() {
    return content.terms;
  }

  public int rows() {
    return content.rows;
  }

  public int suffixBytes() {
    return content.suffixBytes;
  }

  public boolean wellFormed() {
    return content.wellFormed;
  }

  public Suffixes suffixes() {
    return blocks.suffixes;
  }

  public int blockCount() {
    return KeyBlock.blocks(terms());
  }

  public long endOrdinal() {
    return firstOrdinal + terms();
  }

  public boolean hasSets() {
    return sets.count > 0;
  }

  /** The bytes of all parts but the offsets. */
  public int bytes() {
    return blocks.phrases.length
        + blocks.keys.length
        + blocks.shortest.length
        + blocks.separators.length
        + index.extent.length
        + sets.extent.length;
  }

  /** Whether there is a permuterm index. A small partition has none, and is scanned. */
  public boolean isIndexed() {
    return index.extent.length > 0;
  }

  /** Whether all its terms are plainly greater than any with a prefix. False says nothing. */
  public boolean liesAbove(BytesRef prefix) {
    return lowerBound.compareTo(prefix) > 0 && !StringHelper.startsWith(lowerBound, prefix);
  }

  CostModel costs(boolean paged) {
    return new CostModel(
        terms(), rows(), suffixBytes(), index.extent.length, suffixes() == Suffixes.WALKED, paged);
  }

  Extent blockAt(FileView in, int number) throws IOException {
    if (terms() <= KeyBlock.SIZE) {
      return blocks.keys;
    }
    long offsets = in.random().readLong(blocks.offsetsAt + (long) number * Integer.BYTES);
    int length = (int) (offsets >>> 32) - (int) offsets;
    if (length <= 0 || length > blocks.keys.length) {
      throw new CorruptIndexException(
          "a block of terms claims " + length + " bytes", in.toString());
    }
    return new Extent(blocks.keys.at + (int) offsets, length);
  }

  /** Only the first part's position is written, and only the lengths that a reader cannot tell. */
  public void write(DataOutput out) throws IOException {
    assert partsFollowOneAnother();
    assert blocks.shortest.length == (terms() > KeyBlock.SIZE ? blockCount() : 0);
    assert (suffixes() == Suffixes.PHRASES) == (blocks.phraseCount > 0);
    assert suffixes() != Suffixes.WALKED || !hasSets() : "only stored suffixes have block sets";
    assert lowerBound.length <= MAX_BOUND_LENGTH;
    writeBytes(lowerBound, out);
    out.writeVInt(terms());
    out.writeVInt(rows());
    out.writeVInt(suffixBytes());
    out.writeByte((byte) flags());
    out.writeVLong(blocks.phrases.at);
    if (suffixes() == Suffixes.PHRASES) {
      out.writeVInt(blocks.phraseCount);
      out.writeVInt(blocks.phrases.length);
    }
    out.writeVInt(blocks.keys.length);
    if (terms() > KeyBlock.SIZE) {
      out.writeVInt(blocks.separators.length);
    }
    if (isIndexed()) {
      out.writeVInt(index.extent.length);
      out.writeByte((byte) index.blockShift);
      out.writeVInt(index.sampleSpacing == Samples.NONE ? 0 : index.sampleSpacing);
    }
    if (hasSets()) {
      out.writeByte((byte) sets.bucketBits);
      out.writeVInt(sets.count);
    }
  }

  private boolean partsFollowOneAnother() {
    return blocks.keys.at == blocks.phrases.end()
        && blocks.shortest.at == blocks.keys.end()
        && blocks.separators.at == blocks.shortest.end()
        && index.extent.at == blocks.separators.end()
        && sets.extent.at == index.extent.end()
        && blocks.offsetsAt == sets.extent.end();
  }

  private int flags() {
    return (wellFormed() ? WELL_FORMED : 0)
        | (isIndexed() ? INDEXED : 0)
        | (Suffixes.WRITTEN.indexOf(suffixes()) << SUFFIXES_SHIFT)
        | (hasSets() ? WITH_SETS : 0)
        | (content.noLookalikes ? NO_LOOKALIKES : 0);
  }

  /** Version 3 differs only in never having the last two flags. */
  static Partition read(DataInput in, long firstOrdinal, int version) throws IOException {
    BytesRef lowerBound = readBytes(in);
    int terms = in.readVInt();
    int rows = in.readVInt();
    int suffixBytes = in.readVInt();
    int flags = in.readByte();
    Suffixes suffixes = Suffixes.WRITTEN.get((flags >> SUFFIXES_SHIFT) & SUFFIXES_MASK);
    boolean hasTree = terms > KeyBlock.SIZE;
    long at = in.readVLong();
    int phraseCount = suffixes == Suffixes.PHRASES ? in.readVInt() : 0;
    Extent phrases = new Extent(at, phraseCount > 0 ? in.readVInt() : 0);
    Extent keys = phrases.then(in.readVInt());
    Extent shortest = keys.then(hasTree ? KeyBlock.blocks(terms) : 0);
    Extent separators = shortest.then(hasTree ? in.readVInt() : 0);
    Index index =
        (flags & INDEXED) == 0
            ? Index.none(separators.end())
            : new Index(separators.then(in.readVInt()), in.readByte(), readSpacing(in));
    Sets sets =
        (flags & WITH_SETS) == 0
            ? Sets.none(index.extent.end())
            : Sets.of(index.extent.end(), in.readByte(), in.readVInt(), KeyBlock.blocks(terms));
    return new Partition(
        version,
        firstOrdinal,
        lowerBound,
        new Content(
            terms, rows, suffixBytes, (flags & WELL_FORMED) != 0, (flags & NO_LOOKALIKES) != 0),
        new Blocks(suffixes, phraseCount, phrases, keys, shortest, separators, sets.extent.end()),
        index,
        sets);
  }

  private static int readSpacing(DataInput in) throws IOException {
    int spacing = in.readVInt();
    return spacing == 0 ? Samples.NONE : spacing;
  }

  public static void writeBytes(BytesRef bytes, DataOutput out) throws IOException {
    out.writeVInt(bytes.length);
    out.writeBytes(bytes.bytes, bytes.offset, bytes.length);
  }

  /** Leaves room after the bytes, to compare them with what is {@link Sought}. */
  static BytesRef readBytes(DataInput in) throws IOException {
    int length = in.readVInt();
    BytesRef string = new BytesRef(new byte[length + Long.BYTES], 0, length);
    in.readBytes(string.bytes, 0, length);
    return string;
  }

  /** Copies at most {@code length} leading bytes of a term, and no more than a bound may have. */
  public static BytesRef head(BytesRef term, int length) {
    int kept = Math.min(Math.min(term.length, length), MAX_BOUND_LENGTH);
    return BytesRef.deepCopyOf(new BytesRef(term.bytes, term.offset, kept));
  }
}
