package dev.lucenecpi.codec;

import static dev.lucenecpi.testing.TermIndex.drain;
import static dev.lucenecpi.testing.TermIndex.term;

import dev.lucenecpi.testing.Dictionaries;
import dev.lucenecpi.testing.Duel;
import dev.lucenecpi.testing.Format;
import dev.lucenecpi.testing.PlanLog;
import dev.lucenecpi.testing.TermIndex;
import java.io.IOException;
import java.util.List;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.RegexpQuery;
import org.apache.lucene.search.WildcardQuery;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.automaton.Operations;
import org.apache.lucene.util.automaton.RegExp;
import org.junit.AfterClass;
import org.junit.BeforeClass;

/** How much of a dictionary each operation reads. */
public class WorkTest extends LuceneTestCase {
  private static final List<BytesRef> NEEDLES =
      Dictionaries.sorted("a1foo2z", "m1foo2z", "x1foo2z");

  private static Duel duel;

  @BeforeClass
  public static void index() throws IOException {
    duel = new Duel(Dictionaries.union(Dictionaries.words(60_000), NEEDLES), Format::standard);
  }

  @AfterClass
  public static void close() throws IOException {
    duel.close();
    duel = null;
  }

  public void testRareWildcardsDoNotScan() throws IOException {
    for (String pattern : List.of("*1foo*", "*foo2z", "*1*2z", "*1f?o2*", "*1fo*o2*")) {
      assertSearched(new WildcardQuery(term(pattern)));
    }
  }

  /** Here seeking past each first letter is as good as a search, so either plan will do. */
  public void testLeadingQuestionMarkReadsLittle() throws IOException {
    Query query = new WildcardQuery(term("?1foo*"));
    duel.assertHits(NEEDLES, query);
    for (TermIndex index : duel.ours()) {
      long read = index.bytesRead(query);
      assertTrue(index + " read " + read, read < index.directory().dictionarySize() / 4);
    }
  }

  public void testRareRegexpsDoNotScan() throws IOException {
    for (String regexp : List.of(".*1foo.*", ".*(1foo|9bar).*", ".*[0-9]foo.*", "[a-z]+1fo+2z")) {
      assertSearched(new RegexpQuery(term(regexp)));
    }
  }

  public void testRarePatternThatIgnoresCaseDoesNotScan() throws IOException {
    assertSearched(
        new RegexpQuery(
            term(".*FOO2Z.*"),
            RegExp.ALL,
            RegExp.ASCII_CASE_INSENSITIVE,
            Operations.DEFAULT_DETERMINIZE_WORK_LIMIT));
  }

  /** Shows that the count of bytes sees a scan where there is one. */
  public void testStockLuceneScans() throws IOException {
    TermIndex stock = duel.stock();
    long read = stock.bytesRead(new WildcardQuery(term("*1foo*")));
    assertTrue(read > stock.directory().dictionarySize() / 2);
  }

  public void testDensePatternsAreScanned() throws IOException {
    for (TermIndex index : duel.ours()) {
      try (PlanLog plans = new PlanLog()) {
        index.hits(new RegexpQuery(term(".*[a-m].*")));
        assertEquals(plans.lines().toString(), 1, plans.count("scan"));
      }
    }
  }

  public void testPrefixReadsLittle() throws IOException {
    for (TermIndex index : duel.ours()) {
      assertSmallPart(index, index.bytesRead(new PrefixQuery(term("m1f"))));
    }
  }

  public void testOpeningReadsLittle() throws IOException {
    for (TermIndex index : duel.ours()) {
      assertSmallPart(
          index,
          index.directory().bytesReadBy(() -> DirectoryReader.open(index.directory()).close()));
    }
  }

  public void testCreatingAnEnumReadsNothing() {
    for (TermIndex index : duel.ours()) {
      assertEquals(0, index.directory().bytesReadBy(() -> index.terms().iterator()));
    }
  }

  /** A walk for each term would read some hundreds of bytes for each byte of the dictionary. */
  public void testScansDecodeInBulk() throws IOException {
    for (TermIndex index : duel.ours()) {
      long read = index.directory().bytesReadBy(() -> drain(index.terms().iterator()));
      assertTrue(index + " read " + read, read < 20 * index.directory().dictionarySize());
    }
  }

  private static void assertSearched(Query query) throws IOException {
    for (TermIndex index : duel.ours()) {
      try (PlanLog plans = new PlanLog()) {
        assertEquals(NEEDLES, index.hits(query));
        assertEquals(query + ": " + plans.lines(), 1, plans.count("search"));
        assertTrue(plans.lines().get(0).contains("field=" + TermIndex.FIELD));
      }
      assertSmallPart(index, index.bytesRead(query));
    }
  }

  private static void assertSmallPart(TermIndex index, long read) throws IOException {
    long size = index.directory().dictionarySize();
    assertTrue(index + " read " + read + " of " + size + " bytes", read < size / 20);
  }
}
