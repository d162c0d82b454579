package dev.lucenecpi.search;

import dev.lucenecpi.cost.CostModel;
import dev.lucenecpi.match.TermMatcher;
import dev.lucenecpi.store.KeyBlock;
import dev.lucenecpi.store.PartitionCursor;
import java.io.IOException;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/** Hands over the terms that a search located: all of them, or those that a matcher accepts. */
final class Located extends MatchIterator {
  private final FixedBitSet candidates;
  private final PartitionCursor terms;
  private final @Nullable TermMatcher verifier;
  private final double verifying;

  Located(
      Span span,
      FixedBitSet candidates,
      PartitionCursor terms,
      @Nullable TermMatcher verifier,
      CostModel costs) {
    super(span);
    this.candidates = candidates;
    this.terms = terms;
    this.verifier = verifier;
    this.verifying = costs.verify(1, span.terms());
  }

  @Override
  int next() throws IOException {
    int first = candidates.nextSetBit(position);
    if (first >= span.to()) {
      position = span.to();
      return 0;
    }
    if (verifier == null) {
      int start = first & -KeyBlock.SIZE;
      position = Math.min(start + KeyBlock.SIZE, span.to());
      return (int) (candidates.getBits()[start / Long.SIZE] >>> start);
    }
    position = first + 1;
    spent += verifying;
    return verifier.matches(terms.term(first), 0) ? 1 << first : 0;
  }
}
