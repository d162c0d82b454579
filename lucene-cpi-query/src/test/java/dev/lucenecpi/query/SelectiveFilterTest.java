package dev.lucenecpi.query;

import static dev.lucenecpi.query.SwapTest.both;
import static dev.lucenecpi.testing.TermIndex.FIELD;
import static dev.lucenecpi.testing.TermIndex.docs;
import static dev.lucenecpi.testing.TermIndex.searcher;
import static dev.lucenecpi.testing.TermIndex.term;

import dev.lucenecpi.measure.CountingDirectory;
import dev.lucenecpi.testing.Dictionaries;
import dev.lucenecpi.testing.Format;
import dev.lucenecpi.testing.TermIndex;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.KeywordField;
import org.apache.lucene.document.SortedDocValuesField;
import org.apache.lucene.document.SortedSetDocValuesField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.RegexpQuery;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.WildcardQuery;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.automaton.RegExp;

/** Beside a filter of few documents, doc values may spare a dense pattern its expansion. */
public class SelectiveFilterTest extends LuceneTestCase {
  private static final int DOCUMENTS = 12_000;
  private static final int GROUPS = 2_000;

  private final List<BytesRef> words = new ArrayList<>(Dictionaries.words(DOCUMENTS));

  @Override
  public void setUp() throws Exception {
    super.setUp();
    Collections.shuffle(words, random());
  }

  public void testKeywordField() throws IOException {
    check(true, doc -> List.of(keyword(doc)));
  }

  public void testSeveralValuesOrNone() throws IOException {
    check(true, doc -> doc % 7 == 0 ? List.of() : List.of(keyword(doc), keyword(doc + 1)));
  }

  public void testSortedValues() throws IOException {
    check(true, doc -> List.of(indexed(doc), new SortedDocValuesField(FIELD, word(doc))));
  }

  public void testValuesOfOtherDocumentsAreNotBelieved() throws IOException {
    check(false, doc -> List.of(indexed(doc), new SortedSetDocValuesField(FIELD, word(doc + 1))));
  }

  public void testValuesAreNotBelievedBesideTheTermsOfAnotherField() throws IOException {
    IntFunction<List<Field>> fields =
        doc -> List.of(keyword(doc), new StringField("other", "#" + doc, Field.Store.NO));
    try (CountingDirectory directory = new CountingDirectory(new ByteBuffersDirectory());
        DirectoryReader reader = index(directory, fields)) {
      LeafReader segment = getOnlyLeafReader(reader);
      Terms other = segment.terms("other");
      IndexSearcher searcher = searcher(Wrappers.wrapTerms(segment, terms -> other));
      Query filter = new TermQuery(new Term("group", Integer.toString(random().nextInt(GROUPS))));
      assertEquals(
          docs(searcher, filter), docs(searcher, both(new CpiWildcardQuery(term("#*")), filter)));
    }
  }

  private void check(boolean mirrored, IntFunction<List<Field>> fields) throws IOException {
    try (CountingDirectory directory = new CountingDirectory(new ByteBuffersDirectory());
        DirectoryReader reader = index(directory, fields)) {
      IndexSearcher searcher = searcher(reader);
      LeafReader hiding = Wrappers.showing(reader.leaves().get(0).reader(), term -> false);
      Query stock = new WildcardQuery(term("*e*"));
      List<Query> forms = new ArrayList<>(SwapTest.forms("*e*"));
      forms.add(
          new RegexpQuery(
              term(".*e.*"),
              RegExp.ALL,
              0,
              RegexpQuery.DEFAULT_PROVIDER,
              1_000,
              CpiRewrite.INSTANCE));
      for (Query ours : forms) {
        Query filter = new TermQuery(new Term("group", Integer.toString(random().nextInt(GROUPS))));
        assertEquals(docs(searcher, both(stock, filter)), docs(searcher, both(ours, filter)));
        assertEquals(docs(searcher, without(stock, filter)), docs(searcher, without(ours, filter)));
        assertEquals(0, searcher(hiding).count(both(ours, filter)));
        long read = directory.bytesReadBy(() -> searcher.count(both(ours, filter)));
        long all = directory.bytesReadBy(() -> searcher.count(ours));
        assertEquals(ours + " read " + read + " bytes of " + all, mirrored, read < all / 2);
      }
    }
  }

  private static Query without(Query query, Query filter) {
    return new BooleanQuery.Builder().add(query, Occur.MUST_NOT).add(filter, Occur.FILTER).build();
  }

  /** Doc values share the dictionary only in merged segments. */
  private static DirectoryReader index(CountingDirectory directory, IntFunction<List<Field>> fields)
      throws IOException {
    var config = TermIndex.config(Format.CPI_FAST.standard()).setMaxBufferedDocs(DOCUMENTS / 2);
    config.getMergePolicy().setNoCFSRatio(0);
    try (IndexWriter writer = new IndexWriter(directory, config)) {
      for (int doc = 0; doc < DOCUMENTS; doc++) {
        List<Field> document = new ArrayList<>(fields.apply(doc));
        document.add(new StringField("group", Integer.toString(doc % GROUPS), Field.Store.NO));
        writer.addDocument(document);
      }
      writer.forceMerge(1);
    }
    return DirectoryReader.open(directory);
  }

  private BytesRef word(int doc) {
    return words.get(doc % words.size());
  }

  private Field keyword(int doc) {
    return new KeywordField(FIELD, word(doc), Field.Store.NO);
  }

  private Field indexed(int doc) {
    return new StringField(FIELD, word(doc), Field.Store.NO);
  }
}
