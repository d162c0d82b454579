package dev.lucenecpi.benchmarks.selfindex;

import dev.lucenecpi.succinct.BitPacker;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.lucene.util.FixedBitSet;

/**
 * Ints that are mostly small, as directly addressable codes of two levels (Brisaboa, Ladra and
 * Navarro, 2013): the low bits of all, and the high bits of the few that have any.
 */
final class DirectCodes {
  private final int lowBits;
  private final PackedArray lows;
  private final RankedBits large;
  private final PackedArray highs;

  DirectCodes(int[] values, MappedFiles files) throws IOException {
    this.lowBits = cheapestLowBits(values);
    FixedBitSet isLarge = new FixedBitSet(values.length);
    IntStream.range(0, values.length).filter(i -> values[i] >>> lowBits > 0).forEach(isLarge::set);
    int lowMask = (1 << lowBits) - 1;
    this.lows = new PackedArray(Arrays.stream(values).map(v -> v & lowMask).toArray(), files);
    this.large = new RankedBits(isLarge, files);
    this.highs = new PackedArray(highs(values, lowBits).toArray(), files);
  }

  private static IntStream highs(int[] values, int lowBits) {
    return Arrays.stream(values).map(value -> value >>> lowBits).filter(high -> high > 0);
  }

  private static int cheapestLowBits(int[] values) {
    int bits = BitPacker.bitsNeeded(Arrays.stream(values).max().orElse(0));
    Comparator<Integer> bySize =
        Comparator.comparingLong(
            low -> (long) values.length * low + highs(values, low).count() * (bits - low));
    return IntStream.rangeClosed(0, bits).boxed().min(bySize).orElseThrow();
  }

  int get(int index) throws IOException {
    int low = lows.get(index);
    return large.get(index) ? (highs.get(large.rank(index)) << lowBits) | low : low;
  }

  long bytes() {
    return lows.bytes() + large.bytes() + highs.bytes();
  }
}
