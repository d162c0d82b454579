package dev.lucenecpi.store;

import dev.lucenecpi.permuterm.Samples;
import java.io.IOException;
import org.apache.lucene.store.ByteArrayDataInput;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.compress.LZ4;

/** All that is particular to version 1 of the file format, which is only read. */
final class Version1 {
  /** Decompresses a block's suffixes all at once. */
  static final SuffixSource LZ4_SUFFIXES =
      new PlainSuffixes() {
        @Override
        public void fetch(KeyBlock block, int index) throws IOException {
          ByteArrayDataInput coded = new ByteArrayDataInput(block.raw);
          coded.setPosition(block.bodyAt);
          block.filled = LZ4.decompress(coded, block.bounds[block.count], block.makeRoom(), 0);
        }
      };

  private Version1() {}

  static Dictionary read(String field, IndexInput file, DataInput meta) throws IOException {
    Suffixes suffixes = meta.readByte() == 1 ? Suffixes.LZ4 : Suffixes.WALKED;
    int blockShift = meta.readByte();
    return new Dictionary(
        field, file, meta, (in, firstOrdinal) -> read(in, firstOrdinal, suffixes, blockShift));
  }

  private static Partition read(DataInput in, long firstOrdinal, Suffixes suffixes, int blockShift)
      throws IOException {
    BytesRef lowerBound = Partition.readBytes(in);
    int terms = in.readVInt();
    int rows = in.readVInt();
    int suffixBytes = in.readVInt();
    boolean wellFormed = in.readByte() == 1;
    Partition.Extent blocks = new Partition.Extent(in.readVLong(), in.readVInt());
    Partition.Extent offsets = blocks.then(in.readVInt());
    return new Partition(
        firstOrdinal,
        lowerBound,
        terms,
        rows,
        suffixBytes,
        wellFormed,
        suffixes,
        blockShift,
        Samples.NONE,
        blocks,
        blocks.then(0),
        blocks.then(0),
        offsets.then(1), // Its length was not recorded, and only its start is needed.
        offsets.at());
  }
}
