package dev.lucenecpi.match;

import dev.lucenecpi.bytes.Prefixes;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;

/**
 * Judges terms, and carries its work over from one to the next. Belongs to one thread.
 *
 * @lucene.internal
 */
public interface TermMatcher {
  /** The value of {@link #decidedAt} when the verdict holds for that term alone. */
  int UNDECIDED = Integer.MAX_VALUE;

  /** Says whether the terms to come are known to be well-formed UTF-8. */
  void assumeWellFormed(boolean wellFormed);

  /** Judges a term that has at least {@code shared} leading bytes in common with the last one. */
  boolean matches(BytesRef term, int shared);

  /** Every term that begins with this many bytes of the last one gets the same verdict. */
  int decidedAt();

  /**
   * After {@code term} was refused for its first {@link #decidedAt} bytes, sets {@code target} to a
   * greater string below which nothing more matches.
   *
   * @return false if nothing greater matches
   */
  default boolean skipAhead(BytesRef term, BytesRefBuilder target) {
    target.copyBytes(term.bytes, term.offset, decidedAt());
    return Prefixes.increment(target);
  }
}
