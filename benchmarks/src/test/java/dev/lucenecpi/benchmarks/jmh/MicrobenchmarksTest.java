package dev.lucenecpi.benchmarks.jmh;

import dev.lucenecpi.benchmarks.BenchmarkTestCase;
import java.io.IOException;
import java.util.regex.Pattern;
import org.junit.Test;

public class MicrobenchmarksTest extends BenchmarkTestCase {
  @Test
  public void runsEveryBenchmark() throws IOException {
    String report =
        new Microbenchmarks(Pattern.compile(""), SMALL_PARTITIONS, 0, 1, 1, randomLong())
            .run(randomTerms(1000), newTempDir(), SILENT);
    assertContains(
        report, "| rank ", "| backPerm ", "| locate ", "| extract ", "| decode ", "| construct ");
  }
}
