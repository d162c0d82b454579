package dev.lucenecpi.cli.bench;

import dev.lucenecpi.benchmarks.Tuning;
import dev.lucenecpi.cli.index.ScanBelowOption;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The knobs of the permuterm formats. A picocli mixin. */
final class TuningOptions {
  static final String PARTITION_HELP = "Bytes of terms in a partition. Default: ${DEFAULT-VALUE}.";

  @Mixin private SizeOptions sizes = new SizeOptions();
  @Mixin private ScanBelowOption scanBelow = new ScanBelowOption();

  @Option(
      names = "--sample-every",
      paramLabel = "ROWS",
      description =
          "Rows from one sample to the next. Fewer locate faster, and take more room. Default: each"
              + " format's own.")
  private @Nullable Integer sampleEvery;

  Tuning tuning() {
    return tuning(false);
  }

  Tuning tuning(boolean cpiSharesDocValues) {
    Tuning sized = sizes.tuning();
    return new Tuning(
        sized.blockSize(),
        sized.partitionSize(),
        scanBelow.bytes(),
        sampleEvery == null ? OptionalInt.empty() : OptionalInt.of(sampleEvery),
        cpiSharesDocValues);
  }
}
