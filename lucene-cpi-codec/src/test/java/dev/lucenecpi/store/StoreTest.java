package dev.lucenecpi.store;

import dev.lucenecpi.permuterm.Samples;
import dev.lucenecpi.testing.Dictionaries;
import dev.lucenecpi.testing.Stored;
import dev.lucenecpi.writer.Layout;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.tests.util.TestUtil;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;

/** What each kind of terms is stored as, and that every kind reads like a sorted list. */
public class StoreTest extends LuceneTestCase {
  private static final Layout WALKED = new Layout(false, 256, 1 << 20);
  private static final Layout STORED = new Layout(true, 256, 1 << 20);

  public void testSmallPartitionsHaveNeitherIndexNorPhrases() throws IOException {
    for (Layout layout : List.of(WALKED, STORED)) {
      Partition partition = check(Dictionaries.words(100), layout);
      assertFalse(partition.isIndexed());
      assertEquals(Suffixes.PLAIN, partition.suffixes());
    }
  }

  public void testTextIsCodedAndNoiseIsNot() throws IOException {
    Partition text = check(Dictionaries.sentences(1_500), STORED);
    assertEquals(Suffixes.PHRASES, text.suffixes());
    assertTrue(
        text.blocks().keys().length() + text.blocks().phrases().length() < text.suffixBytes() / 2);
    assertEquals(Suffixes.PLAIN, check(Dictionaries.words(3_000), STORED).suffixes());
  }

  public void testPhrasesOfEveryByteBesideBlocksOfNoise() throws IOException {
    List<BytesRef> terms = new ArrayList<>();
    for (int i = 0; i < 4_000; i++) {
      byte[] term = new byte[40];
      for (int at = 0; at < term.length; at++) {
        term[at] = (byte) (i < 100 ? random().nextInt() : at * 7);
      }
      terms.add(new BytesRef(ByteBuffer.wrap(term).putShort((short) i).array()));
    }
    assertEquals(Suffixes.PHRASES, check(terms, STORED).suffixes());
  }

  /** Few symbols and long tails make a deep trie in which most blind descents go astray. */
  public void testBlindSearch() throws IOException {
    for (int round = atLeast(10); round > 0; round--) {
      Set<BytesRef> terms = new TreeSet<>(Dictionaries.extremeBytes(20));
      for (BytesRef head : Dictionaries.extremeBytes(150 << random().nextInt(4))) {
        BytesRefBuilder term = new BytesRefBuilder();
        term.copyBytes(head);
        term.append(
            new BytesRef(
                TestUtil.randomSimpleStringRange(random(), 'a', 'b', 60) + "z".repeat(30)));
        terms.add(term.toBytesRef());
      }
      assertEquals(Suffixes.WALKED, check(List.copyOf(terms), WALKED).suffixes());
    }
  }

  public void testOnlyLongTermsAreSampled() throws IOException {
    List<BytesRef> essays = Dictionaries.sentences(60, 400);
    assertEquals(Samples.DENSE, check(essays, STORED).index().sampleSpacing());
    assertEquals(Samples.SPARSE, check(essays, WALKED).index().sampleSpacing());
    assertEquals(Samples.NONE, check(Dictionaries.sentences(300), STORED).index().sampleSpacing());
  }

  /** Returns the first partition. */
  private static Partition check(List<BytesRef> terms, Layout layout) throws IOException {
    Dictionary dictionary = Stored.dictionary(terms, layout);
    TermCursor cursor = dictionary.newCursor();
    for (int i = 0; i < 400; i++) {
      // A cursor that has walked much decodes its partition, and one that has decoded much copies.
      cursor = random().nextInt(8) == 0 ? dictionary.newCursor() : cursor;
      BytesRef target = Dictionaries.near(terms);
      int found = Collections.binarySearch(terms, target);
      int ceiling = found < 0 ? ~found : found;
      if (random().nextBoolean()) {
        int block =
            cursor.startRank(
                target, (in, at, length) -> assertTrue(length > 0 && at + length <= in.length()));
        assertEquals(Math.max(found, -1), block < 0 ? -1 : cursor.finishRank(block));
      }
      if (random().nextBoolean()) {
        assertEquals(Math.max(found, -1), cursor.rank(target));
      }
      assertEquals(ceiling, cursor.ceiling(target));

      if (ceiling < terms.size()) {
        assertEquals(terms.get(ceiling), cursor.select(ceiling));
      }
    }
    for (int ordinal = 0; ordinal < terms.size(); ordinal++) {
      assertEquals(terms.get(ordinal), cursor.select(ordinal));
    }
    return dictionary.partition(0);
  }
}
