package dev.lucenecpi.cli.bench;

import dev.lucenecpi.benchmarks.Tuning;
import picocli.CommandLine.Option;

/** The knobs of the permuterm formats. A picocli mixin. */
final class TuningOptions {
  static final String PARTITION_HELP = "Bytes of terms in a partition. Default: ${DEFAULT-VALUE}.";

  @Option(
      names = "--block-size",
      paramLabel = "SYMBOLS",
      description = "Symbols in a rank block. Default: ${DEFAULT-VALUE}.")
  private int blockSize = Tuning.DEFAULT.blockSize();

  @Option(names = "--partition-size", paramLabel = "BYTES", description = PARTITION_HELP)
  private int partitionSize = Tuning.DEFAULT.partitionSize();

  Tuning tuning() {
    return new Tuning(blockSize, partitionSize);
  }
}
