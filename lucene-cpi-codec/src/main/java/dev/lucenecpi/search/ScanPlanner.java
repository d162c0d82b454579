package dev.lucenecpi.search;

import dev.lucenecpi.cost.CostModel;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Plans for a pattern that lets no term be skipped for its first bytes. The block sets tell what a
 * scan costs, and counts of rows what a search does.
 */
final class ScanPlanner {
  /** Counting may take this share of what a scan would before it is given up. */
  static final double COUNTING_SHARE = 1.0 / 8;

  /** After a failure the share for counting falls, but more slowly than the work grows. */
  static final double BACKOFF = 0.6;

  /** Lucene looks at sixteen terms before it decides how to run a query, and users at fewer. */
  private static final int FIRST_MATCHES = 24;

  /** Scanning for the first matches may add this share to the work that it puts off. */
  private static final double LEAD_SHARE = 1.0 / 8;

  private final Surveys surveys;
  private final Limited.Tally led = new Limited.Tally();
  private double countingShare = COUNTING_SHARE;

  ScanPlanner(Surveys surveys) {
    this.surveys = surveys;
  }

  MatchIterator plan(Plans plans, Span whole) throws IOException {
    Survey survey = survey(plans, whole);
    if (survey == null) {
      return new Skipped(whole);
    }
    if (survey.isEmpty()) {
      return plans.skip(survey);
    }
    double scan = plans.scanCost(survey);
    double lead = led.spent > 0 ? 0 : lead(plans, survey, scan);
    // Many rows can be quick to locate, if the same bytes come before them.
    MatchIterator search = plans.search(survey, lead > 0 ? lead : scan);
    if (search != null) {
      return search;
    }
    if (lead == 0) {
      return plans.scan(survey, true);
    }
    surveys.keep(survey);
    return new Limited(plans.scan(survey, false), lead, led);
  }

  Estimate estimate(Plans plans, Span whole) throws IOException {
    Survey survey = survey(plans, whole);
    if (survey == null) {
      return Estimate.NOTHING;
    }
    surveys.keep(survey);
    if (survey.isEmpty()) {
      return Estimate.NOTHING;
    }
    double likely = survey.likelyMatches();
    double scan = plans.scanCost(survey) + CostModel.FOUND_TERM * likely;
    return new Estimate(likely, Math.min(scan, plans.searchCost(survey)));
  }

  /** Surveys the part of a span that has the prefix, or returns null if none has. */
  private @Nullable Survey survey(Plans plans, Span whole) throws IOException {
    Span span = plans.target().withinPrefix(whole);
    if (span.terms() > 0) {
      double each = plans.scanCost(span, span.terms()) / span.terms();
      plans.analyseFor(each * plans.target().termsAhead(span));
      span = plans.target().withinPrefix(span);
    }
    if (span.terms() == 0) {
      return null;
    }
    Survey kept = surveys.take(span);
    if (kept != null) {
      return kept;
    }
    Survey survey = plans.survey(span);
    double scan = plans.scanCost(survey);
    if (!plans.canSearch(span, scan)) {
      return survey;
    }
    Survey counted = plans.count(survey, scan * countingShare);
    // Probes that were too wide once likely are again.
    countingShare = counted.counts() == null ? countingShare * BACKOFF : COUNTING_SHARE;
    return counted;
  }

  private static double locateCost(Plans plans, Survey survey) {
    ProbeCounts counts = survey.counts();
    return counts == null
        ? Double.POSITIVE_INFINITY
        : plans.costs(survey.span()).locate((double) counts.rows());
  }

  /**
   * Where matches are common, the first are found by a short scan, in case they are enough. Returns
   * the allowance of that scan, or 0.
   */
  private static double lead(Plans plans, Survey survey, double scan) {
    // Without a permuterm index nothing is done up front.
    if (!survey.span().partition().isIndexed()) {
      return 0;
    }
    double lead =
        plans.scanCost(survey.span(), 1)
            * FIRST_MATCHES
            * survey.scanned()
            / Math.max(1, survey.likelyMatches());
    return lead < LEAD_SHARE * Math.min(scan, locateCost(plans, survey)) ? lead : 0;
  }
}
