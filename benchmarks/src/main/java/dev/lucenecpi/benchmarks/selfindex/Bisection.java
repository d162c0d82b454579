package dev.lucenecpi.benchmarks.selfindex;

import java.io.IOException;

/** Binary search over anything that has an index. */
final class Bisection {
  /** False up to some index, and true from there on. */
  @FunctionalInterface
  interface Condition {
    boolean holdsAt(int index) throws IOException;
  }

  private Bisection() {}

  /** The first index in {@code [from, to)} at which the condition holds, or else {@code to}. */
  static int first(int from, int to, Condition condition) throws IOException {
    while (from < to) {
      int middle = (from + to) >>> 1;
      if (condition.holdsAt(middle)) {
        to = middle;
      } else {
        from = middle + 1;
      }
    }
    return from;
  }
}
