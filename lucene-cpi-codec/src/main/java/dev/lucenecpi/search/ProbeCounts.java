package dev.lucenecpi.search;

import dev.lucenecpi.cost.CostModel;
import dev.lucenecpi.pattern.Probe;
import dev.lucenecpi.permuterm.Permuterm;
import dev.lucenecpi.succinct.IntStack;
import dev.lucenecpi.succinct.Ranges;
import dev.lucenecpi.work.Meter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a pattern's probes in one span. BackPerm counts them before any is located, so a
 * planner can look before it pays.
 */
final class ProbeCounts {
  private static final int MAX_DESCRIBED_RANGES = 8;

  private static final int SAMPLED_ROWS = 32;
  private static final int SAMPLED_STEPS = 8;

  /** Rows that stay together cost about as much as so many on their own. */
  private static final double WALKS_TOGETHER = 4;

  /** A probe, and the first row and the count of each range where one of its strings starts. */
  private record Counted(Probe probe, IntStack ranges, long rows) {}

  /** A superset of the matches, by position. */
  record Candidates(FixedBitSet positions, boolean exact) {}

  private final CostModel costs;
  private final Meter meter;

  /** Those that were counted in time, the rarest first. */
  private final List<Counted> counted = new ArrayList<>();

  private ProbeCounts(CostModel costs, Meter meter) {
    this.meter = meter;
    this.costs = costs;
  }

  /** Counts each probe's rows, and returns null if none could be counted for what it is worth. */
  static @Nullable ProbeCounts of(
      List<Probe> probes,
      Span span,
      Permuterm permuterm,
      CostModel costs,
      double worth,
      Meter meter)
      throws IOException {
    ProbeCounts counts = new ProbeCounts(costs, meter);
    for (Probe probe : probes) {
      IntStack ranges = new IntStack();
      long steps = (long) (Math.max(costs.search(), worth) / costs.lfStep());
      ProbeSearch search = new ProbeSearch(permuterm, meter);
      long rows = search.run(probe, Ranges.of(span.from(), span.to()), steps, ranges);
      if (rows >= 0) {
        counts.counted.add(new Counted(probe, ranges, rows));
        worth = Math.min(worth, costs.verify((double) rows, span.terms()));
      }
      worth -= search.steps() * costs.lfStep();
      if (rows == 0 || (rows < 0 && worth < 0)) {
        break;
      }
    }
    counts.counted.sort(Comparator.comparingLong(Counted::rows));
    return counts.counted.isEmpty() ? null : counts;
  }

  /** The rows of the rarest probe. */
  long rows() {
    return counted.get(0).rows;
  }

  /** The rarest probe, if several were counted. */
  @Nullable Probe rarestOfSeveral() {
    return counted.size() > 1 ? counted.get(0).probe : null;
  }

  /**
   * What a search is believed to cost. Rows in a shared prefix travel as a few ranges, and some
   * steps from a sample of the rarest probe's rows show whether they do.
   */
  double searchCost(Span span, Permuterm permuterm) throws IOException {
    Counted rarest = counted.get(0);
    int largest = 0;
    for (int i = 0; i < rarest.ranges.size(); i += 2) {
      largest = rarest.ranges.get(i + 1) > rarest.ranges.get(largest + 1) ? i : largest;
    }
    int count = rarest.rows == 0 ? 0 : rarest.ranges.get(largest + 1);
    boolean together =
        count > Math.max(SAMPLED_ROWS, rarest.rows / 2)
            && permuterm.staysTogether(
                rarest.ranges.get(largest) + (count - SAMPLED_ROWS) / 2,
                SAMPLED_ROWS,
                SAMPLED_STEPS);
    return costs.locate(together ? WALKS_TOGETHER : (double) rarest.rows)
        + (rarest.probe.exact() ? 0 : costs.verify(likelyMatches(span), span.terms()));
  }

  /** A guess at the matches in a span. Each further probe is taken to be half independent. */
  double likelyMatches(Span span) {
    double likely = holders(counted.get(0), span);
    for (Counted other : counted.subList(1, counted.size())) {
      likely *= Math.sqrt(holders(other, span) / span.terms());
    }
    return likely;
  }

  private static double holders(Counted each, Span span) {
    return Math.min(each.rows * (each.probe.atEnd() ? 1 : span.share()), span.terms());
  }

  /**
   * Locates the rarest probe that can be had, with all that follows, for less than a budget. While
   * verifying the candidates would cost much, the other probes narrow them.
   *
   * @param survey of the counted span, or of a later part of it
   * @param reading whether the caller will read each match
   */
  @Nullable Candidates locate(Survey survey, Permuterm permuterm, double budget, boolean reading)
      throws IOException {
    Span span = survey.span();
    for (int index = 0; index < counted.size(); index++) {
      Counted each = counted.get(index);
      boolean exact = each.probe.exact() && span.partition().wellFormed();
      double terms = exact ? holders(each, span) : likelyMatches(span);
      double after =
          !exact
              ? costs.verify(terms, span.terms())
              : reading ? costs.readLocated(terms, span.terms()) : 0;
      // Matches tend to lie together, where reading one reads its neighbours.
      FixedBitSet found = locate(each, span, permuterm, budget - after / 2);
      if (found != null) {
        if (!exact && survey.blocks() != null) {
          survey.blocks().retainIn(found);
        }
        // The candidates may be far more than their share, if the probe goes with the prefix.
        return exact || narrow(found, index + 1, span, permuterm) <= budget
            ? new Candidates(found, exact)
            : null;
      }
    }
    return null;
  }

  /** Narrows candidates by the probes from an index on, and returns what verifying them costs. */
  private double narrow(FixedBitSet found, int from, Span span, Permuterm permuterm)
      throws IOException {
    double verifying = costs.verify(found.cardinality(), span.terms());
    for (Counted other : counted.subList(from, counted.size())) {
      FixedBitSet also = locate(other, span, permuterm, verifying / 2);
      if (also != null) {
        found.and(also);
        verifying = costs.verify(found.cardinality(), span.terms());
      }
    }
    return verifying;
  }

  /** Returns the span's terms that hold a probe, or null if that costs more than a budget. */
  private @Nullable FixedBitSet locate(Counted each, Span span, Permuterm permuterm, double budget)
      throws IOException {
    long steps = costs.stepsWithin(budget);
    if (steps <= 0) {
      return null;
    }
    FixedBitSet found = new FixedBitSet(span.partition().terms());
    if (!permuterm.locateTerms(
        each.ranges, steps, meter, (from, to, offset) -> found.set(from, to))) {
      return null;
    }
    found.clear(0, span.from());
    if (span.to() < found.length()) {
      found.clear(span.to(), found.length());
    }
    return found;
  }

  @Override
  public String toString() {
    IntStack ranges = counted.get(0).ranges;
    StringBuilder text = new StringBuilder("rows=").append(rows());
    for (int i = 0; i < Math.min(ranges.size(), 2 * MAX_DESCRIBED_RANGES); i += 2) {
      int from = ranges.get(i);
      text.append(" [").append(from).append(',').append(from + ranges.get(i + 1)).append(')');
    }
    return text.append(ranges.size() > 2 * MAX_DESCRIBED_RANGES ? " ..." : "").toString();
  }
}
