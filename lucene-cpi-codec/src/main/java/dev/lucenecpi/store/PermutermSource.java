package dev.lucenecpi.store;

import dev.lucenecpi.permuterm.Permuterm;
import java.io.IOException;
import org.apache.lucene.store.IndexInput;
import org.jspecify.annotations.Nullable;

/** One thread's permuterm cursor, made on first use and moved from partition to partition. */
final class PermutermSource {
  private final IndexInput file;
  private final int blockShift;
  private @Nullable Permuterm permuterm;
  private long openedAt = -1;

  PermutermSource(IndexInput file, int blockShift) {
    this.file = file;
    this.blockShift = blockShift;
  }

  Permuterm of(Partition partition) throws IOException {
    if (permuterm == null) {
      permuterm = new Permuterm(file.randomAccessSlice(0, file.length()));
    }
    if (partition.permutermAt() != openedAt) {
      openedAt = -1;
      permuterm.open(partition.permutermAt(), partition.terms(), partition.rows(), blockShift);
      openedAt = partition.permutermAt();
    }
    return permuterm;
  }
}
