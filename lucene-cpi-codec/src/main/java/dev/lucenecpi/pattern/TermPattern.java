package dev.lucenecpi.pattern;

import dev.lucenecpi.match.ByteDfa;
import dev.lucenecpi.match.LengthBounds;
import dev.lucenecpi.match.TermMatcher;
import dev.lucenecpi.work.Meter;
import org.apache.lucene.util.BytesRef;

/**
 * A set of terms to look for. Immutable.
 *
 * @lucene.internal
 */
public interface TermPattern {
  /** Bytes that every match begins with. */
  BytesRef prefix();

  TermMatcher newMatcher(Meter meter);

  /**
   * Whether the bytes just after the prefix often settle a term, so that a descent may skip many.
   */
  boolean decidesEarly();

  /** Returns an automaton that accepts every match, for one thread to descend with. */
  ByteDfa newDfa(Meter meter);

  /** Whether that automaton accepts nothing else. */
  default boolean isDfaExact() {
    return false;
  }

  /** The nanoseconds of scanning that one segment must face for {@link #analysed} to pay. */
  double analysisCost();

  /** Returns the same set of terms, with all that can be found out about it. */
  TermPattern analysed(Meter meter);

  /** What every match plainly holds, with no analysis. */
  default RequiredLiterals evident() {
    return RequiredLiterals.NONE;
  }

  /** What every match holds. Ask a pattern that {@link #analysed} has returned. */
  RequiredLiterals required();

  default LengthBounds lengths() {
    return LengthBounds.UNKNOWN;
  }
}
