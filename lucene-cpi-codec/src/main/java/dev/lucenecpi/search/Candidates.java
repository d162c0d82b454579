package dev.lucenecpi.search;

import dev.lucenecpi.pattern.Probe;
import dev.lucenecpi.permuterm.Permuterm;
import dev.lucenecpi.store.Partition;
import dev.lucenecpi.store.TermCursor;
import dev.lucenecpi.succinct.IntStack;
import dev.lucenecpi.succinct.Ranges;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.FixedBitSet;

/**
 * Finds a superset of a partition's matches through its permuterm index. BackPerm counts a probe's
 * rows before any is located, so a planner can look before it pays.
 */
final class Candidates {
  private static final int MAX_DESCRIBED_RANGES = 8;

  /** A probe, and where its strings start in the partition that was counted last. */
  private static final class Counted {
    final Probe probe;
    final IntStack ranges = new IntStack();
    long rows;

    Counted(Probe probe) {
      this.probe = probe;
    }
  }

  private final TermCursor cursor;
  private final List<Counted> probes;
  private final ProbeSearch search = new ProbeSearch();

  /** Those that were counted in time, the rarest first. */
  private final List<Counted> counted = new ArrayList<>();

  private FixedBitSet found = new FixedBitSet(0);
  private FixedBitSet spare = found;
  private boolean exact;

  Candidates(TermCursor cursor, List<Probe> probes) {
    this.cursor = cursor;
    this.probes = probes.stream().map(Counted::new).toList();
  }

  /**
   * Counts each probe's rows for the terms at positions {@code [from, to)}, and returns the fewest,
   * or -1 if none could be counted for what it is worth.
   */
  long count(Partition partition, int from, int to, double worth) throws IOException {
    Permuterm permuterm = cursor.permuterm(partition);
    counted.clear();
    for (Counted each : probes) {
      long budget = Math.max(Costs.SEARCH_STEPS, (long) (worth / cursor.stepCost()));
      each.rows = search.run(permuterm, each.probe, Ranges.of(from, to), budget, each.ranges);
      if (each.rows >= 0) {
        counted.add(each);
        worth =
            Math.min(worth, Costs.visit(cursor, partition, (double) each.rows, to - from, true));
      }
      if (each.rows == 0) {
        break;
      }
    }
    counted.sort(Comparator.comparingLong(each -> each.rows));
    return counted.isEmpty() ? -1 : counted.get(0).rows;
  }

  /**
   * Locates the rarest probe that can be had, with all that follows, for less than a budget. While
   * checking the candidates would cost much, the others narrow them.
   *
   * @param decoding whether the caller will read each match
   */
  boolean locate(Partition partition, int from, int to, double budget, boolean decoding)
      throws IOException {
    int next = 0;
    while (!locateFirst(counted.get(next++), partition, from, to, budget, decoding)) {
      if (next == counted.size()) {
        return false;
      }
    }
    if (exact) {
      return true;
    }
    for (; next < counted.size(); next++) {
      if (locate(counted.get(next), partition, checking(partition, from, to) / 2)) {
        found.and(spare);
      }
    }
    // The candidates may be far more than their share, if the probe goes with the prefix.
    return checking(partition, from, to) <= budget;
  }

  private double checking(Partition partition, int from, int to) {
    found.clear(0, from);
    found.clear(to, found.length());
    return Costs.visit(cursor, partition, found.cardinality(), to - from, true);
  }

  private boolean locateFirst(
      Counted probe, Partition partition, int from, int to, double budget, boolean decoding)
      throws IOException {
    exact = probe.probe.exact() && partition.wellFormed();
    double share = probe.probe.atEnd() ? 1 : (double) (to - from) / partition.terms();
    double terms = Math.min(probe.rows * share, to - from);
    double after =
        exact && !decoding ? 0 : Costs.visit(cursor, partition, terms, to - from, !exact);
    // Matches tend to lie together, where reading one reads its neighbours.
    if (!locate(probe, partition, budget - after / 2)) {
      return false;
    }
    FixedBitSet located = spare;
    spare = found;
    found = located;
    return true;
  }

  /** Puts a probe's terms in {@link #spare}, unless that would cost more than a budget. */
  private boolean locate(Counted probe, Partition partition, double budget) throws IOException {
    long steps = (long) (budget / cursor.stepCost());
    if (steps <= 0) {
      return false;
    }
    if (spare.length() <= partition.terms()) {
      spare = new FixedBitSet(partition.terms() + 1);
    } else {
      spare.clear();
    }
    return cursor
        .permuterm(partition)
        .locateTerms(probe.ranges, steps, (from, to, offset) -> spare.set(from, to));
  }

  /** Whether every candidate is a match. */
  boolean areExact() {
    return exact;
  }

  /** The first candidate at or after a position, or a huge number. */
  int next(int position) {
    return position < found.length() ? found.nextSetBit(position) : DocIdSetIterator.NO_MORE_DOCS;
  }

  /** Forgets the counts, which are of another partition. */
  void forget() {
    counted.clear();
  }

  /** The rows of the rarest probe. */
  String describeRows() {
    if (counted.isEmpty()) {
      return "rows=uncounted";
    }
    IntStack ranges = counted.get(0).ranges;
    StringBuilder text = new StringBuilder("rows=").append(counted.get(0).rows);
    for (int i = 0; i < Math.min(ranges.size(), 2 * MAX_DESCRIBED_RANGES); i += 2) {
      int from = ranges.get(i);
      text.append(" [").append(from).append(',').append(from + ranges.get(i + 1)).append(')');
    }
    return text.append(ranges.size() > 2 * MAX_DESCRIBED_RANGES ? " ..." : "").toString();
  }
}
