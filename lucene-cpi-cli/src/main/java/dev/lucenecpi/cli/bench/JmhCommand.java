package dev.lucenecpi.cli.bench;

import dev.lucenecpi.benchmarks.jmh.Microbenchmarks;
import dev.lucenecpi.cli.source.TermSource;
import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code cpi bench jmh}. */
@Command(
    name = "jmh",
    sortOptions = false,
    description = "Times the primitives of one partition of your terms with JMH.")
final class JmhCommand extends Measurement {
  @Mixin private TermSource source = new TermSource();

  @Option(
      names = "--only",
      paramLabel = "REGEX",
      description =
          "Only the benchmarks whose name holds a match: rank, backPerm, locate, extract, decode,"
              + " construct.")
  private Pattern names = Pattern.compile("");

  @Option(
      names = "--forks",
      paramLabel = "N",
      description = "JVMs for each benchmark. Default: ${DEFAULT-VALUE}.")
  private int forks = 1;

  @Option(
      names = "--iterations",
      paramLabel = "N",
      description = "Iterations to warm up, and again to measure. Default: ${DEFAULT-VALUE}.")
  private int iterations = 5;

  @Option(
      names = "--millis",
      paramLabel = "MS",
      description = "The length of an iteration. Default: ${DEFAULT-VALUE}.")
  private int millis = 300;

  @Mixin private SizeOptions tuning = new SizeOptions();

  @Override
  void measure(Path temp) throws IOException {
    Microbenchmarks benchmarks =
        configure(
            () -> new Microbenchmarks(names, tuning.tuning(), forks, iterations, millis, seed));
    print(benchmarks.run(termsOf(source), temp, this::startStage));
  }
}
