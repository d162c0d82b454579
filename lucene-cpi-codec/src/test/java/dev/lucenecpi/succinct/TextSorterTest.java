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

  public void testAnyTerms() {
    for (int round = atLeast(60); round > 0; round--) {
      assertSorts(Dictionaries.any(1 + random().nextInt(60)));
    }
  }

  /** Zeros look like terminators, FF is the widest symbol, and runs outgrow a key. */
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

  /** The number of distinct bytes and the text's length decide how many symbols a key holds. */
  public void testEveryWidthOfKey() {
    for (int alphabet : new int[] {1, 2, 3, 4, 15, 16, 63, 64, 127, 128, 255, 256}) {
      for (int extra : new int[] {0, 30, 3_000}) {
        Set<BytesRef> terms = new TreeSet<>();
        terms.add(term(IntStream.range(0, alphabet)));
        for (int left = extra / 6; left > 0; left--) {
          terms.add(term(random().ints(random().nextInt(12), 0, alphabet)));
        }
        assertSorts(List.copyOf(terms));
      }
    }
  }

  /** Copies amid noise are doubled, past the depth that an entry holds. Alone they are induced. */
  public void testCopiesOfALongString() {
    for (int noise : new int[] {0, 25_000}) {
      int copies = 2 + random().nextInt(3);
      int[] shared = random().ints(4_000, 0, 26).toArray();
      Set<BytesRef> terms = new TreeSet<>(List.of(term(random().ints(noise, 0, 26))));
      for (int left = copies; left > 0; left--) {
        int[] copy = Arrays.copyOfRange(shared, random().nextInt(9), shared.length);
        copy[copy.length - 1 - random().nextInt(300)] = random().nextInt(26);
        terms.add(term(Arrays.stream(copy)));
      }
      assertSorts(List.copyOf(terms));
    }
  }

  /** Ties fill several batches, and one group is larger than a batch. */
  public void testPhrasesInAnyOrder() {
    int[][] phrases = new int[400][];
    Arrays.setAll(phrases, unused -> random().ints(5 + random().nextInt(12), 0, 200).toArray());
    phrases[0] = new int[] {9, 1, 9, 1, 9, 1, 9, 1, 9, 1, 9, 1, 9, 1, 9, 1, 9, 1, 9, 1};
    Set<BytesRef> terms = new TreeSet<>();
    while (terms.size() < 2_000) {
      IntStream chosen = IntStream.concat(random().ints(3, 0, phrases.length), IntStream.of(0));
      terms.add(term(chosen.flatMap(phrase -> Arrays.stream(phrases[phrase]))));
    }
    assertSorts(List.copyOf(terms));
  }

  public void testAsManySeedsAsThereCanBe() {
    for (int length = 0; length < 130; length++) {
      assertSorts(List.of(term(IntStream.range(0, length).map(i -> 2 - i % 2))));
      assertSorts(List.of(new BytesRef(), term(IntStream.range(0, length + 1).map(i -> i % 2))));
    }
  }

  private static BytesRef term(IntStream values) {
    BytesRefBuilder term = new BytesRefBuilder();
    values.forEach(value -> term.append((byte) value));
    return term.toBytesRef();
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
    assertArrayEquals(expected, TextSorter.sort(text, text.bucketStarts()));
  }
}
