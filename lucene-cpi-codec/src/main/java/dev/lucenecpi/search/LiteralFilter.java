package dev.lucenecpi.search;

import dev.lucenecpi.pattern.Literal;
import dev.lucenecpi.store.DecodedBlock;
import dev.lucenecpi.store.PartitionCursor;
import java.io.IOException;
import org.apache.lucene.util.BytesRef;

/**
 * Looks for a required literal a block at a time, and seldom builds a term. A term comes by the
 * literal in one of three ways:
 *
 * <pre>
 * shared | suffix
 *  foo   |          from the term before: the lengths alone show that
 *        |  foo     in its suffix: a block's suffixes are searched end to end
 *      f | oo       across the two: the few terms whose suffixes begin like that are built
 * </pre>
 */
final class LiteralFilter {
  private final PartitionCursor terms;
  private final Literal literal;

  private final int[] positions;

  /** How many leading bytes of the last term hold the literal, or {@link Literal#ABSENT}. */
  private int foundAt = Literal.ABSENT;

  /** Where in its suffix the literal ends, in the term that {@link #nextInside} returned. */
  private int insideEnd;

  /** Whether a term has been passed, so that {@link #foundAt} is known. */
  private boolean primed;

  LiteralFilter(PartitionCursor terms, Literal literal) {
    this.terms = terms;
    this.literal = literal;
    this.positions = literal.positions();
  }

  /**
   * Returns the terms at indexes {@code [from, to)} of a block that have the literal where it
   * counts. Each call goes on where the last one ended.
   */
  int candidates(DecodedBlock block, int first, int from, int to) throws IOException {
    int found =
        literal.isAtEnd() ? enders(block, first, from, to) : holders(block, first, from, to);
    primed = true;
    return found;
  }

  /** Returns the terms at indexes {@code [from, to)} of a block that hold the literal. */
  private int holders(DecodedBlock block, int first, int from, int to) throws IOException {
    int index = endOfRun(block.shared, from, to, foundAt);
    int holders = MatchIterator.bits(from, index);
    if (index == to) {
      return holders;
    }

    int unsure = straddlers(block, index, to) | (primed ? 0 : 1 << from);
    for (int inside = -1; index < to; ) {
      inside = inside < index ? nextInside(block, index, to) : inside;
      int next = Math.min(inside, Integer.numberOfTrailingZeros(unsure & (-1 << index)));
      if (next == to) {
        foundAt = Literal.ABSENT;
        break;
      }
      foundAt = block.shared[next] + insideEnd;
      if ((unsure >>> next & 1) == 1) {
        BytesRef term = terms.term(first + next);
        int unseen = primed ? Math.max(0, block.shared[next] - literal.length() + 1) : 0;
        foundAt = literal.find(term.bytes, unseen, term.length);
      }
      index = endOfRun(block.shared, next + 1, to, foundAt);
      holders |= foundAt == Literal.ABSENT ? 0 : MatchIterator.bits(next, index);
    }
    return holders;
  }

  /** Returns the first term from an index on whose suffix holds the literal, or {@code to}. */
  private int nextInside(DecodedBlock block, int index, int to) {
    int[] bounds = block.bounds;
    for (int at = bounds[index]; ; at = bounds[index]) {
      int end = literal.find(block.suffixes.bytes, at, bounds[to]);
      if (end == Literal.ABSENT) {
        return to;
      }

      while (bounds[index + 1] < end) {
        index++;
      }
      insideEnd = end - bounds[index];
      if (insideEnd >= literal.length()) {
        return index;
      }
    }
  }

  /**
   * Returns the terms whose suffixes begin with two bytes of the literal's rest, or with its last.
   */
  private int straddlers(DecodedBlock block, int from, int to) {
    int last = 1 << (literal.length() - 1);
    int straddlers = 0;
    for (int index = from; index < to && last != 1; index++) {
      int at = block.bounds[index];
      int second = (positions[block.suffixes.bytes[at + 1] & 0xFF] >>> 1) | last;
      int fits = (positions[block.suffixes.bytes[at] & 0xFF] & second) >>> 1;
      straddlers |= (-fits >>> 31) << index;
    }
    return straddlers;
  }

  /** Returns the terms that end with the literal. A term's last byte is always in its suffix. */
  private int enders(DecodedBlock block, int first, int from, int to) throws IOException {

    int last = literal.length() - 1;
    int enders = 0;
    for (int index = from; index < to; index++) {
      int at = Math.max(0, block.bounds[index + 1] - 1);
      enders |= (positions[block.suffixes.bytes[at] & 0xFF] >>> last) << index;
    }
    for (int unsure = enders; unsure != 0; unsure &= unsure - 1) {
      BytesRef term = terms.term(first + Integer.numberOfTrailingZeros(unsure));
      if (literal.find(term.bytes, Math.max(0, term.length - last - 1), term.length)
          == Literal.ABSENT) {
        enders ^= Integer.lowestOneBit(unsure);
      }
    }
    return enders;
  }

  /**
   * Returns the end of a block's terms, from an index on, that share so much with the one before.
   */
  private static int endOfRun(int[] shared, int index, int stop, int length) {
    while (index < stop && shared[index] >= length) {
      index++;
    }
    return index;
  }
}
