package dev.lucenecpi.query;

import java.io.IOException;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.ConstantScoreScorer;
import org.apache.lucene.search.ConstantScoreWeight;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.ScorerSupplier;
import org.apache.lucene.util.IOFunction;
import org.jspecify.annotations.Nullable;

/** All that this module does differently on Lucene 9. It has a twin for Lucene 10. */
final class LuceneLine {
  private LuceneLine() {}

  abstract static class BaseWeight extends ConstantScoreWeight {
    BaseWeight(Query query, float boost) {
      super(query, boost);
    }

    final Scorer newScorer(ScoreMode mode, DocIdSetIterator docs) {
      return new ConstantScoreScorer(this, score(), mode, docs);
    }

    @Override
    public final @Nullable Scorer scorer(LeafReaderContext context) throws IOException {
      ScorerSupplier supplier = scorerSupplier(context);
      return supplier == null ? null : supplier.get(Long.MAX_VALUE);
    }
  }

  abstract static class BaseRewrite extends MultiTermQuery.RewriteMethod {
    abstract Query rewrite(
        MultiTermQuery query, IOFunction<MultiTermQuery.RewriteMethod, Query> other)
        throws IOException;

    @Override
    public Query rewrite(IndexReader reader, MultiTermQuery query) throws IOException {
      return rewrite(query, method -> method.rewrite(reader, query));
    }
  }
}
