package dev.lucenecpi.search;

import dev.lucenecpi.bytes.Prefixes;
import dev.lucenecpi.match.TermMatcher;
import dev.lucenecpi.pattern.TermPattern;
import dev.lucenecpi.store.KeyBlock;
import dev.lucenecpi.store.KeyLevel;
import dev.lucenecpi.store.Partition;
import dev.lucenecpi.store.TermCursor;
import java.io.IOException;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.apache.lucene.util.StringHelper;

/**
 * Gives terms to the matcher. Once a prefix has decided a verdict, the terms that share it are
 * judged by their lengths alone, and whole blocks of refused ones are passed by seeking.
 */
final class MatcherScan extends Scan {
  /** A seek is about as much effort as looking at this many terms. */
  private static final int SEEK_EFFORT = 16;

  private final TermCursor cursor;
  private final TermMatcher matcher;
  private final BytesRef prefix;
  private final int maxCharacters;
  private final BytesRefBuilder target = new BytesRefBuilder();
  private BytesRef term = new BytesRef();
  private boolean accepted;
  private int decidedAt;

  MatcherScan(TermCursor cursor, TermMatcher matcher, TermPattern pattern) {
    this.cursor = cursor;
    this.matcher = matcher;
    this.prefix = pattern.prefix();
    this.maxCharacters = pattern.maxCharacters();
  }

  @Override
  int next(KeyLevel terms, Partition partition, int position, int end, int allowance)
      throws IOException {
    long first = partition.firstOrdinal();
    effort = 0;
    if (!primed) {
      primed = true;
      effort++;
      judge(terms.keyAt(position++), 0);
      if (accepted) {
        base = first + position - 1;
        return pause(first + position, 1);
      }
    }
    for (int judged = 0; position < end && judged < MAX_FRUITLESS_BYTES && effort <= allowance; ) {
      if (!accepted) {
        boolean blockStarts = (position & (KeyBlock.SIZE - 1)) == 0;
        if (decidedAt != TermMatcher.UNDECIDED && pastPrefix()) {
          return jump(Long.MAX_VALUE);
        }
        int shortEnough =
            blockStarts
                ? cursor.nextShortEnough(partition, position, end, maxCharacters)
                : position;
        // A seek reads the block that it lands in, which between short terms is mostly in vain.
        if (blockStarts
            && decidedAt != TermMatcher.UNDECIDED
            && (shortEnough == position || shortEnough == end)) {
          if (!matcher.skipAhead(term, target)) {
            return jump(Long.MAX_VALUE);
          }
          if (shortEnough > position || mayLieBeyond(terms, position)) {
            // Taking the greater keeps a damaged file from sending the scan round in circles.
            return jump(Math.max(first + shortEnough, cursor.ceiling(target.get())));
          }
        }
        if (shortEnough > position) {
          return jump(first + shortEnough);
        }
      }
      int[] shared = terms.blockOf(position).shared;
      int start = position & -KeyBlock.SIZE;
      int stop = Math.min(end - start, KeyBlock.SIZE);
      while (position - start < stop) {
        int common = shared[position++ - start];
        if (common < decidedAt) {
          judge(terms.extend(position - 1), common);
          effort++;
          judged += term.length;
          if (!accepted
              && (common < prefix.length || judged >= MAX_FRUITLESS_BYTES || effort > allowance)) {
            break;
          }
        }
        if (accepted) {
          int runEnd = endOfRun(shared, position - start, stop, decidedAt);
          effort += start + runEnd - position;
          base = first + start;
          return pause(base + runEnd, bits(position - start - 1, runEnd));
        }
      }
    }
    return pause(first + position, 0);
  }

  private void judge(BytesRef next, int shared) {
    term = next;
    accepted = matcher.matches(next, shared);
    decidedAt = matcher.decidedAt();
  }

  private boolean pastPrefix() {
    return !StringHelper.startsWith(term, prefix);
  }

  private int pause(long ordinal, int matches) {
    resumeAt = ordinal;
    return matches;
  }

  /**
   * The target lies before a block whose first term parts from the last one sooner than it does.
   */
  private boolean mayLieBeyond(KeyLevel terms, int blockStart) throws IOException {
    return Prefixes.shared(term, target.get()) <= terms.sharedAtBlockStart(blockStart);
  }

  private int jump(long ordinal) {
    primed = false;
    effort += SEEK_EFFORT;
    return pause(ordinal, 0);
  }
}
