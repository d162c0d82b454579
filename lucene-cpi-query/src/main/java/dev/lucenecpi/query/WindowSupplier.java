package dev.lucenecpi.query;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.lucene.index.Terms;
import org.apache.lucene.search.BulkScorer;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.TwoPhaseIterator;
import org.jspecify.annotations.Nullable;

/** Finds a segment's candidates by a {@link WindowPlan}, and checks them in a second phase. */
final class WindowSupplier extends LuceneLine.BaseSupplier {
  /** Roughly the simple operations in reading and matching a few windows. */
  private static final float MATCH_COST = 50_000;

  private final WindowQuery query;
  private final Terms terms;
  private final Hits hits;
  private final Runnable checkpoint;
  private @Nullable WindowPlan plan;

  WindowSupplier(WindowQuery query, Terms terms, Hits hits, Runnable checkpoint) {
    this.query = query;
    this.terms = terms;
    this.hits = hits;
    this.checkpoint = checkpoint;
  }

  private WindowPlan plan() throws IOException {
    if (plan == null) {
      plan = WindowPlan.of(query, terms);
    }
    return plan;
  }

  @Override
  public long cost() {
    try {
      double share = (double) plan().bound() / Math.max(1, terms.size());
      return (long) Math.min(Math.ceil(share * terms.getSumDocFreq()), terms.getDocCount());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public Scorer get(long leadCost) throws IOException {
    return hits.scorer(documents(), leadCost);
  }

  @Override
  public BulkScorer bulkScorer() throws IOException {
    return hits.bulkScorer(documents());
  }

  private List<DocIdSetIterator> documents() throws IOException {
    Approximation lazy = new Approximation(cost());
    return List.of(
        TwoPhaseIterator.asDocIdSetIterator(
            new TwoPhaseIterator(lazy) {
              @Override
              public boolean matches() throws IOException {
                return lazy.candidates().matches();
              }

              @Override
              public float matchCost() {
                return MATCH_COST;
              }
            }));
  }

  /** Gathers the candidates when it is first moved, which is where a search may be stopped. */
  private final class Approximation extends DocIdSetIterator {
    private final long cost;
    private @Nullable Candidates candidates;
    private int doc = -1;

    Approximation(long cost) {
      this.cost = cost;
    }

    Candidates candidates() throws IOException {
      if (candidates == null) {
        candidates = new Candidates(query, terms, plan(), hits.segment().maxDoc(), checkpoint);
      }
      return candidates;
    }

    @Override
    public int docID() {
      return doc;
    }

    @Override
    public int nextDoc() throws IOException {
      return advance(doc + 1);
    }

    @Override
    public int advance(int target) throws IOException {
      doc = candidates().advance(target);
      return doc;
    }

    @Override
    public long cost() {
      return cost;
    }
  }
}
