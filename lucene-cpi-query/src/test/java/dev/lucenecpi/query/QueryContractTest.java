package dev.lucenecpi.query;

import static dev.lucenecpi.query.CpiWildcardQuery.ignoringCase;
import static dev.lucenecpi.testing.TermIndex.FIELD;
import static dev.lucenecpi.testing.TermIndex.docs;
import static dev.lucenecpi.testing.TermIndex.searcher;
import static dev.lucenecpi.testing.TermIndex.term;

import com.carrotsearch.randomizedtesting.generators.RandomPicks;
import dev.lucenecpi.codec.CpiCodec;
import dev.lucenecpi.testing.Allocation;
import dev.lucenecpi.testing.Dictionaries;
import dev.lucenecpi.testing.Duel;
import dev.lucenecpi.testing.Format;
import dev.lucenecpi.testing.Patterns;
import dev.lucenecpi.testing.TermIndex;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.WildcardQuery;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.search.QueryUtils;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.tests.util.RamUsageTester;
import org.apache.lucene.tests.util.TestUtil;
import org.apache.lucene.util.Accountable;
import org.apache.lucene.util.BytesRef;

/** What Lucene expects of any query: scorers, scores, equality, caching and accounting. */
public class QueryContractTest extends LuceneTestCase {
  public void testScorersOnMixedSegments() throws IOException {
    checkScorers(false);
  }

  public void testScorersOnMixedSegmentsWithDeletes() throws IOException {
    checkScorers(true);
  }

  private static void checkScorers(boolean deletes) throws IOException {
    List<BytesRef> words = Dictionaries.anyText(300);
    try (Directory directory = newDirectory()) {
      addSegment(directory, Format.CPI.anySize(), words, deletes);
      addSegment(directory, TestUtil.getDefaultPostingsFormat(), words, deletes);
      addSegment(directory, Format.CPI_FAST.anySize(), words, deletes);
      try (DirectoryReader reader = DirectoryReader.open(directory)) {
        IndexSearcher oracle = searcher(reader);
        IndexSearcher searcher = newSearcher(reader, false);
        for (int round = atLeast(10); round > 0; round--) {
          Term pattern = term(Patterns.wildcard(words));
          Query stock = new WildcardQuery(new Term("stock", pattern.bytes()));
          Query ours = new CpiWildcardQuery(pattern);
          if (!deletes) { // With them, Lucene 10.6's check fails its own queries too.
            QueryUtils.check(random(), ours, searcher, false);
          }
          assertEquals(oracle.count(stock), searcher.count(ours));
          Query sibling = new TermQuery(term(Patterns.text(words)));
          for (Occur occur : Occur.values()) {
            assertEquals(
                docs(oracle, both(sibling, stock, occur)),
                docs(searcher, both(sibling, ours, occur)));
          }
        }
      }
    }
  }

  public void testPiecesDoNotMatchAcrossTheTermsOfADocument() throws IOException {
    for (Format format : Format.values()) {
      try (Directory directory = newDirectory();
          IndexWriter writer = new IndexWriter(directory, TermIndex.config(format.standard()))) {
        writer.addDocument(
            List.of(field(FIELD, newBytesRef("foo")), field(FIELD, newBytesRef("bar"))));
        writer.addDocument(List.of(field(FIELD, newBytesRef("foobar"))));
        try (DirectoryReader reader = DirectoryReader.open(writer)) {
          Term pattern = term("*foo*bar*");
          assertEquals(List.of(1), docs(searcher(reader), new WildcardQuery(pattern)));
          assertEquals(List.of(1), docs(searcher(reader), new CpiWildcardQuery(pattern)));
        }
      }
    }
  }

  public void testScoreIsTheBoost() throws IOException {
    try (Duel duel = new Duel(Dictionaries.sorted("hat", "hip", "hop", "hot"), Format::standard)) {
      for (TermIndex index : duel.all()) {
        Query boosted = new BoostQuery(new CpiWildcardQuery(term("*p")), 2.5f);
        ScoreDoc[] hits = searcher(index.reader()).search(boosted, 10).scoreDocs;
        assertEquals(2, hits.length);
        for (ScoreDoc hit : hits) {
          assertEquals(2.5f, hit.score, 0);
        }
      }
    }
  }

  public void testEqualsAndHashCode() {
    Query query = new CpiWildcardQuery(term("*a*"));
    QueryUtils.checkEqual(query, new CpiWildcardQuery(term("*a*")));
    QueryUtils.checkEqual(ignoringCase(term("*a*")), ignoringCase(term("*a*")));
    QueryUtils.checkUnequal(query, new CpiWildcardQuery(term("*b*")));
    QueryUtils.checkUnequal(query, new CpiWildcardQuery(new Term("other", "*a*")));
    QueryUtils.checkUnequal(query, ignoringCase(term("*a*")));
    QueryUtils.checkUnequal(query, new WildcardQuery(term("*a*")));
  }

  public void testDescribesItself() {
    CpiWildcardQuery query = new CpiWildcardQuery(term("h*p"));
    assertEquals(term("h*p"), query.getTerm());
    assertEquals("f:h*p", query.toString());
    assertEquals("h*p", query.toString(FIELD));
    assertFalse(query.ignoresCase());
    assertTrue(ignoringCase(term("h*p")).ignoresCase());
    assertNotEquals(query.toString(), ignoringCase(term("h*p")).toString());
  }

  public void testQueryCacheServesEqualQueriesAndNoOthers() throws IOException {
    try (Duel duel = new Duel(Dictionaries.sorted("HOP", "hat", "hip", "hop"), Format::standard)) {
      for (TermIndex index : duel.all()) {
        EagerCache cache = new EagerCache();
        IndexSearcher searcher = cache.searcher(index);
        for (int round = 0; round < 2; round++) {
          assertEquals(2, docs(searcher, new CpiWildcardQuery(term("*p"))).size());
          assertEquals(3, docs(searcher, ignoringCase(term("*p"))).size());
          assertEquals(2, cache.getCacheCount());
          assertEquals(2L * round, cache.getHitCount());
        }
      }
    }
  }

  /**
   * The cache weighs the rewritten query, so that one must be honest too, also after use. {@link
   * LongListTest} weighs lists.
   */
  public void testRamBytesUsedIsHonest() throws IOException {
    try (Duel duel = new Duel(Dictionaries.words(100), Format::standard)) {
      for (String pattern : List.of("*a*", "*" + "long?piece*".repeat(90), "k".repeat(1_000))) {
        for (Query query :
            List.of(new CpiWildcardQuery(term(pattern)), ignoringCase(term(pattern)))) {
          for (TermIndex index : duel.all()) {
            index.hits(query);
            index.hits(Wrappers.exitable(index), query);
          }
          for (Query form : List.of(query, searcher(duel.stock().reader()).rewrite(query))) {
            long actual = RamUsageTester.ramUsed(form, new StronglyHeld());
            long claimed = ((Accountable) form).ramBytesUsed();
            assertEquals(pattern, (double) actual, (double) claimed, 0.25 * actual + 128);
            assertTrue(actual + " bytes", actual < 1_000 + 100 * pattern.length());
          }
        }
      }
    }
  }

  public void testThousandsOfLongPatternsTakeLittleMemory() throws Exception {
    List<String> patterns = new ArrayList<>();
    for (int i = 0; i < 2_000; i++) {
      patterns.add("*" + TestUtil.randomSimpleString(random(), 100, 100) + "*");
    }
    long before = Allocation.soFar();
    List<CpiWildcardQuery> queries =
        patterns.stream().map(pattern -> new CpiWildcardQuery(term(pattern))).toList();
    long each = (Allocation.soFar() - before) / queries.size();
    assertTrue(each + " bytes for each query", each < 20_000);
  }

  /** Leaves out what the garbage collector may take. */
  private static final class StronglyHeld extends RamUsageTester.Accumulator {
    @Override
    public long accumulateObject(
        Object object,
        long size,
        Map<java.lang.reflect.Field, Object> fields,
        Collection<Object> queue) {
      fields.values().removeIf(SoftReference.class::isInstance);
      return super.accumulateObject(object, size, fields, queue);
    }
  }

  private static Query both(Query required, Query other, Occur occur) {
    return new BooleanQuery.Builder().add(required, Occur.MUST).add(other, occur).build();
  }

  private static Field field(String name, BytesRef term) {
    return new StringField(name, term, Field.Store.NO);
  }

  /** Each document has its terms twice: in the given format, and in stock Lucene's. */
  private static void addSegment(
      Directory directory, PostingsFormat format, List<BytesRef> words, boolean deletes)
      throws IOException {
    try (IndexWriter writer =
        new IndexWriter(
            directory,
            TermIndex.config(format)
                .setCodec(new CpiCodec(TestUtil.getDefaultCodec(), format, FIELD::equals))
                .setMergePolicy(NoMergePolicy.INSTANCE))) {
      for (int doc = 0; doc < 300; doc++) {
        Document document = new Document();
        for (int terms = random().nextInt(4); terms > 0; terms--) {
          BytesRef word =
              random().nextBoolean() ? words.get(1) : RandomPicks.randomFrom(random(), words);
          document.add(field(FIELD, word));
          document.add(field("stock", word));
        }
        writer.addDocument(document);
      }
      if (deletes) {
        writer.deleteDocuments(new Term(FIELD, RandomPicks.randomFrom(random(), words)));
      }
    }
  }
}
