package dev.lucenecpi.store;

import dev.lucenecpi.permuterm.Permuterm;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** One thread's permuterm cursor, made on first use and moved from partition to partition. */
final class PermutermSource {
  private final FileView in;
  private @Nullable Permuterm permuterm;
  private long openedAt = -1;

  PermutermSource(FileView in) {
    this.in = in;
  }

  Permuterm of(Partition partition) throws IOException {
    if (permuterm == null) {
      permuterm = new Permuterm(in.random());
    }
    long at = partition.permuterm().at();
    if (at != openedAt) {
      openedAt = -1;
      permuterm.open(
          at, partition.terms(), partition.rows(), partition.blockShift(), partition.sampleShift());
      openedAt = at;
    }
    return permuterm;
  }
}
