package dev.lucenecpi.match;

import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.Transition;

/**
 * An automaton that is run from its transitions, and so needs no table built first. Belongs to one
 * thread.
 *
 * @lucene.internal
 */
public final class SparseDfa implements ByteDfa {
  private final Automaton automaton;
  private final int sink;
  private final Transition transition = new Transition();

  /** Takes a deterministic automaton over bytes, and the state that accepts everything. */
  public SparseDfa(Automaton automaton, int sink) {
    this.automaton = automaton;
    this.sink = sink;
  }

  @Override
  public int step(int state, int label) {
    return state == sink ? sink : automaton.step(state, label);
  }

  @Override
  public boolean isAccept(int state) {
    return automaton.isAccept(state);
  }

  @Override
  public int nextLabel(int state, int least) {
    return CompiledDfa.nextLabel(automaton, state, least, transition);
  }

  @Override
  public boolean acceptsAnyBytes(int state) {
    return state == sink;
  }
}
