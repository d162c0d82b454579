package dev.lucenecpi.pattern;

import dev.lucenecpi.bytes.Utf8;
import dev.lucenecpi.match.TermMatcher;
import java.util.List;
import org.apache.lucene.util.BytesRef;

/**
 * A set of terms to look for.
 *
 * @lucene.internal
 */
public interface TermPattern {
  /** The bytes that every match begins with. */
  BytesRef prefix();

  /** Ways to find a superset of the matches, the likeliest best first; none if a scan is best. */
  List<Probe> probes();

  TermMatcher newMatcher();

  /**
   * Returns the probes and what follows from them, or {@link RequiredLiterals#NONE} while finding
   * them would cost more than they could save. A matcher made after they are found may be quicker.
   *
   * @param stake the nanoseconds that the caller will spend without them
   */
  default RequiredLiterals clues(double stake) {
    return RequiredLiterals.of(probes());
  }

  /** Whether the bytes just after the prefix often settle a term, so that a scan may skip many. */
  default boolean decidesEarly() {
    return false;
  }

  /** No match has more {@linkplain Utf8#characters characters} than this. */
  default int maxCharacters() {
    return Integer.MAX_VALUE;
  }
}
