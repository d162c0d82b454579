package dev.lucenecpi.search;

import dev.lucenecpi.pattern.TermMatcher;
import dev.lucenecpi.store.KeyBlock;
import dev.lucenecpi.store.KeyLevel;
import dev.lucenecpi.store.TermCursor;
import java.io.IOException;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.apache.lucene.util.StringHelper;

/**
 * Reads a partition's terms in order. Once a prefix has decided a verdict, the terms that share it
 * are judged by their lengths alone, and whole blocks of refused ones are passed by seeking.
 */
final class Scan {
  /** Judging more bytes than this without a match ends a call, so that a timeout is seen. */
  private static final int MAX_FRUITLESS_BYTES = 1 << 14;

  private final TermCursor cursor;
  private final TermMatcher matcher;
  private final BytesRef prefix;
  private final BytesRefBuilder target = new BytesRefBuilder();
  private BytesRef term = new BytesRef();
  private boolean accepted;
  private int decidedAt;

  /** The ordinal that follows on from the last verdict. */
  private long expected = -1;

  private long resumeAt;

  Scan(TermCursor cursor, TermMatcher matcher, BytesRef prefix) {
    this.cursor = cursor;
    this.matcher = matcher;
    this.prefix = prefix;
  }

  /** Forgets the last verdict, because the matcher is used for something else. */
  void reset() {
    expected = -1;
  }

  /** The ordinal at which to go on after {@link #next}; it may lie in a later partition. */
  long resumeAt() {
    return resumeAt;
  }

  /**
   * Looks for a match at positions {@code [position, end)} of the open partition.
   *
   * @return whether the ordinal before {@link #resumeAt} is one
   */
  boolean next(KeyLevel terms, long firstOrdinal, int position, int end) throws IOException {
    if (firstOrdinal + position != expected) {
      judge(terms.keyAt(position++), 0);
      if (accepted) {
        return pause(firstOrdinal + position, true);
      }
    }
    for (int judged = 0; position < end && judged < MAX_FRUITLESS_BYTES; ) {
      int first = position & -KeyBlock.SIZE;
      if (!accepted && decidedAt != TermMatcher.UNDECIDED && (position == first || pastPrefix())) {
        return skipAhead(firstOrdinal + position);
      }
      int[] shared = terms.blockOf(position).shared;
      for (int stop = Math.min(end, first + KeyBlock.SIZE); position < stop; ) {
        int common = shared[position++ - first];
        if (common < decidedAt) {
          judge(terms.extend(position - 1), common);
          judged += term.length;
          if (!accepted && (common < prefix.length || judged >= MAX_FRUITLESS_BYTES)) {
            break;
          }
        }
        if (accepted) {
          return pause(firstOrdinal + position, true);
        }
      }
    }
    return pause(firstOrdinal + position, false);
  }

  private void judge(BytesRef next, int shared) {
    term = next;
    accepted = matcher.matches(next, shared);
    decidedAt = matcher.decidedAt();
  }

  private boolean pastPrefix() {
    return !StringHelper.startsWith(term, prefix);
  }

  private boolean pause(long ordinal, boolean found) {
    expected = ordinal;
    resumeAt = ordinal;
    return found;
  }

  private boolean skipAhead(long ordinal) throws IOException {
    boolean more = !pastPrefix() && matcher.skipAhead(term, target);
    // Taking the greater keeps a damaged file from sending the scan round in circles.
    resumeAt = more ? Math.max(ordinal, cursor.ceiling(target.get())) : Long.MAX_VALUE;
    expected = -1;
    return false;
  }
}
