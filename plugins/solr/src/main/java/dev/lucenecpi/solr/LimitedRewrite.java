package dev.lucenecpi.solr;

import dev.lucenecpi.query.CpiRewrite;
import java.io.IOException;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Weight;
import org.apache.solr.search.QueryLimits;
import org.apache.solr.search.QueryLimitsExceededException;
import org.jspecify.annotations.Nullable;

/**
 * {@link CpiRewrite} under a request's limits, such as {@code timeAllowed}. Solr sets them only on
 * a searcher that it makes after the weights, so they would not reach the expansion of a pattern.
 */
final class LimitedRewrite extends MultiTermQuery.RewriteMethod {
  static final LimitedRewrite INSTANCE = new LimitedRewrite();

  private LimitedRewrite() {}

  @Override
  public Query rewrite(IndexReader reader, MultiTermQuery query) throws IOException {
    return new Limited(CpiRewrite.INSTANCE.rewrite(reader, query));
  }

  /** Holds no limits itself, since Solr caches a query and runs it again for other requests. */
  private static final class Limited extends Query {
    private final Query rewritten;

    Limited(Query rewritten) {
      this.rewritten = rewritten;
    }

    @Override
    public Weight createWeight(IndexSearcher searcher, ScoreMode mode, float boost)
        throws IOException {
      QueryLimits limits = QueryLimits.getCurrentLimits();
      if (!limits.isLimitsEnabled()) {
        return rewritten.createWeight(searcher, mode, boost);
      }
      IndexSearcher limited = new IndexSearcher(searcher.getTopReaderContext());
      limited.setTimeout(
          () -> {
            if (limits.shouldExit()) { // Solr reports partial results, and caches nothing.
              throw new QueryLimitsExceededException(limits.formatExceptionMessage("cpi"));
            }
            return false;
          });
      return rewritten.createWeight(limited, mode, boost);
    }

    @Override
    public void visit(QueryVisitor visitor) {
      rewritten.visit(visitor);
    }

    @Override
    public String toString(String field) {
      return rewritten.toString(field);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Limited limited && rewritten.equals(limited.rewritten);
    }

    @Override
    public int hashCode() {
      return 31 * classHash() + rewritten.hashCode();
    }
  }
}
