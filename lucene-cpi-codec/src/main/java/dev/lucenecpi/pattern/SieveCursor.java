package dev.lucenecpi.pattern;

import dev.lucenecpi.bytes.Words;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * Slides a sieve's window over terms, from where each parts from the last, and tries the wildcards
 * whose windows it meets: the suspects.
 */
final class SieveCursor {
  /** From {@link #find}. */
  static final int NO_MATCH = -1;

  private final Sieve sieve;
  private final @Nullable TermMatcher[] matchers;
  private final boolean[] suspected;

  /** How many leading bytes of the last text have had all their windows looked up. */
  private int sifted;

  /** A stack of the suspects, and of where each one's window first ended. */
  private int[] suspects = new int[4];

  private int[] ends = new int[4];
  private int count;
  private boolean wellFormed;

  SieveCursor(Sieve sieve) {
    this.sieve = sieve;
    this.matchers = new TermMatcher[sieve.size()];
    this.suspected = new boolean[sieve.size()];
    if (sieve.width() == 0) {
      suspect(0, 0);
    }
  }

  void assumeWellFormed(boolean wellFormed) {
    this.wellFormed = wellFormed;
  }

  /** Forgets all but some leading bytes of the last text. */
  void keep(int shared) {
    sifted = Math.min(sifted, shared);
    while (count > 0 && ends[count - 1] > sifted) {
      suspected[suspects[--count]] = false;
    }
  }

  /**
   * Returns {@link TermMatcher#decidedAt} for a term that matches, or else {@link #NO_MATCH}.
   *
   * @param text the term as the sieve reads it, with {@link Words#SLACK} after it
   */
  int find(byte[] text, int length, BytesRef term) {
    int width = sieve.width();
    int last = width == 0 ? -1 : length - width;
    for (int tried = 0; ; ) {
      for (; tried < count; tried++) {
        if (wellFormed && sieve.isSettledByWindow(suspects[tried])) {
          return ends[tried];
        }
        TermMatcher matcher = matcher(suspects[tried]);
        if (matcher.matches(term, 0)) {
          return matcher.decidedAt();
        }
      }
      int at = sieve.sift(text, Math.max(0, sifted - width + 1), last);
      if (at > last) {
        sifted = length;
        return NO_MATCH;
      }
      sifted = at + width;
      suspect(Words.get(text, at), sifted);
    }
  }

  private void suspect(long window, int end) {
    int member = sieve.first(window);
    for (; member != Sieve.NO_MORE && !suspected[member]; member = sieve.next(member)) {
      suspects = ArrayUtil.grow(suspects, count + 1);
      ends = ArrayUtil.grow(ends, count + 1);
      suspected[member] = true;
      suspects[count] = member;
      ends[count++] = end;
    }
  }

  private TermMatcher matcher(int member) {
    TermMatcher matcher = matchers[member];
    if (matcher == null) {
      matcher = sieve.wildcard(member).newMatcher();
      matchers[member] = matcher;
    }
    matcher.assumeWellFormed(wellFormed);
    return matcher;
  }
}
