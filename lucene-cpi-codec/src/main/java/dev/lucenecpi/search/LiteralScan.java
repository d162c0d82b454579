package dev.lucenecpi.search;

import dev.lucenecpi.pattern.Literal;
import dev.lucenecpi.pattern.TermMatcher;
import dev.lucenecpi.store.KeyBlock;
import dev.lucenecpi.store.KeyLevel;
import dev.lucenecpi.store.Partition;
import java.io.IOException;
import org.apache.lucene.util.BytesRef;

/**
 * Looks for a required literal, and only in the bytes that a term does not share with the one
 * before. A literal that ends within those shared bytes carries over unseen.
 */
final class LiteralScan extends Scan {
  private final Literal literal;
  private final TermMatcher matcher;

  /** How many leading bytes of the last term showed the literal. */
  private int foundAt;

  /** How many leading bytes the last term shares with the last that the matcher saw. */
  private int seen;

  /** How many leading bytes of the last term made it a match, if it is one. */
  private int acceptedAt;

  LiteralScan(Literal literal, TermMatcher matcher) {
    this.literal = literal;
    this.matcher = matcher;
  }

  @Override
  int next(KeyLevel terms, Partition partition, int from, int end, int allowance)
      throws IOException {
    boolean exact = literal.isExact() && partition.wellFormed();
    int position = from;
    boolean found = false;
    if (!primed) {
      foundAt = Literal.ABSENT;
      seen = 0;
      found = accepts(terms.keyAt(position++), 0, exact);
      primed = true;
    }
    KeyBlock block = terms.blockOf(from);
    for (int read = 0; !found && position < end && read < MAX_FRUITLESS_BYTES; ) {
      block = terms.blockOf(position);
      int stop = Math.min(end, (position | (KeyBlock.SIZE - 1)) + 1);
      do {
        int shared = block.shared[position & (KeyBlock.SIZE - 1)];
        found = shared >= acceptedAt || accepts(terms.extend(position), shared, exact);
      } while (++position < stop && !found);
      read += block.suffixBytes();
    }
    int runEnd = position;
    if (found) {
      int stop = Math.min(end, ((position - 1) | (KeyBlock.SIZE - 1)) + 1);
      runEnd = endOfRun(block.shared, position, stop, acceptedAt);
    }
    effort = runEnd - from;
    resumeAt = partition.firstOrdinal() + runEnd;
    return found ? runEnd - position + 1 : 0;
  }

  private boolean accepts(BytesRef term, int shared, boolean exact) {
    if (shared < foundAt) {
      foundAt = literal.find(term.bytes, shared, term.length);
    }
    if (exact) {
      acceptedAt = foundAt;
      return foundAt != Literal.ABSENT;
    }
    seen = Math.min(seen, shared);
    acceptedAt = TermMatcher.UNDECIDED;
    if (foundAt == Literal.ABSENT) {
      return false;
    }
    boolean matches = matcher.matches(term, seen);
    seen = term.length;
    acceptedAt = matches ? matcher.decidedAt() : acceptedAt;
    return matches;
  }
}
