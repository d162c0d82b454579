package dev.lucenecpi.succinct;

import dev.lucenecpi.testing.Dictionaries;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;

/** The sorter of terms against a sort that compares whole suffixes. */
public class TextSorterTest extends LuceneTestCase {
  private final TermText text = new TermText(0);
  private final TextSorter sorter = new TextSorter(text);

  public void testAnyTerms() {
    for (int round = atLeast(60); round > 0; round--) {
      assertSorts(Dictionaries.any(1 + random().nextInt(60)));
    }
  }

  /** Zeros look like terminators, FF like padding, and runs outgrow a key. */
  public void testRunsOfExtremeBytes() {
    for (int round = atLeast(200); round > 0; round--) {
      Set<BytesRef> terms = new TreeSet<>();
      for (int left = 1 + random().nextInt(12); left > 0; left--) {
        BytesRefBuilder term = new BytesRefBuilder();
        for (int runs = random().nextInt(5); runs > 0; runs--) {
          byte value = (byte) (random().nextInt(4) - 2);
          random().ints(1 + random().nextInt(16)).forEach(unused -> term.append(value));
        }
        terms.add(term.toBytesRef());
      }
      assertSorts(List.copyOf(terms));
    }
  }

  public void testMoreKeysThanExpected() {
    byte[] noise = new byte[3_000];
    random().nextBytes(noise);
    assertSorts(List.of(new BytesRef(noise)));
  }

  private void assertSorts(List<BytesRef> terms) {
    text.clear();
    IntStream.Builder symbols = IntStream.builder().add(0);
    for (int number = 0; number < terms.size(); number++) {
      BytesRef term = terms.get(number);
      text.add(term);
      for (int i = 0; i < term.length; i++) {
        symbols.add((term.bytes[term.offset + i] & 0xFF) + 1);
      }
      symbols.add(number - terms.size());
    }
    int[] all = symbols.build().toArray();
    int[] expected =
        IntStream.range(1, all.length)
            .boxed()
            .sorted((a, b) -> Arrays.compare(all, a, all.length, all, b, all.length))
            .mapToInt(position -> LfSteps.of(Math.max(0, all[position - 1]), position))
            .toArray();
    assertArrayEquals(expected, Arrays.copyOf(sorter.sort(), text.length()));
  }
}
