package dev.lucenecpi.pattern;

import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.Transition;

/**
 * How the matches of a deterministic automaton begin, which a glance shows.
 *
 * @param thenStar whether any text may follow the prefix
 */
record Opening(BytesRef prefix, boolean thenStar) {

  private static final int ASCII = 0x80;

  static Opening of(Automaton automaton) {
    BytesRefBuilder prefix = new BytesRefBuilder();
    Transition only = new Transition();
    int state = 0;
    while (!automaton.isAccept(state)
        && automaton.getNumTransitions(state) == 1
        && prefix.length() < automaton.getNumStates()) {
      automaton.getTransition(state, 0, only);
      if (only.min != only.max) {
        break;
      }
      prefix.append((byte) only.min);
      state = only.dest;
    }
    return new Opening(prefix.get(), !automaton.isAccept(state) && leadsToStar(automaton, state));
  }

  /** A star's first state need not be the one that loops. */
  private static boolean leadsToStar(Automaton automaton, int state) {
    int next = usualNext(automaton, state);
    return next >= 0 && usualNext(automaton, next) == next;
  }

  /** Returns where the widest range of ASCII leads, or -1 if any ASCII byte is refused. */
  private static int usualNext(Automaton automaton, int state) {
    Transition transition = new Transition();
    int covered = 0;
    int widest = 0;
    int next = -1;
    for (int left = automaton.initTransition(state, transition); left > 0; left--) {
      automaton.getNextTransition(transition);
      int width = Math.max(0, Math.min(transition.max + 1, ASCII) - transition.min);
      next = width > widest ? transition.dest : next;
      widest = Math.max(widest, width);
      covered += width;
    }
    return covered == ASCII ? next : -1;
  }
}
