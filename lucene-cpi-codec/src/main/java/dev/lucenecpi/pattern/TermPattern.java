package dev.lucenecpi.pattern;

import java.util.List;
import org.apache.lucene.util.BytesRef;

/** A set of terms to look for. */
public interface TermPattern {
  /** The bytes that every match begins with. */
  BytesRef prefix();

  /** Ways to find a superset of the matches, the likeliest best first; none if a scan is best. */
  List<Probe> probes();

  TermMatcher newMatcher();
}
