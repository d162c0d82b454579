package dev.lucenecpi.query;

import dev.lucenecpi.query.window.Windows;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.lucene.index.FilteredTermsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.BulkScorer;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.TwoPhaseIterator;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** Finds a segment's candidates by the rarest filter, and checks them in a second phase. */
final class WindowSupplier extends LuceneLine.BaseSupplier {
  /** Roughly the simple operations in reading and matching a few windows. */
  private static final float MATCH_COST = 50_000;

  /**
   * A way to some term of every match, a bound on the terms that it gives, and whether it is the
   * pattern's leading filter.
   */
  record Plan(Route route, long terms, boolean leading) {}

  private final WindowQuery query;
  private final Terms terms;
  private final Hits hits;
  private final Runnable checkpoint;
  private @Nullable Plan plan;

  WindowSupplier(WindowQuery query, Terms terms, Hits hits, Runnable checkpoint) {
    this.query = query;
    this.terms = terms;
    this.hits = hits;
    this.checkpoint = checkpoint;
  }

  private Plan plan() throws IOException {
    if (plan == null) {
      Plan best = null;
      for (MultiTermQuery filter : query.pattern.filters()) {
        Selection selection = new OrdinalQuery(filter).selection();
        // Counting would compile the list where a timeout cannot stop it.
        boolean slow = filter instanceof WildcardListQuery list && list.isLong();
        long bound = slow ? Long.MAX_VALUE : CountingCourier.bound(selection, terms);
        best =
            best == null || bound < best.terms
                ? new Plan(selection, bound, filter.equals(query.pattern.leading()))
                : best;
      }
      plan =
          best == null ? new Plan((all, unused) -> oneTermEach(all), Long.MAX_VALUE, false) : best;
    }
    return plan;
  }

  /** Every value is a term or has a head, so the windows are passed over. */
  private static TermsEnum oneTermEach(Terms all) throws IOException {
    return new FilteredTermsEnum(all.iterator(), false) {
      @Override
      protected AcceptStatus accept(BytesRef term) {
        return Windows.isWindow(term) ? AcceptStatus.NO_AND_SEEK : AcceptStatus.YES;
      }

      @Override
      protected BytesRef nextSeekTerm(@Nullable BytesRef current) {
        return Windows.end();
      }
    };
  }

  @Override
  public long cost() {
    try {
      double share = (double) plan().terms / Math.max(1, terms.size());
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
