package dev.lucenecpi.query;

import dev.lucenecpi.codec.TermCounts;
import dev.lucenecpi.query.window.Windows;
import java.io.IOException;
import org.apache.lucene.index.FilteredTermsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * How a segment's candidates are found.
 *
 * @param route gives some term of every match that {@code wholeValues} does not
 * @param bound on the terms of the rarest filter, or {@link Long#MAX_VALUE}
 * @param leading whether the route gives every window in which a match can begin
 * @param wholeValues gives the short values that match, among windows that mean nothing
 */
record WindowPlan(Route route, long bound, boolean leading, @Nullable Route wholeValues) {
  /**
   * Judging a short value costs about what so many characters of a window do to count and check.
   */
  private static final int CHARACTERS_PER_VALUE = 32;

  /** No timeout is seen while windows are counted. These take some tens of milliseconds. */
  private static final int MOST_COUNTED = 8_192;

  /** Takes the rarest filter, unless it would give far more short values than there are windows. */
  static WindowPlan of(WindowQuery query, Terms terms) throws IOException {
    ValuePattern pattern = query.pattern;
    WindowPlan plan = byRarestFilter(pattern, terms);
    MultiTermQuery exact = pattern.termQuery();
    long affordable =
        Math.min(plan.bound, terms.size()) * CHARACTERS_PER_VALUE / query.windows.size();
    return exact != null && hasFewerWindows(terms, affordable)
        ? new WindowPlan(
            (all, unused) -> windows(all),
            plan.bound,
            pattern.leading() != null,
            new OrdinalQuery(exact).selection())
        : plan;
  }

  private static WindowPlan byRarestFilter(ValuePattern pattern, Terms terms) throws IOException {
    WindowPlan best = null;
    for (MultiTermQuery filter : pattern.filters()) {
      Selection selection = new OrdinalQuery(filter).selection();
      // Counting would compile the list where a timeout cannot stop it.
      boolean slow = filter instanceof WildcardListQuery list && list.isLong();
      long bound =
          slow
              ? Long.MAX_VALUE
              : TermCounts.bound(terms, all -> selection.to(all, Route.UNTIMED), Long.MAX_VALUE);
      if (best == null || bound < best.bound) {
        best = new WindowPlan(selection, bound, filter.equals(pattern.leading()), null);
      }
    }
    return best == null
        ? new WindowPlan((all, unused) -> oneTermEach(all), Long.MAX_VALUE, false, null)
        : best;
  }

  private static boolean hasFewerWindows(Terms terms, long limit) throws IOException {
    TermsEnum windows = windows(terms);
    for (long count = 0; count < Math.min(limit, MOST_COUNTED); count++) {
      if (windows.next() == null) {
        return true;
      }
    }
    return false;
  }

  private static TermsEnum windows(Terms all) throws IOException {
    return new FilteredTermsEnum(all.iterator()) {
      @Override
      protected AcceptStatus accept(BytesRef term) {
        return Windows.isWindow(term) ? AcceptStatus.YES : AcceptStatus.END;
      }

      @Override
      protected BytesRef nextSeekTerm(@Nullable BytesRef current) {
        return Windows.startOf(Windows.VERSION);
      }
    };
  }

  /** Every value is a term or has a head, so the windows are passed over. */
  private static TermsEnum oneTermEach(Terms all) throws IOException {
    return new FilteredTermsEnum(all.iterator(), false) {
      @Override
      protected AcceptStatus accept(BytesRef term) {
        return Windows.isWindow(term) ? AcceptStatus.NO_AND_SEEK : AcceptStatus.YES;
      }

      @Override
      protected BytesRef nextSeekTerm(@Nullable BytesRef current) {
        return Windows.end();
      }
    };
  }
}
