package dev.lucenecpi.query;

import dev.lucenecpi.cost.CostModel;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.lucene.index.QueryTimeout;
import org.apache.lucene.index.Terms;
import org.apache.lucene.search.BulkScorer;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.Scorer;
import org.jspecify.annotations.Nullable;

/** Decides how much of a segment's expansion to do, and when. */
final class SegmentSupplier extends LuceneLine.BaseSupplier {
  /** The cost of up to this many terms is read from them: their frequencies may be far apart. */
  private static final int FEW_TERMS = 16;

  /** Looking for them is quick if BackPerm counts no more than this, or the field has no more. */
  private static final int FEW_CANDIDATES = 1_024;

  private final Segment segment;
  private final Hits hits;
  private final @Nullable QueryTimeout timeout;
  private @Nullable Expansion expansion;
  private long cost = -1;

  /** A bound on the matching terms, known once the cost is, and only with no wrapper in the way. */
  private long bound = Segment.UNCOUNTED;

  SegmentSupplier(Segment segment, Hits hits, @Nullable QueryTimeout timeout) {
    this.segment = segment;
    this.hits = hits;
    this.timeout = timeout;
  }

  @Override
  public long cost() {
    try {
      cost = cost < 0 ? estimateCost() : cost;
      return cost;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private long estimateCost() throws IOException {
    Terms terms = segment.terms();
    bound = countTerms();
    if (bound == Segment.UNCOUNTED ? LuceneLine.PEEKS_FOR_COST : bound <= FEW_CANDIDATES) {
      Expansion few = gather(FEW_TERMS + 1);
      if (few != null && few.isComplete()) {
        return few.postings();
      }
    }
    double share = bound == Segment.UNCOUNTED ? 1 : (double) bound / terms.size();
    return (long) Math.ceil(share * terms.getSumDocFreq());
  }

  private long countTerms() throws IOException {
    try {
      return segment.countTerms(this::checkTime);
    } catch (TimeIsUp stopped) {
      return Segment.UNCOUNTED;
    }
  }

  @Override
  public Scorer get(long leadCost) throws IOException {
    DocIdSetIterator unexpanded =
        expansion != null && expansion.isComplete() ? null : withoutExpanding(leadCost);
    return hits.scorer(unexpanded == null ? lists() : List.of(unexpanded), leadCost);
  }

  private @Nullable DocIdSetIterator withoutExpanding(long leadCost) throws IOException {
    if (leadCost == 0) {
      // Lucene 10 asks for a scorer even beside a required clause that has no documents.
      return new Deferred();
    }
    Terms terms = segment.terms();
    double checked = (double) leadCost * terms.getSumDocFreq() / terms.getDocCount();
    return checked * CostModel.CHECKED_VALUE < bound * CostModel.EXPANDED_TERM
        ? MirroringValues.documents(segment)
        : null;
  }

  @Override
  public BulkScorer bulkScorer() throws IOException {
    return hits.bulkScorer(lists());
  }

  /**
   * If time runs out, the work is put off until the documents are read: the searcher checks its
   * timeout before it reads any, and whoever does not loses no hit.
   */
  private List<DocIdSetIterator> lists() throws IOException {
    Expansion all = gather(Long.MAX_VALUE);
    expansion = null;
    return all == null ? List.of(new Deferred()) : all.finish();
  }

  /** Returns null if time ran out. */
  private @Nullable Expansion gather(long maxTerms) throws IOException {
    try {
      if (expansion == null) {
        expansion = segment.expand(this::checkTime);
      }
      expansion.gather(maxTerms);
    } catch (TimeIsUp stopped) {
      expansion = null; // A wrapper's enum may not go on after an exception.
    }
    return expansion;
  }

  private void checkTime() {
    if (timeout != null && timeout.shouldExit()) {
      throw new TimeIsUp();
    }
  }

  private static final class TimeIsUp extends RuntimeException {
    private static final long serialVersionUID = 1L;

    TimeIsUp() {
      super(null, null, false, false);
    }
  }

  private final class Deferred extends DocIdSetIterator {
    private @Nullable DocIdSetIterator documents;

    private DocIdSetIterator documents() throws IOException {
      if (documents == null) {
        documents = hits.scorer(segment.expand(Route.UNTIMED).finish(), Long.MAX_VALUE).iterator();
      }
      return documents;
    }

    @Override
    public int docID() {
      return documents == null ? -1 : documents.docID();
    }

    @Override
    public int nextDoc() throws IOException {
      return documents().nextDoc();
    }

    @Override
    public int advance(int target) throws IOException {
      return documents().advance(target);
    }

    @Override
    public long cost() {
      return segment.reader().maxDoc();
    }
  }
}
