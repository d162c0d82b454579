package dev.lucenecpi.store;

import dev.lucenecpi.cost.CostModel;
import dev.lucenecpi.permuterm.Permuterm;
import java.io.IOException;
import java.lang.ref.SoftReference;
import org.apache.lucene.index.CorruptIndexException;
import org.jspecify.annotations.Nullable;

/**
 * Suffixes that are extracted from the permuterm index. Each is walked on its own until the walks
 * in a partition have cost what decoding all of it would; then all of it is decoded.
 */
final class WalkedSuffixes extends BufferedSuffixes {
  /** Every suffix of a partition, and where each block's begin. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
  private record Decoded(byte[] suffixes, int[] blockStarts) {}

  private static final SoftReference<Decoded> NOTHING = new SoftReference<>(null);

  private final FileView in;
  private final PartitionCursor owner;
  private final WalkingSearch search = new WalkingSearch(this);
  private long firstOrdinal = -1;

  /** Soft, because a query may keep a thousand enums waiting, each in the middle of a partition. */
  private SoftReference<Decoded> kept = NOTHING;

  private long stepsUntilDecoding;

  WalkedSuffixes(FileView in, PartitionCursor owner) {
    this.in = in;
    this.owner = owner;
  }

  @Override
  boolean holdsAll() {
    return true;
  }

  @Override
  void expect(Partition partition, double share) {
    CostModel costs = partition.costs(in.isPaged());
    if (firstOrdinal != partition.firstOrdinal()) {
      firstOrdinal = partition.firstOrdinal();
      release();
      stepsUntilDecoding = (long) (costs.decoding() / costs.lfStep());
    }
    if (costs.decoding() < share * partition.suffixBytes() * costs.lfStep()) {
      stepsUntilDecoding = 0;
    }
  }

  @Override
  void release() {
    kept = NOTHING;
  }

  @Override
  int firstByte(KeyBlock block, int index, int from, boolean needed) throws IOException {
    return block.isFlagged() && index > 0
        ? branch(block, index)
        : super.firstByte(block, index, from, needed);
  }

  /** The first byte of any suffix but the first, in a flagged block. */
  static int branch(KeyBlock block, int index) throws IOException {
    return block.bodyByte(index - 1);
  }

  /** Returns the permuterm index, to a caller who will take about so many steps in it. */
  Permuterm walk(int steps) throws IOException {
    stepsUntilDecoding -= steps;
    return owner.permuterm();
  }

  @Override
  void decode(KeyBlock block, int wanted) throws IOException {
    int[] bounds = buffer.bounds;
    if (stepsUntilDecoding <= 0) {
      Decoded all = kept.get();
      if (all == null) {
        all = decodeAll(owner.partition());
        kept = new SoftReference<>(all);
      }
      int start = all.blockStarts[block.number()];
      System.arraycopy(all.suffixes, start, buffer.suffixes.bytes, 0, bounds[block.count()]);
      decoded = -1;
      return;
    }
    for (int left = wanted; left != 0; left &= left - 1) {
      int index = Integer.numberOfTrailingZeros(left);
      int length = bounds[index + 1] - bounds[index];
      int position = (block.number() << KeyBlock.SHIFT) + index;
      walk(length).extract(position, length, buffer.suffixes.bytes, bounds[index + 1]);
    }
    decoded |= wanted;
  }

  private Decoded decodeAll(Partition partition) throws IOException {
    int[] bounds = new int[partition.terms() + 1];
    int[] blockStarts = new int[KeyBlock.blocks(partition.terms())];
    KeyBlock block = new KeyBlock(in);
    DecodedBlock lengths = new DecodedBlock();
    for (int number = 0, position = 0; number < blockStarts.length; number++) {
      block.open(partition.blockAt(in, number), number, partition.terms(), block.source());
      lengths.unpack(block);
      blockStarts[number] = bounds[position];
      for (int index = 0; index < block.count(); index++) {
        bounds[++position] = blockStarts[number] + lengths.bounds[index + 1];
      }
      if (bounds[position] > partition.suffixBytes()) {
        throw new CorruptIndexException("terms are longer than their partition", in.toString());
      }
    }
    byte[] suffixes = new byte[partition.suffixBytes()];
    owner.permuterm().decode().extract(bounds, suffixes);
    return new Decoded(suffixes, blockStarts);
  }

  @Override
  @Nullable WalkingSearch walkingSearch() {
    return stepsUntilDecoding > 0 ? search : null;
  }
}
