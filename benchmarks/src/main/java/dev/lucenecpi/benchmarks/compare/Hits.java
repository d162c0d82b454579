package dev.lucenecpi.benchmarks.compare;

import dev.lucenecpi.benchmarks.WrongHitsException;
import java.io.IOException;
import java.util.BitSet;
import java.util.Collection;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.CollectorManager;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.SimpleCollector;

/** The documents that a query matches. */
final class Hits extends SimpleCollector {
  private final BitSet docs = new BitSet();
  private int docBase;

  private Hits() {}

  static Hits of(IndexSearcher searcher, Query query) throws IOException {
    return searcher.search(
        query,
        new CollectorManager<Hits, Hits>() {
          @Override
          public Hits newCollector() {
            return new Hits();
          }

          @Override
          public Hits reduce(Collection<Hits> slices) {
            Hits all = new Hits();
            slices.forEach(slice -> all.docs.or(slice.docs));
            return all;
          }
        });
  }

  int count() {
    return docs.cardinality();
  }

  void checkSameAs(Hits oracle, String who, String what) {
    BitSet different = (BitSet) docs.clone();
    different.xor(oracle.docs);
    int first = different.nextSetBit(0);
    if (first >= 0) {
      String fault = docs.get(first) ? " does not match" : " is missing";
      throw new WrongHitsException(
          who,
          what,
          "document "
              + first
              + fault
              + " ("
              + count()
              + " hits, BlockTree has "
              + oracle.count()
              + ")");
    }
  }

  @Override
  protected void doSetNextReader(LeafReaderContext context) {
    docBase = context.docBase;
  }

  @Override
  public void collect(int doc) {
    docs.set(docBase + doc);
  }

  @Override
  public ScoreMode scoreMode() {
    return ScoreMode.COMPLETE_NO_SCORES;
  }
}
