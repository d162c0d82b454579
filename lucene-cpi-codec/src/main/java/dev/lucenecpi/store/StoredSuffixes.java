package dev.lucenecpi.store;

import java.io.IOException;
import org.apache.lucene.util.BytesRef;

/** Suffixes that their blocks hold. */
final class StoredSuffixes implements SuffixSource {
  static final StoredSuffixes INSTANCE = new StoredSuffixes();

  private StoredSuffixes() {}

  @Override
  public void open(Partition partition, double share) {}

  @Override
  public void release() {}

  @Override
  public void fetch(KeyBlock block, int index) throws IOException {
    block.fetchStored();
  }

  @Override
  public int find(KeyBlock block, int from, BytesRef target, int matched) {
    return COMPARE;
  }

  @Override
  public double scanCost(Partition partition, double share) {
    return share * partition.suffixBytes() * ReadCosts.STORED_BYTE;
  }

  @Override
  public double termCost(Partition partition) {
    return scanCost(partition, (double) KeyBlock.SIZE / partition.terms());
  }
}
