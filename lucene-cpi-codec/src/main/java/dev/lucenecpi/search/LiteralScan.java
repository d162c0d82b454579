package dev.lucenecpi.search;

import dev.lucenecpi.match.TermMatcher;
import dev.lucenecpi.pattern.Literal;
import dev.lucenecpi.store.KeyBlock;
import dev.lucenecpi.store.KeyLevel;
import dev.lucenecpi.store.Partition;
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
final class LiteralScan extends Scan {
  private final Literal literal;
  private final TermMatcher matcher;
  private final int[] positions;

  /** How many leading bytes of the last term hold the literal, or {@link Literal#ABSENT}. */
  private int foundAt;

  /** How many leading bytes the last term shares with the last that the matcher saw. */
  private int seen;

  /** How many leading bytes of that one made it a match, if it is one. */
  private int acceptedAt;

  /** Where in its suffix the literal ends, in the term that {@link #nextInside} returned. */
  private int insideEnd;

  LiteralScan(Literal literal, TermMatcher matcher) {
    this.literal = literal;
    this.matcher = matcher;
    this.positions = literal.positions();
  }

  @Override
  int next(KeyLevel terms, Partition partition, int start, int end, int allowance)
      throws IOException {
    boolean exact = literal.isExact() && partition.wellFormed();
    int position = start;
    int matches = 0;
    for (int read = 0; matches == 0 && position < end && read < MAX_FRUITLESS_BYTES; ) {
      KeyBlock block = terms.blockOf(position);
      int first = position & -KeyBlock.SIZE;
      int from = position - first;
      int to = Math.min(end - first, KeyBlock.SIZE);
      if (!primed) {
        foundAt = Literal.ABSENT;
        acceptedAt = TermMatcher.UNDECIDED;
        seen = 0;
      }
      matches =
          literal.isAtEnd()
              ? enders(terms, block, first, from, to)
              : holders(terms, block, first, from, to);
      matches = exact ? matches : judge(terms, block, first, from, to, matches);
      primed = true;
      base = partition.firstOrdinal() + first;
      position = first + to;
      read += block.suffixBytes();
    }
    effort = position - start;
    resumeAt = partition.firstOrdinal() + position;
    return matches;
  }

  /** Returns the terms at indexes {@code [from, to)} of a block that hold the literal. */
  private int holders(KeyLevel terms, KeyBlock block, int first, int from, int to)
      throws IOException {
    int index = endOfRun(block.shared, from, to, foundAt);
    int holders = bits(from, index);
    if (index == to) {
      return holders;
    }
    terms.fetch(index, to);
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
        BytesRef term = terms.keyAt(first + next);
        int unseen = primed ? Math.max(0, block.shared[next] - literal.length() + 1) : 0;
        foundAt = literal.find(term.bytes, unseen, term.length);
      }
      index = endOfRun(block.shared, next + 1, to, foundAt);
      holders |= foundAt == Literal.ABSENT ? 0 : bits(next, index);
    }
    return holders;
  }

  /** Returns the first term from an index on whose suffix holds the literal, or {@code to}. */
  private int nextInside(KeyBlock block, int index, int to) {
    int[] bounds = block.bounds;
    for (int at = bounds[index]; ; at = bounds[index]) {
      int end = literal.find(block.suffixes, block.base + at, block.base + bounds[to]);
      if (end == Literal.ABSENT) {
        return to;
      }
      end -= block.base;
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
  private int straddlers(KeyBlock block, int from, int to) {
    int last = 1 << (literal.length() - 1);
    int straddlers = 0;
    for (int index = from; index < to && last != 1; index++) {
      int at = block.base + block.bounds[index];
      int second = (positions[block.suffixes[at + 1] & 0xFF] >>> 1) | last;
      int fits = (positions[block.suffixes[at] & 0xFF] & second) >>> 1;
      straddlers |= (-fits >>> 31) << index;
    }
    return straddlers;
  }

  /** Returns the terms that end with the literal. A term's last byte is always in its suffix. */
  private int enders(KeyLevel terms, KeyBlock block, int first, int from, int to)
      throws IOException {
    terms.fetch(from, to);
    int last = literal.length() - 1;
    int enders = 0;
    for (int index = from; index < to; index++) {
      int at = Math.max(0, block.base + block.bounds[index + 1] - 1);
      enders |= (positions[block.suffixes[at] & 0xFF] >>> last) << index;
    }
    for (int unsure = enders; unsure != 0; unsure &= unsure - 1) {
      BytesRef term = terms.keyAt(first + Integer.numberOfTrailingZeros(unsure));
      if (literal.find(term.bytes, Math.max(0, term.length - last - 1), term.length)
          == Literal.ABSENT) {
        enders ^= Integer.lowestOneBit(unsure);
      }
    }
    return enders;
  }

  /** Returns those of some terms of a block that the matcher accepts. */
  private int judge(KeyLevel terms, KeyBlock block, int first, int from, int to, int candidates)
      throws IOException {
    int matches = 0;
    for (int index = from; index < to; index++) {
      seen = Math.min(seen, block.shared[index]);
      if (seen >= acceptedAt) {
        matches |= 1 << index;
      } else if ((candidates >>> index & 1) == 1) {
        BytesRef term = terms.keyAt(first + index);
        boolean accepted = matcher.matches(term, seen);
        acceptedAt = accepted ? matcher.decidedAt() : TermMatcher.UNDECIDED;
        matches |= (accepted ? 1 : 0) << index;
        seen = term.length;
      }
    }
    return matches;
  }
}
