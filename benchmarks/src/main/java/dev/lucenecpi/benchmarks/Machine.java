package dev.lucenecpi.benchmarks;

import org.apache.lucene.util.Version;

/** The software and hardware that a figure holds for. */
public final class Machine {
  private Machine() {}

  public static String describe() {
    Runtime runtime = Runtime.getRuntime();
    return Units.format(
        "Lucene %s, Java %s, %s %s, %d cores, heap limit %s",
        Version.LATEST,
        System.getProperty("java.version"),
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        runtime.availableProcessors(),
        Units.bytes((double) runtime.maxMemory()));
  }
}
