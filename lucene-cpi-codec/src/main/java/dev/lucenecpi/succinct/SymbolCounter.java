package dev.lucenecpi.succinct;

import java.util.Arrays;

/** Counts values in four lanes, since in a run each increment would wait for the one before. */
final class SymbolCounter {
  private static final int LANES = 4;
  private static final int SIZE = LfSteps.ALPHABET_SIZE;

  private final int[] lanes = new int[LANES * SIZE];

  /** Returns how often each symbol occurs in {@code steps[from..to)}. */
  int[] count(int[] steps, int from, int to) {
    for (; from <= to - LANES; from += LANES) {
      add(
          LfSteps.symbol(steps[from]),
          LfSteps.symbol(steps[from + 1]),
          LfSteps.symbol(steps[from + 2]),
          LfSteps.symbol(steps[from + 3]));
    }
    for (; from < to; from++) {
      lanes[LfSteps.symbol(steps[from])]++;
    }
    return drain();
  }

  /** Returns how often each unsigned value occurs in {@code bytes[from..to)}. */
  int[] count(byte[] bytes, int from, int to) {
    for (; from <= to - LANES; from += LANES) {
      add(
          bytes[from] & 0xFF,
          bytes[from + 1] & 0xFF,
          bytes[from + 2] & 0xFF,
          bytes[from + 3] & 0xFF);
    }
    for (; from < to; from++) {
      lanes[bytes[from] & 0xFF]++;
    }
    return drain();
  }

  private void add(int first, int second, int third, int fourth) {
    lanes[first]++;
    lanes[SIZE + second]++;
    lanes[2 * SIZE + third]++;
    lanes[3 * SIZE + fourth]++;
  }

  private int[] drain() {
    int[] counts = new int[SIZE];
    for (int i = 0; i < SIZE; i++) {
      counts[i] = lanes[i] + lanes[SIZE + i] + lanes[2 * SIZE + i] + lanes[3 * SIZE + i];
    }
    Arrays.fill(lanes, 0);
    return counts;
  }
}
