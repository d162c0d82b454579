package dev.lucenecpi.pattern;

import dev.lucenecpi.bytes.Utf8;
import java.util.Arrays;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.Transition;

/**
 * What a glance at a deterministic automaton shows. Most parts are as in {@link TermPattern}.
 *
 * @param minLength no match has fewer bytes
 */
record AutomatonBounds(BytesRef prefix, boolean decidesEarly, int minLength, int maxCharacters) {
  static final AutomatonBounds UNKNOWN =
      new AutomatonBounds(new BytesRef(), true, 0, Integer.MAX_VALUE);

  /**
   * A larger automaton, such as a fuzzy query's, gains less from its bound than finding it costs.
   */
  private static final int MAX_MEASURED_STATES = 400;

  private static final int UNSEEN = -1;
  private static final int ASCII = 0x80;

  static AutomatonBounds of(Automaton automaton) {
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
    boolean atStar = !automaton.isAccept(state) && leadsToStar(automaton, state);
    return atStar || automaton.getNumStates() > MAX_MEASURED_STATES
        ? new AutomatonBounds(prefix.get(), !atStar, 0, Integer.MAX_VALUE)
        : measured(prefix.get(), automaton);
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

  private static AutomatonBounds measured(BytesRef prefix, Automaton automaton) {
    int[] shortest = new int[automaton.getNumStates()];
    int[] longest = new int[shortest.length];
    Arrays.fill(longest, UNSEEN);
    return measure(0, automaton, shortest, longest)
        ? new AutomatonBounds(prefix, true, shortest[0], longest[0])
        : new AutomatonBounds(prefix, true, 0, Integer.MAX_VALUE);
  }

  /** Returns false on meeting a state again before it is measured, which shows a loop. */
  private static boolean measure(int state, Automaton automaton, int[] shortest, int[] longest) {
    if (longest[state] != UNSEEN) {
      return longest[state] != Integer.MAX_VALUE;
    }
    longest[state] = Integer.MAX_VALUE;
    int most = 0;
    int least = automaton.isAccept(state) ? 0 : MAX_MEASURED_STATES;
    Transition transition = new Transition();
    for (int left = automaton.initTransition(state, transition); left > 0; left--) {
      automaton.getNextTransition(transition);
      if (!measure(transition.dest, automaton, shortest, longest)) {
        return false;
      }
      boolean trail = transition.min >= Utf8.MIN_TRAIL && transition.max <= Utf8.MAX_TRAIL;
      most = Math.max(most, longest[transition.dest] + (trail ? 0 : 1));
      least = Math.min(least, shortest[transition.dest] + 1);
    }
    shortest[state] = least;
    longest[state] = most;
    return true;
  }
}
