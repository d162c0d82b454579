package dev.lucenecpi.query;

import java.io.IOException;
import org.apache.lucene.search.ConstantScoreScorer;
import org.apache.lucene.search.ConstantScoreWeight;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.util.IOFunction;

/** All that this module does differently on Lucene 10. It has a twin for Lucene 9. */
final class LuceneLine {
  private LuceneLine() {}

  abstract static class BaseWeight extends ConstantScoreWeight {
    BaseWeight(Query query, float boost) {
      super(query, boost);
    }

    final Scorer newScorer(ScoreMode mode, DocIdSetIterator docs) {
      return new ConstantScoreScorer(score(), mode, docs);
    }
  }

  abstract static class BaseRewrite extends MultiTermQuery.RewriteMethod {
    abstract Query rewrite(
        MultiTermQuery query, IOFunction<MultiTermQuery.RewriteMethod, Query> other)
        throws IOException;

    @Override
    public Query rewrite(IndexSearcher searcher, MultiTermQuery query) throws IOException {
      return rewrite(query, method -> method.rewrite(searcher, query));
    }
  }
}
