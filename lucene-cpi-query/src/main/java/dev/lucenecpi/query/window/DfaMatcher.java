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
  private static final int DEAD = -1;

  private final CharacterRunAutomaton dfa;

  /** The states from which every text is accepted. */
  private final BitSet sinks = new BitSet();

  /** With a leading literal, the state in which nothing has begun to match. Otherwise dead. */
  private final int idle;

  /** For each byte, whether it is a character that leaves the idle state as it is. */
  private final boolean[] staysIdle = new boolean[1 << Byte.SIZE];

  /**
   * Takes a deterministic automaton over code points, and whether its regexp has a {@linkplain
   * RegexpSyntax#leading leading literal}.
   */
  public DfaMatcher(Automaton automaton, boolean hasLeadingLiteral) {
    dfa = new CharacterRunAutomaton(automaton);
    // No literal begins with a lone surrogate.
    idle = hasLeadingLiteral ? dfa.step(0, Character.MIN_SURROGATE) : DEAD;
    for (int c = 0; c < 0x80 && idle != DEAD; c++) {
      staysIdle[c] = dfa.step(idle, c) == idle;
    }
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
    for (int at = 0; !isFinal(state) && value.has(at); at = value.read().length) {
      state = run(state, value, at, value.read().length);
    }
    return state != DEAD && dfa.isAccept(state);
  }

  /** A match that begins in the overlap is left to the next window. */
  @Override
  public Verdict judge(Value window) {
    if (idle == DEAD) {
      return Verdict.UNSURE;
    }
    int length = window.read().length;
    boolean last = window.handover() < 0;
    int at = last ? length : window.handover();
    int state = run(idle, window, 0, at);
    for (; at < length && state != idle && !isFinal(state); at = window.after(at)) {
      state = run(state, window, at, window.after(at));
    }
    if (state != DEAD && (last ? dfa.isAccept(state) : sinks.get(state))) {
      return Verdict.PROVED;
    }
    return last || state == idle ? Verdict.CLEARED : Verdict.UNSURE;
  }

  private boolean isFinal(int state) {
    return state == DEAD || sinks.get(state);
  }

  /** Returns the state after some characters that are read, or the first final one. */
  private int run(int start, Value value, int from, int to) {
    byte[] bytes = value.read().bytes;
    int state = start;
    for (int at = from; at < to; at = value.after(at)) {
      if (state == idle) {
        while (staysIdle[bytes[at] & 0xFF]) {
          if (++at == to) {
            return state;
          }
        }
      }
      int next = dfa.step(state, Math.min(value.codePointAt(at), Character.MAX_CODE_POINT));
      if (next != state && isFinal(next)) {
        return next;
      }
      state = next;
    }
    return state;
  }

  @Override
  public long ramBytesUsed() {
    return dfa.ramBytesUsed() + sinks.size() / Byte.SIZE + staysIdle.length;
  }
}
