package dev.lucenecpi.succinct;

import java.util.Arrays;
import java.util.Comparator;
import org.apache.lucene.tests.util.LuceneTestCase;

/** The radix sort against a stable sort by comparison. */
public class RadixSorterTest extends LuceneTestCase {
  public void testAnyBits() {
    RadixSorter sorter = new RadixSorter();
    for (int round = atLeast(200); round > 0; round--) {
      int size = random().nextInt(1 << random().nextInt(13));
      int shift = 1 + random().nextInt(Long.SIZE - 1);
      int bits = 1 + random().nextInt(Long.SIZE - shift);
      long[] values = random().longs(size).map(v -> v >>> (Long.SIZE - shift - bits)).toArray();
      long[] expected =
          Arrays.stream(values)
              .boxed()
              .sorted(Comparator.comparingLong(v -> v >>> shift))
              .mapToLong(Long::longValue)
              .toArray();
      System.arraycopy(values, 0, sorter.buffer(size), 0, size);
      assertArrayEquals(expected, Arrays.copyOf(sorter.sort(size, shift, bits), size));
    }
  }
}
