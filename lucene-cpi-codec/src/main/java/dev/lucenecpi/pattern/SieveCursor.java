package dev.lucenecpi.pattern;

import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * Slides a sieve's window over terms, from where each parts from the last, and tries the wildcards
 * whose windows it meets: the suspects.
 */
final class SieveCursor {
  private final Sieve sieve;
  private final @Nullable TermMatcher[] matchers;
  private final boolean[] suspected;

  /** The window after each number of bytes of the last text, up to {@link #sifted}. */
  private long[] windows = new long[32];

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
      suspect(0);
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
   * Returns a matcher that has just accepted a term, or null if none does.
   *
   * @param text the term as the sieve reads it, which begins with the bytes that were kept
   */
  @Nullable TermMatcher find(BytesRef text, BytesRef term) {
    for (int tried = 0; ; ) {
      while (tried < count) {
        TermMatcher matcher = matcher(suspects[tried++]);
        if (matcher.matches(term, 0)) {
          return matcher;
        }
      }
      if (sieve.width() == 0 || !slideOn(text)) {
        return null;
      }
      suspect(sifted);
    }
  }

  /** Stops after the next window that passes the sieve; false if there is none. */
  private boolean slideOn(BytesRef text) {
    if (windows.length <= text.length) {
      windows = ArrayUtil.grow(windows, text.length + 1);
    }
    long window = windows[sifted];
    for (int at = sifted; at < text.length; at++) {
      window = Sieve.slide(window, text.bytes[text.offset + at]);
      windows[at + 1] = window;
      if (sieve.passes(window)) {
        sifted = at + 1;
        return true;
      }
    }
    sifted = text.length;
    return false;
  }

  private void suspect(int end) {
    int member = sieve.first(windows[end]);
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
