package dev.lucenecpi.solr;

import dev.lucenecpi.query.CpiRewrite;
import dev.lucenecpi.query.RequestLimits;
import dev.lucenecpi.query.WildcardField;
import dev.lucenecpi.solr.values.WindowReader;
import java.io.IOException;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.MultiReader;
import org.apache.lucene.search.Explanation;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Matches;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.ScorerSupplier;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.Accountable;
import org.apache.lucene.util.RamUsageEstimator;
import org.jspecify.annotations.Nullable;

/**
 * Runs a query of {@link WildcardField} on the windows, which are hidden from the rest of Solr.
 * That spares reading every value.
 */
final class WindowQuery extends Query implements Accountable {
  private final Query in;

  WindowQuery(Query in) {
    this.in = in;
  }

  @Override
  public Weight createWeight(IndexSearcher searcher, ScoreMode mode, float boost)
      throws IOException {
    LeafReader[] segments =
        searcher.getIndexReader().leaves().stream()
            .map(leaf -> new WindowReader(leaf.reader()))
            .toArray(LeafReader[]::new);
    // This reader takes no references to the segments, so it needs no closing.
    IndexSearcher windows = new IndexSearcher(new MultiReader(segments));
    windows.setQueryCache(null);
    RequestLimits limits = SolrLimits.current();
    Query limited = CpiRewrite.within(unused -> limits).applyTo(in);
    return new BaseWeight(this, windows.rewrite(limited).createWeight(windows, mode, boost)) {
      @Override
      LeafReaderContext inner(LeafReaderContext leaf) {
        return windows.getIndexReader().leaves().get(leaf.ord);
      }

      @Override
      public @Nullable ScorerSupplier scorerSupplier(LeafReaderContext leaf) throws IOException {
        return weight.scorerSupplier(inner(leaf));
      }

      @Override
      public Explanation explain(LeafReaderContext leaf, int doc) throws IOException {
        return weight.explain(inner(leaf), doc);
      }

      @Override
      public @Nullable Matches matches(LeafReaderContext leaf, int doc) throws IOException {
        return weight.matches(leaf, doc);
      }

      @Override
      public boolean isCacheable(LeafReaderContext leaf) {
        return false;
      }
    };
  }

  @Override
  public void visit(QueryVisitor visitor) {
    visitor.visitLeaf(this);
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
    return other instanceof WindowQuery query && in.equals(query.in);
  }

  @Override
  public int hashCode() {
    return 31 * classHash() + in.hashCode();
  }
}
