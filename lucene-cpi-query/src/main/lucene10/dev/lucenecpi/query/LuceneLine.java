package dev.lucenecpi.query;

import java.io.IOException;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.ConstantScoreScorerSupplier;
import org.apache.lucene.search.ConstantScoreWeight;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.ScorerSupplier;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.IOFunction;
import org.apache.lucene.util.Version;
import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.CompiledAutomaton;

/** All that this module does differently on Lucene 10. It has a twin for Lucene 9. */
final class LuceneLine {
  /** Whether the stock query looks for its first terms to tell its cost, however long it takes. */
  static final boolean PEEKS_FOR_COST = !Version.LATEST.onOrAfter(Version.fromBits(10, 5, 0));

  private LuceneLine() {}

  abstract static class BaseSupplier extends ScorerSupplier {}

  abstract static class BaseWeight extends ConstantScoreWeight {
    BaseWeight(Query query, float boost) {
      super(query, boost);
    }
  }

  /** Gives one score to the documents of an iterator, which may be in two phases. */
  static Weight weightOf(Query query, DocIdSetIterator documents, ScoreMode mode, float boost) {
    return new ConstantScoreWeight(query, boost) {
      @Override
      public ScorerSupplier scorerSupplier(LeafReaderContext context) {
        int maxDoc = context.reader().maxDoc();
        return ConstantScoreScorerSupplier.fromIterator(documents, boost, mode, maxDoc);
      }

      @Override
      public boolean isCacheable(LeafReaderContext context) {
        return false;
      }
    };
  }

  abstract static class BinaryAutomaton extends CompiledAutomaton {
    BinaryAutomaton(Automaton bytes) {
      super(bytes, false, false, true);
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
