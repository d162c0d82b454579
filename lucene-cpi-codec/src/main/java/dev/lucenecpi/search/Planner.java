package dev.lucenecpi.search;

import dev.lucenecpi.pattern.Probe;
import dev.lucenecpi.permuterm.Permuterm;
import dev.lucenecpi.store.Partition;
import dev.lucenecpi.store.ReadCosts;
import dev.lucenecpi.store.TermCursor;
import dev.lucenecpi.succinct.IntStack;
import dev.lucenecpi.succinct.Ranges;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * Chooses, partition by partition, between searching and scanning, and finds the candidates of a
 * search. BackPerm counts a probe's rows before any is located, so the choice rests on counts.
 */
final class Planner {
  /** A probe may spend this share of what a scan would cost before it is given up. */
  private static final double PROBE_SHARE = 1.0 / 8;

  /** Lets short searches finish in partitions so small that a scan is quick as well. */
  private static final long MIN_PROBE_STEPS = 64;

  private static final int MAX_DESCRIBED_RANGES = 8;

  private final TermCursor cursor;
  private final List<Probe> probes;
  private final ProbeSearch search = new ProbeSearch();
  private IntStack bestRanges = new IntStack();
  private IntStack ranges = new IntStack();
  private FixedBitSet candidates = new FixedBitSet(0);
  private @Nullable Probe best;
  private long bestRows;

  Planner(TermCursor cursor, List<Probe> probes) {
    this.cursor = cursor;
    this.probes = probes;
  }

  /** Plans for the terms at positions {@code [from, to)} of a partition. */
  Plan plan(Partition partition, int from, int to) throws IOException {
    countRows(partition, from, to);
    if (best == null) {
      return Plan.SCAN;
    }
    if (bestRows == 0) {
      return Plan.SKIP;
    }
    boolean exact = best.exact() && partition.wellFormed();
    double share = best.atEnd() ? 1 : (double) (to - from) / partition.terms();
    double verifying = exact ? 0 : bestRows * share * verifyCost(partition);
    long budget = (long) ((scanCost(partition, from, to) - verifying) / ReadCosts.STEP);
    if (budget <= 0 || !locate(partition, budget)) {
      return Plan.SCAN;
    }
    return exact ? Plan.SEARCH : Plan.SEARCH_AND_VERIFY;
  }

  /** Finds the probe with the fewest rows, and returns a bound on the matches. */
  long countRows(Partition partition, int from, int to) throws IOException {
    best = null;
    Permuterm permuterm = cursor.permuterm(partition);
    double worth = scanCost(partition, from, to) * PROBE_SHARE;
    for (Probe probe : probes) {
      long budget = Math.max(MIN_PROBE_STEPS, (long) (worth / ReadCosts.STEP));
      long rows = search.run(permuterm, probe, Ranges.of(from, to), budget, ranges);
      if (rows >= 0 && (best == null || rows < bestRows)) {
        IntStack spare = bestRanges;
        bestRanges = ranges;
        ranges = spare;
        best = probe;
        bestRows = rows;
        if (rows == 0) {
          break;
        }
        worth = Math.min(worth, rows * verifyCost(partition));
      }
    }
    return best == null ? to - from : Math.min(bestRows, to - from);
  }

  private boolean locate(Partition partition, long budget) throws IOException {
    if (candidates.length() <= partition.terms()) {
      candidates = new FixedBitSet(partition.terms() + 1);
    } else {
      Arrays.fill(candidates.getBits(), 0);
    }
    return cursor
        .permuterm(partition)
        .locate(bestRanges, budget, (from, to, offset) -> candidates.set(from, to));
  }

  /** After a plan that searches: the first candidate at or after a position, or a huge number. */
  int nextCandidate(int position) {
    return position < candidates.length()
        ? candidates.nextSetBit(position)
        : DocIdSetIterator.NO_MORE_DOCS;
  }

  private double scanCost(Partition partition, int from, int to) {
    double share = (double) (to - from) / partition.terms();
    return cursor.source().scanCost(partition, share)
        + share * (partition.terms() * Costs.TERM + partition.suffixBytes() * Costs.MATCHED_BYTE);
  }

  private double verifyCost(Partition partition) {
    return Costs.BLOCK
        + cursor.source().termCost(partition)
        + Costs.MATCHED_BYTE * partition.rows() / partition.terms();
  }

  /** The rows that the last plan rested on. */
  String describeRows() {
    if (best == null) {
      return "rows=uncounted";
    }
    StringBuilder text = new StringBuilder("rows=").append(bestRows);
    for (int i = 0; i < Math.min(bestRanges.size(), 2 * MAX_DESCRIBED_RANGES); i += 2) {
      int from = bestRanges.get(i);
      text.append(" [").append(from).append(',').append(from + bestRanges.get(i + 1)).append(')');
    }
    return text.append(bestRanges.size() > 2 * MAX_DESCRIBED_RANGES ? " ..." : "").toString();
  }
}
