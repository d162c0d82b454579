package dev.lucenecpi.query.window;

import java.io.IOException;
import java.util.BitSet;
import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.CharacterRunAutomaton;
import org.apache.lucene.util.automaton.Transition;

/**
 * Runs an automaton along a value, until the rest can make no difference.
 *
 * @lucene.internal
 */
public final class DfaMatcher implements ValueMatcher {
  private final CharacterRunAutomaton dfa;

  /** The states from which every text is accepted. */
  private final BitSet sinks = new BitSet();

  /** Takes a deterministic automaton over code points. */
  public DfaMatcher(Automaton automaton) {
    dfa = new CharacterRunAutomaton(automaton);
    sinks.set(0, automaton.getNumStates());
    for (int before = -1; before != sinks.cardinality(); ) {
      before = sinks.cardinality();
      for (int state = sinks.length() - 1; state >= 0; state = sinks.previousSetBit(state - 1)) {
        sinks.set(state, automaton.isAccept(state) && leadsOnlyToSinks(automaton, state));
      }
    }
  }

  private boolean leadsOnlyToSinks(Automaton automaton, int state) {
    Transition transition = new Transition();
    int uncovered = 0;
    for (int left = automaton.initTransition(state, transition); left > 0; left--) {
      automaton.getNextTransition(transition);
      if (transition.min != uncovered || !sinks.get(transition.dest)) {
        return false;
      }
      uncovered = transition.max + 1;
    }
    return uncovered > Character.MAX_CODE_POINT;
  }

  @Override
  public boolean matches(Value value) throws IOException {
    int state = 0;
    for (int at = 0; value.has(at); ) {
      for (int end = value.read().length; at < end; at = value.after(at)) {
        int next = dfa.step(state, Math.min(value.codePointAt(at), Character.MAX_CODE_POINT));
        if (next != state) { // Most characters leave a star's state as it is.
          if (next < 0 || sinks.get(next)) {
            return next >= 0;
          }
          state = next;
        }
      }
    }
    return dfa.isAccept(state);
  }

  @Override
  public long ramBytesUsed() {
    return dfa.ramBytesUsed() + sinks.size() / Byte.SIZE;
  }
}
