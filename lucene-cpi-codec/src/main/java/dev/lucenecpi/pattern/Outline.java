package dev.lucenecpi.pattern;

import dev.lucenecpi.bytes.Utf8;
import java.util.Arrays;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.Transition;

/** What a glance at a deterministic automaton shows. The parts are as in {@link TermPattern}. */
record Outline(BytesRef prefix, boolean decidesEarly, int maxCharacters) {
  static final Outline UNKNOWN = new Outline(new BytesRef(), true, Integer.MAX_VALUE);

  /**
   * A larger automaton, such as a fuzzy query's, gains less from its bound than finding it costs.
   */
  private static final int MAX_MEASURED_STATES = 400;

  private static final int UNSEEN = -1;
  private static final int ASCII = 0x80;

  static Outline of(Automaton automaton) {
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
    return new Outline(prefix.get(), !atStar, atStar ? Integer.MAX_VALUE : longest(automaton));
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

  private static int longest(Automaton automaton) {
    if (automaton.getNumStates() > MAX_MEASURED_STATES) {
      return Integer.MAX_VALUE;
    }
    int[] known = new int[automaton.getNumStates()];
    Arrays.fill(known, UNSEEN);
    return longestFrom(0, automaton, known);
  }

  /** A state that is met again before it is measured lies on a loop, and so has no bound. */
  private static int longestFrom(int state, Automaton automaton, int[] known) {
    if (known[state] != UNSEEN) {
      return known[state];
    }
    known[state] = Integer.MAX_VALUE;
    int longest = 0;
    Transition transition = new Transition();
    for (int left = automaton.initTransition(state, transition); left > 0; left--) {
      automaton.getNextTransition(transition);
      int rest = longestFrom(transition.dest, automaton, known);
      if (rest == Integer.MAX_VALUE) {
        return rest;
      }
      boolean trail = transition.min >= Utf8.MIN_TRAIL && transition.max <= Utf8.MAX_TRAIL;
      longest = Math.max(longest, trail ? rest : rest + 1);
    }
    known[state] = longest;
    return longest;
  }
}
