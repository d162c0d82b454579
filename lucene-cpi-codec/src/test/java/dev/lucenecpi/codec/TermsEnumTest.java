package dev.lucenecpi.codec;

import static dev.lucenecpi.testing.Duel.assertSameTerms;
import static dev.lucenecpi.testing.TermIndex.drain;

import dev.lucenecpi.testing.Dictionaries;
import dev.lucenecpi.testing.Format;
import dev.lucenecpi.testing.TermIndex;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermState;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.index.TermsEnum.SeekStatus;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.tests.util.TestUtil;
import org.apache.lucene.util.BytesRef;

/** Every move of a terms enum, in any order, against a sorted list. */
public class TermsEnumTest extends LuceneTestCase {
  public void testRandomDictionaries() throws IOException {
    for (int round = atLeast(12); round > 0; round--) {
      check(
          Dictionaries.any(1 + random().nextInt(2 << random().nextInt(11))), Format::anySize, 300);
    }
  }

  public void testTinyPartitions() throws IOException {
    for (int round = atLeast(4); round > 0; round--) {
      check(Dictionaries.any(200), Format::tiny, 500);
    }
  }

  public void testOnlyTheEmptyTerm() throws IOException {
    check(Dictionaries.sorted(""), Format::anySize, 100);
  }

  public void testOneTermInEachPartition() throws IOException {
    check(Dictionaries.sorted("", "hat", "hip", "hop", "hot"), format -> format.sized(16, 1), 200);
  }

  public void testLongestTermsAndEveryByte() throws IOException {
    check(Dictionaries.limits(), random().nextBoolean() ? Format::standard : Format::anySize, 100);
  }

  public void testEachTermIsAPrefixOfTheNext() throws IOException {
    List<BytesRef> terms = new ArrayList<>();
    for (int length = 0; length < 300; length++) {
      terms.add(new BytesRef(new byte[length]));
    }
    check(terms, Format::anySize, 300);
  }

  public void testMoreTermsInOnePartitionThanSixteenBitsCount() throws IOException {
    List<BytesRef> terms = Dictionaries.words(70_000);
    assertTrue(terms.size() > 1 << 16);
    check(terms, Format::standard, atLeast(1_000));
  }

  /** A seek goes on from the one before, when its target is the greater. */
  public void testAscendingSeeks() throws IOException {
    for (int round = atLeast(4); round > 0; round--) {
      List<BytesRef> terms = Dictionaries.any(1 + random().nextInt(5_000));
      List<BytesRef> targets =
          Stream.generate(() -> Dictionaries.near(terms))
              .limit(1 + random().nextInt(3_000))
              .sorted()
              .toList();
      for (Format format : Format.values()) {
        try (TermIndex index = new TermIndex(format.anySize(), terms)) {
          Walk walk = new Walk(index, terms, new ArrayList<>());
          for (BytesRef target : targets) {
            if (random().nextBoolean()) {
              walk.seekExact(target);
            } else {
              walk.seekCeil(target);
            }
            if (walk.ordinal >= 0) {
              walk.inspect();
            }
          }
        }
      }
    }
  }

  private static void check(List<BytesRef> terms, Function<Format, PostingsFormat> sizes, int moves)
      throws IOException {
    for (Format format : Format.values()) {
      try (TermIndex index = new TermIndex(sizes.apply(format), terms)) {
        Terms actual = index.terms();
        assertEquals(terms.size(), actual.size());
        assertEquals(terms.size(), actual.getDocCount());
        assertEquals(terms.size(), actual.getSumDocFreq());
        assertEquals(terms.size(), actual.getSumTotalTermFreq());
        assertEquals(terms.get(0), actual.getMin());
        assertEquals(terms.get(terms.size() - 1), actual.getMax());
        assertSameTerms(index.toString(), terms, drain(actual.iterator()));

        // Two enums take turns, to show that they share nothing but the states handed over.
        List<Saved> saved = new ArrayList<>();
        Walk[] walks = {new Walk(index, terms, saved), new Walk(index, terms, saved)};
        for (int move = 0; move < moves; move++) {
          walks[random().nextInt(2)].move();
        }
        if (terms.size() < 5_000) {
          TestUtil.checkReader(index.leaf());
        }
      }
    }
  }

  private record Saved(int ordinal, TermState state) {}

  /** An enum beside the place in the sorted list where it should stand. */
  private static final class Walk {
    private static final int BEFORE_FIRST = -1;
    private static final int NOWHERE = -2;

    private final TermIndex index;
    private final List<BytesRef> terms;
    private final List<Saved> saved;
    private final TermsEnum actual;
    private int ordinal = BEFORE_FIRST;
    private PostingsEnum postings;

    Walk(TermIndex index, List<BytesRef> terms, List<Saved> saved) throws IOException {
      this.index = index;
      this.terms = terms;
      this.saved = saved;
      actual = index.terms().iterator();
    }

    void move() throws IOException {
      switch (random().nextInt(7)) {
        case 0 -> seekExact(target());
        case 1 -> seekCeil(target());
        case 2 -> seekOrdinal(anyOrdinal());
        case 3 -> seekState();
        case 4 -> seekOwnTerm();
        default -> next(1 + random().nextInt(random().nextInt(8) == 0 ? 300 : 3));
      }
      if (ordinal >= 0) {
        inspect();
      }
    }

    /** Half of the seeks land close by, where an enum may reuse what it has decoded. */
    private int anyOrdinal() {
      return random().nextBoolean()
          ? random().nextInt(terms.size())
          : Math.floorMod(ordinal + TestUtil.nextInt(random(), -5, 5), terms.size());
    }

    private BytesRef target() {
      return Dictionaries.near(List.of(terms.get(anyOrdinal())));
    }

    private void seekExact(BytesRef target) throws IOException {
      int found = Collections.binarySearch(terms, target);
      assertEquals("seekExact " + target + " on " + index, found >= 0, actual.seekExact(target));
      ordinal = found >= 0 ? found : NOWHERE;
      scribbleOver(target);
    }

    private void seekCeil(BytesRef target) throws IOException {
      int found = Collections.binarySearch(terms, target);
      int ceiling = found >= 0 ? found : -found - 1;
      SeekStatus expected =
          found >= 0
              ? SeekStatus.FOUND
              : ceiling < terms.size() ? SeekStatus.NOT_FOUND : SeekStatus.END;
      assertEquals("seekCeil " + target + " on " + index, expected, actual.seekCeil(target));
      ordinal = expected == SeekStatus.END ? NOWHERE : ceiling;
      scribbleOver(target);
    }

    private void seekOrdinal(int target) throws IOException {
      actual.seekExact(target);
      ordinal = target;
    }

    private void seekState() throws IOException {
      if (!saved.isEmpty()) {
        Saved target = saved.get(random().nextInt(saved.size()));
        BytesRef term = BytesRef.deepCopyOf(terms.get(target.ordinal()));
        actual.seekExact(term, random().nextBoolean() ? target.state() : target.state().clone());
        ordinal = target.ordinal();
        scribbleOver(term);
      }
    }

    private void seekOwnTerm() throws IOException {
      if (ordinal >= 0) {
        switch (random().nextInt(3)) {
          case 0 -> assertTrue(actual.seekExact(actual.term()));
          case 1 -> assertEquals(SeekStatus.FOUND, actual.seekCeil(actual.term()));
          default -> actual.seekExact(actual.term(), actual.termState());
        }
      }
    }

    private void next(int times) throws IOException {
      for (int i = 0; i < times && ordinal != NOWHERE; i++) {
        ordinal = ordinal + 1 < terms.size() ? ordinal + 1 : NOWHERE;
        assertEquals("next on " + index, ordinal < 0 ? null : terms.get(ordinal), actual.next());
      }
    }

    /** Asks only some of the questions, as an enum may put off work until it is asked. */
    private void inspect() throws IOException {
      BytesRef expected = terms.get(ordinal);
      if (random().nextBoolean()) {
        assertEquals(index.toString(), ordinal, actual.ord());
      }
      if (random().nextBoolean()) {
        assertEquals(index.toString(), expected, actual.term());
      }
      if (random().nextInt(4) == 0) {
        saved.add(new Saved(ordinal, actual.termState()));
      }
      if (random().nextBoolean()) {
        assertEquals(1, actual.docFreq());
        assertEquals(1, actual.totalTermFreq());
        postings = actual.postings(postings, PostingsEnum.NONE);
        assertEquals(index.toString(), expected, index.termOf(postings.nextDoc()));
        assertEquals(PostingsEnum.NO_MORE_DOCS, postings.nextDoc());
      }
    }

    /** Callers reuse their buffers, so an enum must not keep the bytes that it was given. */
    private static void scribbleOver(BytesRef bytes) {
      random().nextBytes(bytes.bytes);
    }
  }
}
