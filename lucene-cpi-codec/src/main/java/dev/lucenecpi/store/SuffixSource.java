package dev.lucenecpi.store;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads one kind of {@link Suffixes}: the one seam between the two formats. */
interface SuffixSource {
  /** Prepares for the blocks of a partition, of which at least a share will be read in order. */
  default void open(Partition partition, double share) {}

  /** Lets go of what was decoded for the open partition. */
  default void release() {}

  /** Makes at least one key's suffix available in its block. */
  void fetch(KeyBlock block, int index) throws IOException;

  /** Returns a way to search a block without fetching suffixes, if that is quicker just now. */
  default @Nullable WalkingSearch walkingSearch() throws IOException {
    return null;
  }
}
