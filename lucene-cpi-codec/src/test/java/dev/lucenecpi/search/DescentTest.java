package dev.lucenecpi.search;

import dev.lucenecpi.pattern.AutomatonPattern;
import dev.lucenecpi.pattern.TermPattern;
import dev.lucenecpi.store.Dictionary;
import dev.lucenecpi.testing.Dictionaries;
import dev.lucenecpi.testing.LuceneLine;
import dev.lucenecpi.testing.Stored;
import dev.lucenecpi.work.Meter;
import dev.lucenecpi.writer.Layout;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.automaton.Automata;
import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.CompiledAutomaton;
import org.apache.lucene.util.automaton.Operations;

/** The descent against running the automaton on every term. */
public class DescentTest extends LuceneTestCase {
  /** More than 32 × 32 × 32 terms have a tree of three levels. */
  public void testTreesOfSeveralLevelsOverEveryByte() throws IOException {
    Random random = new Random(random().nextLong());
    Set<BytesRef> distinct = new TreeSet<>(Dictionaries.extremeBytes(3_000));
    while (distinct.size() < 34_000) {
      distinct.add(Dictionaries.bytes(random.ints(random.nextInt(5), 0, 256).toArray()));
    }
    check(List.copyOf(distinct), 1 << 20, 12);
  }

  public void testSizesAtTheEdgesOfBlocksAndNodes() throws IOException {
    List<BytesRef> terms = Dictionaries.union(Dictionaries.any(1_500), Dictionaries.paths(1_500));
    for (int size : new int[] {1, 31, 32, 33, 64, 1_023, 1_024, 1_025, 1_056, 1_057}) {
      check(terms.subList(0, size), 1 << 20, 6);
    }
  }

  public void testManyPartitions() throws IOException {
    for (int round = atLeast(6); round > 0; round--) {
      check(Dictionaries.any(3_000), 16 << random().nextInt(11), 8);
    }
  }

  public void testADescentGoesOnAfterEachReview() throws IOException {
    List<BytesRef> terms = Dictionaries.paths(1_500);
    Dictionary dictionary = Stored.dictionary(terms, new Layout(usually(), 256, 1 << 20));
    Automaton anyTerm =
        Operations.concatenate(List.of(Automata.makeCharRange(1, 254), Automata.makeAnyBinary()));
    List<MatchIterator> descents = new ArrayList<>();
    MatchingOrdinals matches =
        new MatchingOrdinals(
            dictionary.newCursor(),
            new AutomatonPattern(LuceneLine.compile(anyTerm, true)),
            null,
            (plans, span) -> {
              MatchIterator descent =
                  plans.descend(span, 0, descents.isEmpty() ? null : descents.get(0));
              descents.add(descent);
              return new Limited(descent, 1, new Limited.Tally());
            },
            Meter.unlimited());
    while (matches.next() >= 0) {
      assertSame(descents.get(0), descents.get(descents.size() - 1));
    }
    assertTrue("reviews: " + descents.size(), descents.size() > 1);
  }

  /**
   * Where nothing is skipped, terms are judged by their lengths, and long ones are read in part.
   */
  public void testLengthsAmongShortAndLongTerms() throws IOException {
    int[] alphabet = "abc\u00e9\u4e2d\ud83d\ude00".codePoints().toArray();
    for (int longest : new int[] {12, 120}) {
      Random random = new Random(random().nextLong());
      int letters = 2 + random.nextInt(alphabet.length - 1);
      Set<BytesRef> terms = new TreeSet<>(Dictionaries.extremeBytes(random.nextInt(2) * 100));
      while (terms.size() < 3_000) {
        int[] text =
            random.ints(random.nextInt(longest), 0, letters).map(i -> alphabet[i]).toArray();
        terms.add(new BytesRef(new String(text, 0, text.length)));
      }
      check(List.copyOf(terms), 1 << 20, 12, DescentTest::ofBoundedLength);
    }
  }

  /** So many characters or bytes, perhaps with a condition on them. */
  private static CompiledAutomaton ofBoundedLength() {
    boolean binary = random().nextBoolean();
    int fewest = random().nextInt(14);
    Automaton any = binary ? Automata.makeCharRange(0, 255) : Automata.makeAnyChar();
    Automaton lengths = Operations.repeat(any, fewest, fewest + 1 + random().nextInt(3));
    Automaton noB =
        Operations.repeat(
            Operations.union(
                List.of(
                    Automata.makeCharRange(0, 'a'),
                    Automata.makeCharRange('c', binary ? 255 : Character.MAX_CODE_POINT))));
    // What is allowed after the first characters depends on them.
    Automaton ends =
        Operations.union(
            List.of(
                noB,
                Operations.concatenate(
                    List.of(
                        Operations.repeat(any, 2, 4),
                        Automata.makeChar('a'),
                        Operations.repeat(any)))));
    Automaton some = random().nextBoolean() ? lengths : Operations.intersection(lengths, ends);
    return LuceneLine.compile(Operations.determinize(some, Integer.MAX_VALUE), binary);
  }

  private static void check(List<BytesRef> terms, int partitionSize, int patterns)
      throws IOException {
    check(terms, partitionSize, patterns, () -> LuceneLine.compile(near(terms), true));
  }

  private static void check(
      List<BytesRef> terms, int partitionSize, int patterns, Supplier<CompiledAutomaton> automata)
      throws IOException {
    Dictionary dictionary = Stored.dictionary(terms, new Layout(usually(), 256, partitionSize));
    for (int left = atLeast(patterns); left > 0; left--) {
      CompiledAutomaton compiled = automata.get();
      TermPattern pattern = new AutomatonPattern(compiled);
      int from = random().nextBoolean() ? 0 : random().nextInt(terms.size());
      List<Long> expected =
          LongStream.range(from, terms.size())
              .filter(ordinal -> accepts(compiled, terms.get((int) ordinal)))
              .boxed()
              .toList();
      MatchingOrdinals matches =
          new MatchingOrdinals(
              dictionary.newCursor(),
              usually() ? pattern.analysed(Meter.unlimited()) : pattern,
              from == 0 ? null : terms.get(from - 1),
              DescentTest::descendInFits,
              Meter.unlimited());
      List<Long> found = new ArrayList<>();
      for (long ordinal = matches.next(); ordinal >= 0; ordinal = matches.next()) {
        found.add(ordinal);
      }
      assertEquals(expected, found);
    }
  }

  /** Now and then a descent is stopped, and must go on from the middle of the tree. */
  private static MatchIterator descendInFits(Plans plans, Span span) throws IOException {
    double allowance = Math.scalb(1.0, random().nextInt(24));
    return new Limited(plans.descend(span, 0, null), allowance, new Limited.Tally());
  }

  private static boolean accepts(CompiledAutomaton compiled, BytesRef term) {
    return compiled.runAutomaton.run(term.bytes, term.offset, term.length);
  }

  /** A few terms, most at the edges of blocks, with ranges for some bytes and perhaps any end. */
  private static Automaton near(List<BytesRef> terms) {
    List<Automaton> choices = new ArrayList<>();
    for (int left = 1 + random().nextInt(4); left > 0; left--) {
      int edge =
          (random().nextInt(terms.size()) & -(32 << random().nextInt(6))) - random().nextInt(2);
      BytesRef term =
          random().nextInt(4) == 0 ? Dictionaries.near(terms) : terms.get(Math.max(0, edge));
      List<Automaton> parts = new ArrayList<>(List.of(Automata.makeEmptyString()));
      int length = random().nextInt(3) == 0 ? random().nextInt(term.length + 1) : term.length;
      for (int at = 0; at < length; at++) {
        int label = term.bytes[term.offset + at] & 0xFF;
        int spread = random().nextInt(3) == 0 ? random().nextInt(2 << random().nextInt(8)) : 0;
        parts.add(
            Automata.makeCharRange(Math.max(0, label - spread), Math.min(255, label + spread)));
      }
      parts.add(length < term.length ? Automata.makeAnyBinary() : Automata.makeEmptyString());
      choices.add(Operations.concatenate(parts));
    }
    return Operations.determinize(Operations.union(choices), Integer.MAX_VALUE);
  }
}
