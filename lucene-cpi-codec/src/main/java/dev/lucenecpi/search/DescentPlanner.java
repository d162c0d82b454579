package dev.lucenecpi.search;

import static dev.lucenecpi.search.ScanPlanner.BACKOFF;
import static dev.lucenecpi.search.ScanPlanner.COUNTING_SHARE;

import dev.lucenecpi.pattern.Literal;
import dev.lucenecpi.store.TermCursor;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Plans for a pattern whose first bytes may let terms be skipped. We cannot predict how many. So a
 * descent is simply started, and the choice is made again each time its work has doubled.
 */
final class DescentPlanner {
  /** A descent first runs for this share of what a search takes, which shows its pace. */
  private static final double TRIAL_SHARE = 1.0 / 3;

  /** A required literal of so many bytes is likely rare, and is counted without delay. */
  private static final int TELLING_LITERAL = 4;

  private final Surveys surveys;
  private final Limited.Tally descended = new Limited.Tally();
  private double countingShare = COUNTING_SHARE;
  private @Nullable MatchIterator last;

  DescentPlanner(Surveys surveys) {
    this.surveys = surveys;
  }

  /** Returns null if the pattern, once analysed, turns out to let nothing be skipped. */
  @Nullable MatchIterator plan(Plans plans, Span whole) throws IOException {
    double trial = TRIAL_SHARE * plans.costs(whole).search();
    if (descended.spent < trial) {
      return descend(plans, whole, 0, trial - descended.spent);
    }
    Span span = plans.target().withinPrefix(whole);
    if (span.terms() > 0) {
      analyseIfWorthIt(plans, span);
      span = plans.target().withinPrefix(span);
    }
    if (span.terms() == 0) {
      return new Skipped(span);
    }
    if (!plans.target().pattern().decidesEarly()) {
      return null;
    }
    MatchIterator better = searchOrScan(plans, span);
    if (better != null) {
      return better;
    }
    boolean dense = descended.matched >= Math.max(TermCursor.SCAN_LEAD, descended.passed / 2);
    return descend(plans, span, dense ? span.share() : 0, descended.spent);
  }

  private MatchIterator descend(Plans plans, Span span, double share, double allowance) {
    last = plans.descend(span, share, last);
    return new Limited(last, allowance, descended);
  }

  /** A descent is taken to go on as it has begun. */
  private double descentCost(Plans plans, Span span) {
    return Math.min(
        plans.costs(span).match(span.terms()),
        descended.spent * span.terms() / (descended.passed + 1));
  }

  /** A descent that skips so well that no search could beat it has nothing to learn. */
  private void analyseIfWorthIt(Plans plans, Span span) throws IOException {
    double descent = descentCost(plans, span);
    double ahead = descent * plans.target().termsAhead(span) / span.terms();
    plans.analyseFor(descent < plans.costs(span).search() ? 0 : Math.min(ahead, descended.spent));
  }

  /** Returns a plan that promises to beat the descent, or null. */
  private @Nullable MatchIterator searchOrScan(Plans plans, Span span) throws IOException {
    double descent = descentCost(plans, span);
    if (descent < plans.costs(span).search()) {
      return null;
    }
    // The descent may be far cheaper than it has looked, so little is staked against it.
    double stake = Math.min(descent, descended.spent);
    Survey kept = surveys.take(span);
    Survey survey = kept == null ? plans.survey(span) : kept;
    double scan = survey.blocks() == null ? Double.POSITIVE_INFINITY : plans.scanCost(survey);
    double budget = Math.min(descent, stake / COUNTING_SHARE);
    MatchIterator search = search(plans, survey, Math.min(scan, descent), stake);
    if (search != null) {
      return search;
    }
    return scan < budget && survey.scanned() <= span.terms() / 2 ? plans.scan(survey, true) : null;
  }

  private @Nullable MatchIterator search(Plans plans, Survey survey, double other, double stake)
      throws IOException {
    double worth = Math.min(stake, other) * countingShare;
    Literal literal = plans.target().literalIn(survey.span().partition());
    boolean promising =
        countingShare == COUNTING_SHARE && literal != null && literal.length() >= TELLING_LITERAL;
    if (survey.counts() == null && !plans.canSearch(survey.span(), promising ? other : worth)) {
      return null;
    }
    Survey counted = survey.counts() == null ? plans.count(survey, worth) : survey;
    // A search that is hopeless shows it within a small part of its budget, which falls too.
    double trust = countingShare / COUNTING_SHARE;
    MatchIterator search = plans.search(counted, Math.min(trust * other, stake / COUNTING_SHARE));
    // Probes that were too wide once likely are again.
    countingShare = search == null ? countingShare * BACKOFF : COUNTING_SHARE;
    return search;
  }
}
