package dev.lucenecpi.node;

import java.io.IOException;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.ConstantScoreScorer;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.ScorerSupplier;
import org.apache.lucene.search.TwoPhaseIterator;
import org.apache.lucene.search.Weight;

/** All that this module does differently on Lucene 9. It has a twin for Lucene 10. */
final class LuceneLine {
  private LuceneLine() {}

  /** Asks a weight only once a scorer is wanted, since asking may already search its terms. */
  abstract static class DeferredSupplier extends ScorerSupplier {
    private final Weight weight;
    private final LeafReaderContext segment;
    private final ScoreMode mode;
    private final float score;

    DeferredSupplier(Weight weight, LeafReaderContext segment, ScoreMode mode, float score) {
      this.weight = weight;
      this.segment = segment;
      this.mode = mode;
      this.score = score;
    }

    Scorer delegate(long leadCost) throws IOException {
      ScorerSupplier supplier = weight.scorerSupplier(segment);
      return supplier == null ? scorerOf(DocIdSetIterator.empty()) : supplier.get(leadCost);
    }

    Scorer scorerOf(DocIdSetIterator documents) {
      TwoPhaseIterator phases = TwoPhaseIterator.unwrap(documents);
      return phases == null
          ? new ConstantScoreScorer(weight, score, mode, documents)
          : new ConstantScoreScorer(weight, score, mode, phases);
    }
  }
}
