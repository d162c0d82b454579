package dev.lucenecpi.search;

import dev.lucenecpi.match.TermMatcher;
import dev.lucenecpi.store.KeyBlock;
import dev.lucenecpi.store.PartitionCursor;
import java.io.IOException;
import org.apache.lucene.util.BytesRef;

/** Gives terms to a matcher in order, so that it goes on from where each parts from the last. */
final class Verifier {
  private final PartitionCursor terms;
  private final TermMatcher matcher;

  /** The position after the last term that was passed. */
  private int passed = -1;

  /** How many leading bytes that term shares with the last that the matcher saw. */
  private int seen;

  /** How many leading bytes of that one decided its verdict. */
  private int decidedAt;

  private boolean accepted;

  Verifier(PartitionCursor terms, TermMatcher matcher) {
    this.terms = terms;
    this.matcher = matcher;
  }

  /** Returns those of some candidates, at positions {@code [from, to)} of one block, that match. */
  int verify(int from, int to, int candidates) throws IOException {
    int[] shared = terms.lengths(from >>> KeyBlock.SHIFT).shared;
    if (from != passed) {
      seen = 0;
      decidedAt = TermMatcher.UNDECIDED;
    }
    int matches = 0;
    for (int position = from; position < to; position++) {
      seen = Math.min(seen, shared[position % KeyBlock.SIZE]);
      if ((candidates >>> position & 1) == 1) {
        if (seen < decidedAt) {
          BytesRef term = terms.term(position);
          accepted = matcher.matches(term, seen);
          decidedAt = matcher.decidedAt();
          seen = term.length;
        }
        matches |= (accepted ? 1 : 0) << position;
      }
    }
    passed = to;
    return matches;
  }
}
