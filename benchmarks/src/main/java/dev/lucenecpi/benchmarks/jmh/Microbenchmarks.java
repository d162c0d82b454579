package dev.lucenecpi.benchmarks.jmh;

import dev.lucenecpi.benchmarks.Machine;
import dev.lucenecpi.benchmarks.MarkdownTable;
import dev.lucenecpi.benchmarks.Tuning;
import dev.lucenecpi.measure.Units;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.lucene.util.BytesRef;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Runs {@link PartitionBenchmark} on one partition of some terms.
 *
 * @param names finds the names of the benchmarks to run
 * @param forks JVMs for each benchmark; 0 runs it in this one
 * @param iterations measured in each JVM, after as many to warm up
 */
public record Microbenchmarks(
    Pattern names, Tuning tuning, int forks, int iterations, int millis, long seed) {

  /** From Java 24 on, each fork would warn that JMH uses Unsafe. */
  private static final String[] FORK_FLAGS =
      Runtime.version().feature() < 24
          ? new String[0]
          : new String[] {"--sun-misc-unsafe-memory-access=allow"};

  private enum Operation {
    RANK("rank", "a row's symbol and rank", false),
    BACK_PERM(
        "backPerm", "a substring of up to " + PartitionBenchmark.PATTERN_BYTES + " bytes", false),
    LOCATE("locate", "a row, to its term's ordinal", false),
    EXTRACT("extract", "a whole term", false),
    DECODE("decode", "a symbol of the whole transform", true),
    CONSTRUCT("construct", "a symbol of the whole partition", true);

    private final String method;
    private final String unit;
    private final boolean perSymbol;

    Operation(String method, String unit, boolean perSymbol) {
      this.method = method;
      this.unit = unit;
      this.perSymbol = perSymbol;
    }
  }

  public Microbenchmarks {
    if (forks < 0 || iterations < 1 || millis < 1) {
      throw new IllegalArgumentException(
          "forks must be at least 0, iterations and millis at least 1");
    }
    List<String> all = Arrays.stream(Operation.values()).map(each -> each.method).toList();
    if (all.stream().noneMatch(names.asPredicate())) {
      throw new IllegalArgumentException(
          "no benchmark matches " + names + "; they are " + String.join(", ", all));
    }
  }

  /** Measures on sorted, distinct terms, with files in {@code work}, and returns the report. */
  public String run(List<BytesRef> terms, Path work, Consumer<String> progress) throws IOException {
    List<BytesRef> partition = middlePartition(terms);
    long symbols = partition.stream().mapToLong(term -> term.length + 1).sum();
    if (symbols == partition.size()) {
      throw new IOException("the only term is empty, so there is nothing to search");
    }
    Path file = work.resolve("terms");
    TermsFile.write(partition, file);
    MarkdownTable table = new MarkdownTable(List.of("Benchmark", "Time", "99.9% error", "For"));
    for (Operation operation : Operation.values()) {
      if (names.matcher(operation.method).find()) {
        progress.accept("Timing " + operation.method);
        Result<?> nanos = measure(operation, file);
        double units = operation.perSymbol ? (double) symbols : 1;
        double error = nanos.getScoreError() / units;
        table.add(
            List.of(
                operation.method,
                Units.nanos(nanos.getScore() / units),
                Double.isNaN(error) ? "" : "± " + Units.nanos(error),
                operation.unit));
      }
    }
    return Units.format(
        "One partition of %,d terms and %,d symbols, in blocks of %d.\n%s.\n\n%s",
        partition.size(), symbols, tuning.blockSize(), Machine.describe(), table);
  }

  /** Grows from the middle, since the first terms in byte order are seldom typical. */
  private List<BytesRef> middlePartition(List<BytesRef> terms) {
    int from = terms.size() / 2;
    int to = from;
    for (long symbols = 0; symbols < tuning.partitionSize() && to - from < terms.size(); ) {
      symbols += 1 + terms.get(to < terms.size() ? to++ : --from).length;
    }
    return terms.subList(from, to);
  }

  private Result<?> measure(Operation operation, Path termsFile) throws IOException {
    Options options =
        new OptionsBuilder()
            .include(PartitionBenchmark.class.getSimpleName() + "\\." + operation.method + "$")
            .param("termsFile", termsFile.toString())
            .param("blockSize", Integer.toString(tuning.blockSize()))
            .param("seed", Long.toString(seed))
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.NANOSECONDS)
            .forks(forks)
            .jvmArgsAppend(FORK_FLAGS)
            .warmupIterations(iterations)
            .warmupTime(TimeValue.milliseconds(millis))
            .measurementIterations(iterations)
            .measurementTime(TimeValue.milliseconds(millis))
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .build();
    try {
      return new Runner(options).runSingle().getPrimaryResult();
    } catch (RunnerException e) {
      throw new IllegalStateException("JMH could not run " + operation.method, e);
    }
  }
}
