package dev.lucenecpi.pattern;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is known of every match besides its prefix.
 *
 * @param probes ways to find a superset of the matches, the likeliest best first
 * @param literal the best bytes to look for in a scan, if there are any
 * @lucene.internal
 */
public record RequiredLiterals(List<Probe> probes, @Nullable Literal literal) {
  /** Nothing, or nothing yet. */
  public static final RequiredLiterals NONE = new RequiredLiterals(List.of(), null);

  public static RequiredLiterals of(List<Probe> probes) {
    Literal best = null;
    for (Probe probe : probes) {
      Literal literal = Literal.of(probe);
      if (literal != null && (best == null || literal.isBetterThan(best))) {
        best = literal;
      }
    }
    return new RequiredLiterals(probes, best);
  }
}
