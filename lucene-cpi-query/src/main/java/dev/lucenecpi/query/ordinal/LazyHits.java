package dev.lucenecpi.query.ordinal;

import dev.lucenecpi.work.Meter;
import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.atomic.DoubleAdder;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.TwoPhaseIterator;
import org.jspecify.annotations.Nullable;

/**
 * A segment's hits, of which none is looked for until it is asked about. At first every document is
 * a candidate, and is tested. Once the {@link Chooser} says so, the terms are expanded, and their
 * documents are the candidates from there on.
 */
final class LazyHits extends DocIdSetIterator {
  /** So many documents are offered before anything is decided: another clause may refuse all. */
  private static final int FREE_CANDIDATES = 32;

  /** A test of one document, in the simple operations by which Lucene orders second phases. */
  private static final float TEST_COST = 100;

  private final LazySupplier supplier;
  private final Chooser chooser;
  private final DoubleAdder lost;
  private final Chooser.Demand demand;
  private final long leadCost;
  private final int maxDoc;
  private int doc = -1;
  private long offered;
  private long tested;
  private long hits;

  private @Nullable Renting renting;
  private @Nullable DocIdSetIterator expanded;

  /** The second phase of the expanded documents, if they have one. */
  private @Nullable TwoPhaseIterator check;

  LazyHits(
      LazySupplier supplier,
      Chooser chooser,
      DoubleAdder lost,
      Chooser.Demand demand,
      long leadCost) {
    this.lost = lost;
    this.supplier = supplier;
    this.chooser = chooser;
    this.demand = demand;
    this.leadCost = leadCost;
    this.maxDoc = supplier.hits().segment().maxDoc();
  }

  /** The rarer a clause, the sooner it is tested, so that the commoner are spared. */
  TwoPhaseIterator inTwoPhases() {
    float cost = TEST_COST * (1 + (float) cost() / Math.max(1, maxDoc));
    return new TwoPhaseIterator(this) {
      @Override
      public boolean matches() throws IOException {
        return LazyHits.this.matches();
      }

      @Override
      public float matchCost() {
        return cost;
      }
    };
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
    doc = candidateFrom(target);
    return doc;
  }

  private int candidateFrom(int target) throws IOException {
    if (expanded == null && target < maxDoc) {
      if (++offered <= FREE_CANDIDATES && renting == null) {
        return target;
      }
      Renting testing = review(target);
      if (testing != null) {
        return testing.test.advance(target);
      }
    }
    return expanded == null ? NO_MORE_DOCS : seek(expanded, target);
  }

  private boolean matches() throws IOException {
    Renting testing = expanded == null && renting == null ? review(doc) : renting;
    if (testing != null) {
      return testing.matches();
    }
    return seek(Objects.requireNonNull(expanded), doc) == doc && (check == null || check.matches());
  }

  private static int seek(DocIdSetIterator documents, int target) throws IOException {
    int current = documents.docID();
    return current >= target
        ? current
        : current == target - 1 ? documents.nextDoc() : documents.advance(target);
  }

  /** Returns the test to go on with at a document, or expands and returns null. */
  private @Nullable Renting review(int target) throws IOException {
    Renting testing = renting == null ? begin(target) : renting;
    renting = testing != null && testing.goesOn(target) ? testing : null;
    if (renting == null) {
      // Whoever reads every hit gains nothing by skipping.
      int unread = demand == Chooser.Demand.LIKELY_ALL ? 1 : Expansion.MAX_UNREAD;
      DocIdSetIterator documents = supplier.hits().union(supplier.expand(unread), leadCost);
      check = TwoPhaseIterator.unwrap(documents);
      expanded = check == null ? documents : check.approximation();
    }
    return renting;
  }

  private @Nullable Renting begin(int first) throws IOException {
    if (supplier.isExpanded()
        || chooser.equals(Chooser.ALWAYS_EXPAND)
        || !supplier.search().mayBeTested()) {
      return null;
    }
    SegmentSearch search = supplier.search();
    double allowance = allowance(0, 0, first);
    DocumentTest test = allowance == 0 ? null : search.newTest(Math.max(search.price(), allowance));
    if (test == null) {
      return search.makeSure() ? begin(first) : null;
    }
    return new Renting(test, search, first, allowance);
  }

  private double allowance(long spent, double rest, int target) throws IOException {
    SegmentSearch search = supplier.search();
    double share = search.documents() / maxDoc;
    return chooser.allowance(
        new Chooser.Progress(
            demand, search.price(), share, lost.sum(), (double) spent, rest, target, tested, hits));
  }

  @Override
  public long cost() {
    return supplier.knownCost();
  }

  /** A test, and the account of what it has cost. */
  private final class Renting {
    final DocumentTest test;
    private final Meter meter;
    private final SegmentSearch search;
    private long start;
    private double reviewAt;

    // How things stood at the last review.
    private long spentBefore;
    private long offeredBefore;
    private int docBefore;

    Renting(DocumentTest test, SegmentSearch search, int first, double allowance) {
      this.test = test;
      this.search = search;
      this.meter = search.meter();
      this.start = meter.spent();
      this.spentBefore = start;
      this.offeredBefore = offered - 1;
      this.docBefore = first - 1;
      this.reviewAt = start + allowance;
    }

    boolean matches() throws IOException {
      boolean matches = test.matches(doc);
      tested++;
      hits += matches ? 1 : 0;
      return matches;
    }

    /** Charges for offering a document, which other clauses may refuse without our test. */
    boolean goesOn(int target) throws IOException {
      meter.charge(0);
      return meter.spent() < reviewAt || renew(target);
    }

    private boolean renew(int target) throws IOException {
      long recent = Math.max(1, offered - offeredBefore);
      double ahead = (double) recent * (maxDoc - target) / Math.max(1, target - docBefore);
      // The leading clause only estimates its documents.
      ahead = offered < leadCost ? Math.min(ahead, (double) (leadCost - offered)) : ahead;
      double rest = ahead * (meter.spent() - spentBefore) / recent;
      long spent = meter.spent() - start;
      double allowance = allowance(spent, rest, target);
      if (allowance == 0 && search.makeSure()) {
        start = meter.spent() - spent;
        allowance = allowance(spent, rest, target);
      }
      spentBefore = meter.spent();
      offeredBefore = offered;
      docBefore = target;
      reviewAt = spentBefore + allowance;
      if (allowance == 0) {
        lost.add((double) spent);
      }
      return allowance > 0;
    }
  }
}
