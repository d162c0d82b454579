package dev.lucenecpi.match;

import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.ByteRunAutomaton;
import org.apache.lucene.util.automaton.Transition;

/**
 * A deterministic view of an automaton over bytes. State 0 is the initial one.
 *
 * @lucene.internal
 */
public interface ByteDfa {
  /** Returns the next state, or a negative number. */
  int step(int state, int label);

  boolean isAccept(int state);

  /** Returns the number of a state's transitions, which then come in the order of their labels. */
  int initTransition(int state, Transition transition);

  void nextTransition(Transition transition);

  /** Lucene's own tables for an automaton that is deterministic already. */
  record Tables(ByteRunAutomaton steps, Automaton automaton) implements ByteDfa {
    @Override
    public int step(int state, int label) {
      return steps.step(state, label);
    }

    @Override
    public boolean isAccept(int state) {
      return steps.isAccept(state);
    }

    @Override
    public int initTransition(int state, Transition transition) {
      return automaton.initTransition(state, transition);
    }

    @Override
    public void nextTransition(Transition transition) {
      automaton.getNextTransition(transition);
    }
  }
}
