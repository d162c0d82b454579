package dev.lucenecpi.succinct;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.tests.util.TestUtil;

public class WaveletTest extends LuceneTestCase {
  public void testRunsAndNoise() throws IOException {
    for (int round = 0; round < atLeast(40); round++) {
      int[] symbols = new int[TestUtil.nextInt(random(), 1, rarely() ? 30_000 : 3_000)];
      int alphabet =
          TestUtil.nextInt(random(), 1, random().nextBoolean() ? 4 : LfSteps.ALPHABET_SIZE);
      int longestRun = 1 << random().nextInt(10);
      for (int i = 0; i < symbols.length; ) {
        int end = Math.min(symbols.length, i + 1 + random().nextInt(longestRun));
        Arrays.fill(symbols, i, end, random().nextInt(1 + random().nextInt(alphabet)));
        i = end;
      }
      assertAgreesWithSorting(symbols, TestUtil.nextInt(random(), 4, 13));
    }
  }

  public void testWidestBlock() throws IOException {
    int[] symbols = IntStream.range(0, 16_384).map(i -> i * 7 % LfSteps.ALPHABET_SIZE).toArray();
    assertAgreesWithSorting(symbols, 13);
  }

  public void testDeepestBlock() throws IOException {
    IntStream.Builder symbols = IntStream.builder();
    for (int symbol = 0, count = 1, last = 0; symbol < 18; symbol++) {
      for (int i = 0; i < count; i++) {
        symbols.add(symbol);
      }
      count += last;
      last = count - last;
    }
    assertAgreesWithSorting(symbols.build().toArray(), 13);
  }

  private static void assertAgreesWithSorting(int[] symbols, int blockShift) throws IOException {
    int n = symbols.length;
    ByteBuffersDataOutput out = new ByteBuffersDataOutput();
    int[] input = Arrays.stream(symbols).map(symbol -> LfSteps.of(symbol, 0)).toArray();
    int[] starts = new int[LfSteps.ALPHABET_SIZE + 1];
    Arrays.setAll(starts, symbol -> (int) Arrays.stream(symbols).filter(s -> s < symbol).count());
    WaveletWriter.write(
        input,
        starts,
        blockShift,
        random().nextInt(3 << blockShift >> 3) - (1 << blockShift >> 3),
        out);
    Wavelet wavelet = new Wavelet(out.toDataInput());
    wavelet.open(0, n, blockShift);

    Integer[] order = IntStream.range(0, n).boxed().toArray(Integer[]::new);
    Arrays.sort(order, Comparator.comparingInt(i -> symbols[i]));
    int[] steps = new int[n];
    for (int position = 0; position < n; position++) {
      steps[order[position]] = LfSteps.of(symbols[order[position]], position);
    }

    assertArrayEquals(steps, wavelet.decode());
    for (int i = 0; i < n; i++) {
      assertEquals(steps[i], wavelet.step(i));
      assertEquals(steps[i], wavelet.nearbyStep(i));
    }
    for (int round = 0; round < 100; round++) {
      int from = round == 0 ? 0 : random().nextInt(n);
      int to = round < 5 ? n : from + random().nextInt(1 + random().nextInt(n - from + 1));
      int[] inRange = Arrays.stream(steps, from, to).sorted().toArray();
      assertArrayEquals(inRange, split(wavelet, from, to));
      int symbol =
          rarely() ? random().nextInt(LfSteps.ALPHABET_SIZE) : symbols[random().nextInt(n)];
      long range = wavelet.narrow(symbol, from, to);
      assertArrayEquals(
          Arrays.stream(inRange)
              .filter(s -> LfSteps.symbol(s) == symbol)
              .map(LfSteps::position)
              .toArray(),
          IntStream.range(Ranges.from(range), Ranges.to(range)).toArray());
    }
  }

  private static int[] split(Wavelet wavelet, int from, int to) throws IOException {
    IntStack pieces = new IntStack();
    wavelet.split(from, to, pieces);
    return IntStream.range(0, pieces.size() / 2)
        .flatMap(i -> IntStream.range(0, pieces.get(2 * i + 1)).map(k -> pieces.get(2 * i) + k))
        .sorted()
        .toArray();
  }
}
