package dev.lucenecpi.search;

import java.io.IOException;

/**
 * Chooses among the {@link Plans} for one span after another. It serves one pass over one
 * dictionary.
 *
 * @lucene.internal
 */
@FunctionalInterface
public interface Planner {
  /** Scans wherever the pattern's prefix is. For tests and benchmarks. */
  Planner ALWAYS_SCAN =
      (plans, span) -> {
        plans.analyse();
        return plans.scan(plans.withinPrefix(span), null, 1);
      };

  /** Searches wherever that can be done, whatever it costs. For tests and benchmarks. */
  Planner ALWAYS_SEARCH =
      (plans, span) -> {
        plans.analyse();
        ProbeCounts counts = plans.count(span, Double.POSITIVE_INFINITY);
        MatchIterator search =
            counts == null ? null : plans.search(counts, Double.POSITIVE_INFINITY);
        return search == null ? ALWAYS_SCAN.plan(plans, span) : search;
      };

  /** Returns an iterator over a span. If it stops short of the end, the rest is planned again. */
  MatchIterator plan(Plans plans, Span span) throws IOException;
}
