package dev.lucenecpi.cli.bench;

import dev.lucenecpi.benchmarks.Tuning;
import dev.lucenecpi.benchmarks.paper.PaperTables;
import dev.lucenecpi.cli.source.TermSource;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code cpi bench paper}. */
@Command(
    name = "paper",
    sortOptions = false,
    description = {
      "Repeats Tables 2 and 3 of the permuterm paper on your terms.",
      "Prints size beside front coding, gzip and bzip2, and the time for each byte of a"
          + " prefix*suffix pattern, for several block sizes."
    })
final class PaperCommand extends Measurement {
  @Mixin private TermSource source = new TermSource();

  @Option(
      names = "--block-sizes",
      split = ",",
      paramLabel = "SYMBOLS",
      description = "A CPI index is built for each. Default: ${DEFAULT-VALUE}.")
  private List<Integer> blockSizes = List.of(256, 1024, 4096, 8192);

  @Option(
      names = "--partition-size",
      paramLabel = "BYTES",
      description = TuningOptions.PARTITION_HELP)
  private int partitionSize = Tuning.DEFAULT.partitionSize();

  @Option(
      names = "--lengths",
      split = ",",
      paramLabel = "BYTES",
      description =
          "Lengths of the prefix and of the suffix. Default: a sixth and a half of the median"
              + " term.")
  private List<Integer> lengths = List.of();

  @Mixin private PaceOptions pace = new PaceOptions();

  @Override
  void measure(Path temp) throws IOException {
    PaperTables tables = configure(() -> new PaperTables(tunings(), lengths, pace.pace(), seed));
    print(tables.run(termsOf(source), temp, this::startStage));
  }

  private List<Tuning> tunings() {
    return blockSizes.stream().map(blockSize -> new Tuning(blockSize, partitionSize)).toList();
  }
}
