package dev.lucenecpi.match;

import java.util.BitSet;
import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.ByteRunAutomaton;
import org.apache.lucene.util.automaton.CompiledAutomaton;
import org.apache.lucene.util.automaton.Transition;

/**
 * Lucene's own tables for an automaton that is deterministic. Belongs to one thread.
 *
 * @lucene.internal
 */
public final class CompiledDfa implements ByteDfa {
  private final ByteRunAutomaton steps;
  private final Automaton automaton;
  private final int byteSink;
  private final BitSet textSinks;
  private final Transition transition = new Transition();

  public CompiledDfa(CompiledAutomaton compiled, BitSet textSinks) {
    this.steps = compiled.runAutomaton;
    this.automaton = compiled.automaton;
    this.byteSink = compiled.sinkState;
    this.textSinks = textSinks;
  }

  static int nextLabel(Automaton automaton, int state, int least, Transition transition) {
    for (int left = automaton.initTransition(state, transition); left > 0; left--) {
      automaton.getNextTransition(transition);
      if (transition.max >= least) {
        return Math.max(transition.min, least);
      }
    }
    return -1;
  }

  @Override
  public int step(int state, int label) {
    return steps.step(state, label);
  }

  @Override
  public boolean isAccept(int state) {
    return steps.isAccept(state);
  }

  @Override
  public int nextLabel(int state, int least) {
    return least <= 0xFF && steps.step(state, least) >= 0
        ? least
        : nextLabel(automaton, state, least, transition);
  }

  @Override
  public boolean acceptsAnyBytes(int state) {
    return state == byteSink;
  }

  @Override
  public boolean acceptsAnyText(int state) {
    return textSinks.get(state);
  }
}
