package dev.lucenecpi.store;

import java.io.IOException;
import org.apache.lucene.util.BytesRef;

/** Where the bytes of terms come from: the one seam between the two formats. */
public interface SuffixSource {
  /** From {@link #find}: there is no quicker way than to fetch suffixes and compare them. */
  int COMPARE = -2;

  /** Prepares for the blocks of a partition, of which at least a share will be read in order. */
  void open(Partition partition, double share);

  /** Lets go of what was decoded for the open partition. */
  void release();

  /** Makes at least one key's suffix available in its block. */
  void fetch(KeyBlock block, int index) throws IOException;

  /**
   * Returns the target's index in a block, -1 if it is not there, or {@link #COMPARE}. It is not
   * before index {@code from}, and the key before that has {@code matched} bytes of it.
   */
  int find(KeyBlock block, int from, BytesRef target, int matched) throws IOException;

  /** The {@link ReadCosts cost} of fetching every suffix of a share of a partition's terms. */
  double scanCost(Partition partition, double share);

  /** The {@link ReadCosts cost} of fetching one term on its own. */
  double termCost(Partition partition);
}
