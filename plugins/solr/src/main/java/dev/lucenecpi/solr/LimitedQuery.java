package dev.lucenecpi.solr;

import java.io.IOException;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.Accountable;
import org.apache.lucene.util.RamUsageEstimator;
import org.apache.solr.search.QueryLimits;
import org.apache.solr.search.QueryLimitsExceededException;
import org.apache.solr.search.SolrIndexSearcher;
import org.jspecify.annotations.Nullable;

/**
 * Runs a query under a request's limits, such as {@code timeAllowed}. Solr sets them only on a
 * searcher that it makes after the weights, so they would not reach the expansion of a pattern.
 *
 * <p>It holds no limits itself, since Solr caches a query and runs it again for other requests.
 */
final class LimitedQuery extends Query implements Accountable {
  private final Query in;

  LimitedQuery(Query in) {
    this.in = in;
  }

  @Override
  public Query rewrite(IndexSearcher searcher) throws IOException {
    Query rewritten = in.rewrite(searcher);
    return rewritten.equals(in) ? this : new LimitedQuery(rewritten);
  }

  @Override
  public Weight createWeight(IndexSearcher searcher, ScoreMode mode, float boost)
      throws IOException {
    QueryLimits limits = QueryLimits.getCurrentLimits();
    // IndexWriter deletes by query with a plain searcher, and an exception would close it.
    if (!limits.isLimitsEnabled() || !(searcher instanceof SolrIndexSearcher)) {
      return in.createWeight(searcher, mode, boost);
    }
    IndexSearcher limited = new IndexSearcher(searcher.getTopReaderContext());
    limited.setQueryCache(null);
    limited.setTimeout(
        () -> {
          if (limits.shouldExit()) { // Solr reports partial results, and caches nothing.
            throw new QueryLimitsExceededException(limits.formatExceptionMessage("cpi"));
          }
          return false;
        });
    return in.createWeight(limited, mode, boost);
  }

  @Override
  public void visit(QueryVisitor visitor) {
    in.visit(visitor);
  }

  @Override
  public long ramBytesUsed() {
    return RamUsageEstimator.sizeOf(in);
  }

  @Override
  public String toString(String field) {
    return in.toString(field);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LimitedQuery limited && in.equals(limited.in);
  }

  @Override
  public int hashCode() {
    return 31 * classHash() + in.hashCode();
  }
}
