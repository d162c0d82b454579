package dev.lucenecpi.query.ordinal;

import org.apache.lucene.search.IndexSearcher;

/**
 * The one place that chooses between testing documents and expanding terms.
 *
 * @lucene.internal
 */
@FunctionalInterface
public interface Chooser {
  /** For tests and benchmarks. */
  Chooser ALWAYS_EXPAND = progress -> 0;

  /** For tests and benchmarks. It tests wherever that can be done, whatever it costs. */
  Chooser ALWAYS_TEST = progress -> Double.POSITIVE_INFINITY;

  /**
   * Nobody tells a scorer how many hits are wanted, so this rents before it buys. It tests until
   * that has cost what expanding would, which is never much worse than twice the better choice.
   * Where the answer is plain sooner, it does not wait.
   */
  Chooser RENT_THEN_BUY = Chooser::rent;

  /** The choice is made again each time this share of the price has been spent. */
  double INSTALMENT = 1.0 / 8;

  /**
   * Where every hit is likely wanted, the first instalment only shows the pace, so it is capped.
   */
  int GLANCE_NANOS = 50_000;

  /**
   * A search for the best hits that wants more than a page goes on at least until it has so many.
   */
  int COUNTED_HITS = 1_000;

  int PAGE_OF_HITS = 128;

  /** What a searcher has shown of how much it wants. */
  enum Demand {
    /** It needs no scores and no other clause leads, so it is unlikely to stop early. */
    LIKELY_ALL,
    /** It wants the best hits, as {@link IndexSearcher#search(Query, int)} does. */
    TOP_SCORES,
    UNKNOWN
  }

  /**
   * How the search of a segment stands. Costs are in nanoseconds.
   *
   * @param price of expanding
   * @param share of the documents that are believed to match
   * @param lost on testing in earlier segments, which were then expanded after all
   * @param spent on testing so far
   * @param rest what testing the rest of the segment would cost at the recent pace
   * @param doc the document that is asked about
   * @param tested the documents tested so far
   * @param hits those of them that matched
   */
  record Progress(
      Demand demand,
      double price,
      double share,
      double lost,
      double spent,
      double rest,
      int doc,
      long tested,
      long hits) {}

  /** Returns how much more may be spent on testing before it is asked again, or 0 to expand now. */
  double allowance(Progress progress);

  private static double rent(Progress now) {
    double instalment = INSTALMENT * now.price;
    if (now.spent == 0) {
      double first =
          now.demand == Demand.LIKELY_ALL ? Math.min(instalment, GLANCE_NANOS) : instalment;
      return now.price < 2 * Costs.FIRST_TEST ? 0 : first;
    }
    // A filter or a sort asks about so few documents that the end is nearer than the price.
    if (now.rest < now.price && now.spent < 2 * now.price) {
      return instalment;
    }
    if (now.demand == Demand.TOP_SCORES && now.hits >= PAGE_OF_HITS && now.hits < COUNTED_HITS) {
      return now.spent * (COUNTED_HITS - now.hits) / now.hits < now.price ? instalment : 0;
    }
    // Only a collector that has enough hits stops early.
    double hitsForThePrice = (now.hits + now.share * now.tested) * now.price / now.spent;
    boolean mayStop = now.demand != Demand.LIKELY_ALL && hitsForThePrice >= 1;
    return mayStop ? Math.max(0, Math.min(instalment, now.price - now.lost - now.spent)) : 0;
  }
}
