package dev.lucenecpi.search;

import dev.lucenecpi.pattern.Literal;
import dev.lucenecpi.pattern.RequiredLiterals;
import dev.lucenecpi.pattern.TermPattern;
import dev.lucenecpi.store.KeyBlock;
import dev.lucenecpi.store.Partition;
import dev.lucenecpi.store.TermCursor;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Chooses, partition by partition, between searching and scanning.
 *
 * <p>What a search costs can be told from counts of rows. So can a scan that reads every term, but
 * not one that skips. That kind is simply begun, and reviewed each time its effort has doubled.
 */
final class Planner {
  /** A probe may spend this share of what a scan would cost before it is given up. */
  private static final double PROBE_SHARE = 1.0 / 8;

  /** A pattern whose scan skips is analysed for this share of what that has cost: most end soon. */
  private static final double ANALYSIS_SHARE = 1.0 / 2;

  /** The nanoseconds for which a scan that may skip runs before its first review. */
  private static final double TRIAL = 8_000;

  /** Lucene looks at sixteen terms before it decides how to run a query, and users at fewer. */
  private static final int FIRST_MATCHES = 24;

  /** Scanning for the first matches may add this share to the work that it puts off. */
  private static final double LEAD_SHARE = 1.0 / 8;

  /** Locating a row takes a few steps at the least, if the bytes before it are not all shared. */
  private static final int FEW_STEPS = 4;

  private final TermCursor cursor;
  private final TermPattern pattern;
  private RequiredLiterals clues = RequiredLiterals.NONE;
  private @Nullable Candidates candidates;
  private @Nullable Plan forced;
  private boolean decoding;
  private boolean led;
  private double probeShare = PROBE_SHARE;

  // What scans have done so far.
  private long effort;
  private long passed;
  private long matched;

  private long reviewAt;

  /** The effort that the pattern has been told of, which adds up what it is told. */
  private long staked;

  Planner(TermCursor cursor, TermPattern pattern) {
    this.cursor = cursor;
    this.pattern = pattern;
  }

  void force(Plan plan) {
    forced = plan;
  }

  /** Says that the caller reads each match, which a scan has done already and a search has not. */
  void expectDecoding() {
    decoding = true;
  }

  /** Records a piece of a scan, and returns the effort left until the plan is to be reviewed. */
  long scanned(int moreEffort, long ordinals, int matches) {
    effort += moreEffort;
    passed += ordinals;
    matched += matches;
    return allowance();
  }

  long allowance() {
    return reviewAt - effort;
  }

  /** Begins with a scan, if that may well end before the pattern's clues could be found. */
  boolean beginsWithTrial(Partition partition) {
    if (forced != null || !pattern.decidesEarly() || !pattern.clues(0).probes().isEmpty()) {
      return false;
    }
    reviewAt = (long) (TRIAL / Costs.scan(cursor, partition, 1, false));
    return true;
  }

  /** Asks for the pattern's clues, given the terms still ahead; true if they are new. */
  boolean learn(Partition partition, long termsAhead) {
    if (candidates != null) {
      return false;
    }
    long here = Math.min(termsAhead, partition.terms());
    double stake = scanCost(partition, here) * termsAhead / Math.max(1, here);
    if (pattern.decidesEarly()) {
      stake = Math.min(stake, cost(partition, effort - staked) * ANALYSIS_SHARE);
      staked = effort;
    }
    clues = pattern.clues(forced == null ? stake : Double.POSITIVE_INFINITY);
    candidates = clues.probes().isEmpty() ? null : new Candidates(cursor, clues.probes());
    return candidates != null;
  }

  /** The literal to scan for. A scan that can skip would lose more by it than it gains. */
  @Nullable Literal literal() {
    return pattern.decidesEarly() ? null : clues.literal();
  }

  @Nullable Candidates candidates() {
    return candidates;
  }

  /** Plans for the terms at positions {@code [from, to)} of a partition. */
  Plan plan(Partition partition, int from, int to) throws IOException {
    reviewAt =
        pattern.decidesEarly() && forced == null ? 2 * effort + KeyBlock.SIZE : Long.MAX_VALUE;
    double scan = forced == Plan.SEARCH ? Double.POSITIVE_INFINITY : scanCost(partition, to - from);
    long rows = forced == Plan.SCAN ? -1 : count(partition, from, to, scan);
    if (rows == 0) {
      return Plan.SKIP;
    }
    if (leads(partition, rows, scan)) {
      return Plan.SCAN;
    }
    // A search that is hopeless shows it within a small part of its budget.
    double budget = Math.min(scan, risk(partition) / PROBE_SHARE);
    if (rows < 0
        || candidates == null
        || !candidates.locate(partition, from, to, budget, decoding)) {
      boolean readsAll =
          !pattern.decidesEarly() || matched >= Math.max(TermCursor.SCAN_LEAD, passed / 2);
      cursor.open(partition, readsAll ? (double) (to - from) / partition.terms() : 0);
      return Plan.SCAN;
    }
    if (decoding || !candidates.areExact()) {
      cursor.expectScattered(partition, Math.min(rows, to - from));
    }
    return candidates.areExact() ? Plan.SEARCH : Plan.SEARCH_AND_VERIFY;
  }

  /** Returns a bound on the matches at positions {@code [from, to)}, from counts of rows alone. */
  long bound(Partition partition, int from, int to) throws IOException {
    long rows = count(partition, from, to, scanCost(partition, to - from));
    return rows < 0 ? to - from : Math.min(rows, to - from);
  }

  /** Returns the rows of the rarest probe, or -1 where counting cannot pay. */
  private long count(Partition partition, int from, int to, double scan) throws IOException {
    if (candidates == null) {
      return -1;
    }
    if (!partition.isIndexed() || scan < Costs.SEARCH_STEPS * cursor.stepCost()) {
      candidates.forget();
      return -1;
    }
    long rows = candidates.count(partition, from, to, Math.min(scan * probeShare, risk(partition)));
    // Probes that were too wide for one partition likely are for the next.
    probeShare = rows < 0 ? probeShare / 2 : PROBE_SHARE;
    return rows;
  }

  /** Once, where matches are common, finds the first by a short scan, in case they are enough. */
  private boolean leads(Partition partition, long rows, double scan) {
    if (led || forced != null || pattern.decidesEarly()) {
      return false;
    }
    long likely = rows < 0 ? partition.terms() : Math.min(rows, partition.terms());
    long terms = FIRST_MATCHES * (long) partition.terms() / likely;
    double putOff = Math.min(scan, likely * FEW_STEPS * cursor.stepCost());
    led = terms * Costs.scan(cursor, partition, 1, literal() != null) < LEAD_SHARE * putOff;
    reviewAt = led ? effort + terms : reviewAt;
    return led;
  }

  /** The most to stake on a search. A scan that skips may be far cheaper than it has looked. */
  private double risk(Partition partition) {
    return pattern.decidesEarly() && forced == null
        ? Math.max(2 * TRIAL, cost(partition, effort))
        : Double.POSITIVE_INFINITY;
  }

  /** A scan that skips reads about half of each term that it looks at. */
  private double cost(Partition partition, long effort) {
    return Costs.scan(cursor, partition, (double) effort, false) / 2;
  }

  private double scanCost(Partition partition, long terms) {
    double lookedAt = pattern.decidesEarly() ? Math.min(1, (effort + 1.0) / (passed + 1)) : 1;
    return Costs.scan(cursor, partition, lookedAt * terms, literal() != null);
  }
}
