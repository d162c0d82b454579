package dev.lucenecpi.cli.search;

import dev.lucenecpi.cli.index.ValueIndexer;
import dev.lucenecpi.cli.source.SourceIndex;
import dev.lucenecpi.cli.source.TermConsumer;
import java.io.IOException;
import org.apache.lucene.index.StoredFields;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.Sort;
import org.apache.lucene.util.BytesRef;

/** Searches what {@link ValueIndexer} wrote. */
final class ValueSearch {
  private final IndexSearcher searcher;

  ValueSearch(SourceIndex index) {
    searcher = new IndexSearcher(index.reader());
    searcher.setQueryCache(null);
  }

  long count(SearchPattern pattern) throws IOException {
    return searcher.count(pattern.valueQuery(ValueIndexer.VALUE));
  }

  /** Passes on the labels of the matching values in order, and returns how many there are. */
  long forEachLabel(SearchPattern pattern, TermConsumer consumer) throws IOException {
    Query query = pattern.valueQuery(ValueIndexer.VALUE);
    int documents = Math.max(1, searcher.getIndexReader().maxDoc());
    ScoreDoc[] hits = searcher.search(query, documents, Sort.INDEXORDER).scoreDocs;
    StoredFields stored = searcher.storedFields();
    for (ScoreDoc hit : hits) {
      consumer.accept(new BytesRef(stored.document(hit.doc).get(ValueIndexer.LABEL)));
    }
    return hits.length;
  }
}
