package dev.lucenecpi.query;

import dev.lucenecpi.pattern.Wildcard;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.automaton.ByteRunAutomaton;
import org.apache.lucene.util.automaton.Operations;

/**
 * A wildcard as query visitors take it. {@link #run} is always exact; stepping by hand accepts too
 * much for a pattern that Lucene cannot determinize.
 */
final class WildcardRunAutomaton extends ByteRunAutomaton {
  private final Wildcard wildcard;

  WildcardRunAutomaton(Wildcard wildcard) {
    super(wildcard.toCoveringAutomaton(Operations.DEFAULT_DETERMINIZE_WORK_LIMIT));
    this.wildcard = wildcard;
  }

  @Override
  public boolean run(byte[] bytes, int offset, int length) {
    return wildcard.newMatcher().matches(new BytesRef(bytes, offset, length), 0);
  }
}
