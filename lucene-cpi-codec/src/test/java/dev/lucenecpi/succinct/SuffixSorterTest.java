package dev.lucenecpi.succinct;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.lucene.tests.util.LuceneTestCase;

public class SuffixSorterTest extends LuceneTestCase {
  public void testRandomTexts() {
    for (int round = 0; round < atLeast(300); round++) {
      int alphabet = 1 + random().nextInt(random().nextBoolean() ? 3 : 300);
      assertSorts(random().ints(random().nextInt(300), 0, alphabet).toArray(), alphabet);
    }
  }

  public void testPeriodicTexts() {
    for (int period = 1; period < 8; period++) {
      int[] unit = random().ints(period, 0, 3).toArray();
      assertSorts(IntStream.range(0, 500).map(i -> unit[i % unit.length]).toArray(), 3);
    }
  }

  public void testFibonacciWordRecursesDeepest() {
    String word = "0";
    while (word.length() < 1000) {
      word = word.replace("0", "0x").replace('1', '0').replace('x', '1');
    }
    assertSorts(word.chars().map(c -> c - '0').toArray(), 2);
  }

  private static void assertSorts(int[] text, int alphabet) {
    int n = text.length;
    int[] expected =
        IntStream.range(0, n)
            .boxed()
            .sorted((a, b) -> Arrays.compare(text, a, n, text, b, n))
            .mapToInt(Integer::intValue)
            .toArray();
    int[] input = text.clone();
    int[] suffixes = new int[n + 1];
    SuffixSorter.sort(input, n, alphabet, suffixes);
    assertArrayEquals(expected, Arrays.copyOf(suffixes, n));
    assertArrayEquals(text, input);
  }
}
