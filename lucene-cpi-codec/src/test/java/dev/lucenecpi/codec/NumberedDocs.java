package dev.lucenecpi.codec;

import static dev.lucenecpi.testing.TermIndex.FIELD;
import static org.junit.Assert.assertEquals;

import dev.lucenecpi.testing.Duel;
import dev.lucenecpi.testing.TermIndex;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.KeywordField;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.WildcardQuery;

/** Documents that follow from their numbers, so that any process can tell what an index holds. */
final class NumberedDocs {
  private NumberedDocs() {}

  static Term term(int number) {
    return TermIndex.term("n" + Integer.toHexString(number * 0x9E3779B1));
  }

  static List<Field> document(int number) {
    return List.of(new KeywordField(FIELD, term(number).bytes(), Field.Store.NO));
  }

  /** Asserts that the index holds the documents numbered below {@code count}, and no others. */
  static void assertHoldsFirst(int count, IndexReader reader) throws IOException {
    assertEquals(count, reader.numDocs());
    IndexSearcher searcher = TermIndex.searcher(reader);
    for (int number = 0; number <= count; number += 1 + count / 200) {
      assertEquals(number < count ? 1 : 0, searcher.count(new TermQuery(term(number))));
    }
    for (LeafReaderContext leaf : reader.leaves()) {
      Duel.assertSameTerms(
          "doc values",
          TermIndex.drain(leaf.reader().terms(FIELD).iterator()),
          TermIndex.drain(leaf.reader().getSortedSetDocValues(FIELD).termsEnum()));
    }
    for (String piece : List.of("n", "e", "be", "c0d", "3779")) {
      assertEquals(
          IntStream.range(0, count).filter(i -> term(i).text().contains(piece)).count(),
          searcher.count(new WildcardQuery(TermIndex.term("*" + piece + "*"))));
    }
  }
}
