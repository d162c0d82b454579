package dev.lucenecpi.store;

import dev.lucenecpi.cost.CostModel;
import dev.lucenecpi.permuterm.Permuterm;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.util.Objects;
import org.apache.lucene.index.CorruptIndexException;
import org.jspecify.annotations.Nullable;

/**
 * Suffixes that are extracted from the permuterm index. Each is walked on its own until the walks
 * in a partition have cost what decoding all of it would; then all of it is decoded.
 */
final class WalkedSuffixes implements SuffixSource {

  /** Every suffix of a partition, and where each block's begin. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
  private record Decoded(byte[] suffixes, int[] blockStarts) {}

  private static final SoftReference<Decoded> NOTHING = new SoftReference<>(null);

  private final FileView in;
  private final PermutermSource permuterms;

  private @Nullable Partition partition;
  private @Nullable WalkingSearch search;

  /** Soft, because a query may keep a thousand enums waiting, each in the middle of a partition. */
  private SoftReference<Decoded> kept = NOTHING;

  private long stepsUntilDecoding;

  WalkedSuffixes(FileView in, PermutermSource permuterms) {

    this.in = in;
    this.permuterms = permuterms;
  }

  @Override
  public void open(Partition next, double share) {
    CostModel costs = next.costs(in.isPaged());
    if (partition == null || partition.firstOrdinal() != next.firstOrdinal()) {
      partition = next;
      release();
      search = null;
      stepsUntilDecoding = (long) (costs.decoding() / costs.lfStep());
    }
    if (costs.decoding() < share * next.suffixBytes() * costs.lfStep()) {
      stepsUntilDecoding = 0;
    }
  }

  @Override
  public void release() {
    kept = NOTHING;
  }

  @Override
  public void fetch(KeyBlock block, int index) throws IOException {
    Partition current = Objects.requireNonNull(partition);
    if (stepsUntilDecoding <= 0) {
      Decoded decoded = kept.get();
      if (decoded == null) {
        decoded = decode(current);
        kept = new SoftReference<>(decoded);
      }
      int length = block.bounds[block.count];
      System.arraycopy(
          decoded.suffixes, decoded.blockStarts[block.number], block.makeRoom(), 0, length);
      block.filled = length;
      return;
    }
    int ordinal = (block.number << KeyBlock.SHIFT) + index;
    int length = block.suffixLength(index);
    permuterms.of(current).extract(ordinal, length, block.makeRoom(), block.bounds[index + 1]);
    block.walked |= 1 << index;
    stepsUntilDecoding -= length;
  }

  private Decoded decode(Partition current) throws IOException {
    int[] bounds = new int[current.terms() + 1];
    int[] blockStarts = new int[KeyBlock.blocks(current.terms())];
    KeyBlock block = new KeyBlock();
    for (int number = 0, ordinal = 0; number < blockStarts.length; number++) {
      block.read(in, current.blocks().at(), current.offsetsAt(), current.terms(), number, false);
      blockStarts[number] = bounds[ordinal];
      for (int index = 0; index < block.count; index++) {
        bounds[++ordinal] = blockStarts[number] + block.bounds[index + 1];
      }
      if (bounds[ordinal] > current.suffixBytes()) {
        throw new CorruptIndexException("terms are longer than their partition", in.toString());
      }
    }
    byte[] suffixes = new byte[current.suffixBytes()];
    permuterms.of(current).decode().extract(bounds, suffixes);
    return new Decoded(suffixes, blockStarts);
  }

  @Override
  public @Nullable WalkingSearch walkingSearch() throws IOException {
    Partition current = Objects.requireNonNull(partition);
    Permuterm permuterm = permuterms.of(current);
    if (search == null) {
      search = new WalkingSearch(permuterm);
    }
    stepsUntilDecoding -= search.takeSteps();
    return stepsUntilDecoding > 0 ? search : null;
  }
}
