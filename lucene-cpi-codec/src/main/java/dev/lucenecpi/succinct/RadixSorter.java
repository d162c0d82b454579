package dev.lucenecpi.succinct;

import java.util.Arrays;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.LongsRef;

/** Sorts longs stably by some of their bits, lowest digit first, with no branch to mispredict. */
final class RadixSorter {
  /** Wider digits take fewer passes, until their counts outgrow the fastest cache. */
  private static final int MAX_DIGIT_BITS = 11;

  private final int[] starts = new int[1 << MAX_DIGIT_BITS];
  private final int[] counts = new int[1 << MAX_DIGIT_BITS];
  private long[] values = LongsRef.EMPTY_LONGS;
  private long[] spare = LongsRef.EMPTY_LONGS;

  /** Returns the array that the caller fills with the values to sort next. */
  long[] buffer(int size) {
    if (values.length < size) {
      values = new long[ArrayUtil.oversize(size, Long.BYTES)];
      spare = new long[values.length];
    }
    return values;
  }

  /**
   * Sorts the start of the buffer by the {@code bits} bits from {@code shift} up, above which all
   * must be zero, and returns the array that now holds it.
   */
  long[] sort(int size, int shift, int bits) {
    if (size < 2) {
      return values;
    }
    // Few values do not pay for many counts.
    int widest = Math.min(MAX_DIGIT_BITS, BitPacker.bitsNeeded(size));
    int passes = (bits + widest - 1) / widest;
    int digitBits = (bits + passes - 1) / passes;
    int mask = (1 << digitBits) - 1;
    Arrays.fill(counts, 0, mask + 1, 0);
    for (int i = 0; i < size; i++) {
      counts[(int) (values[i] >>> shift) & mask]++;
    }
    for (int pass = 0; pass < passes; pass++) {
      for (int digit = 0, start = 0; digit <= mask; digit++) {
        starts[digit] = start;
        start += counts[digit];
        counts[digit] = 0;
      }
      if (pass + 1 < passes) {
        distributeAndCount(size, shift + pass * digitBits, digitBits);
      } else {
        distribute(size, shift + pass * digitBits, digitBits);
      }
      long[] sorted = spare;
      spare = values;
      values = sorted;
    }
    return values;
  }

  private void distributeAndCount(int size, int shift, int digitBits) {
    int mask = (1 << digitBits) - 1;
    for (int i = 0; i < size; i++) {
      long value = values[i];
      int digits = (int) (value >>> shift);
      spare[starts[digits & mask]++] = value;
      counts[(digits >>> digitBits) & mask]++;
    }
  }

  private void distribute(int size, int shift, int digitBits) {
    int mask = (1 << digitBits) - 1;
    for (int i = 0; i < size; i++) {
      long value = values[i];
      spare[starts[(int) (value >>> shift) & mask]++] = value;
    }
  }
}
