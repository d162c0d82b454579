package dev.lucenecpi.match;

import dev.lucenecpi.bytes.Utf8;
import java.util.Arrays;
import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.Transition;

/**
 * The fewest and the most {@linkplain Utf8#characters characters} that a match can have.
 *
 * @lucene.internal
 */
public record LengthBounds(int fewest, int most) {
  public static final LengthBounds UNKNOWN = new LengthBounds(0, Integer.MAX_VALUE);

  /**
   * A larger automaton, such as a fuzzy query's, gains less from its bound than finding it costs.
   */
  private static final int MAX_MEASURED_STATES = 400;

  private static final int UNSEEN = -1;

  /** Whether some bytes have a length that a match may have. */
  public boolean admit(byte[] bytes, int from, int to) {
    if (to - from < fewest || most == Integer.MAX_VALUE) {
      return to - from >= fewest;
    }
    int characters = Utf8.characters(bytes, from, to);
    return characters >= fewest && characters <= most;
  }

  /** Takes a deterministic automaton. */
  public static LengthBounds of(Automaton automaton) {
    if (automaton.getNumStates() > MAX_MEASURED_STATES) {
      return UNKNOWN;
    }
    int[] shortest = new int[automaton.getNumStates()];
    int[] longest = new int[shortest.length];
    Arrays.fill(longest, UNSEEN);
    return measure(0, automaton, shortest, longest)
        ? new LengthBounds(shortest[0], longest[0])
        : UNKNOWN;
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
      boolean lead = transition.max < Utf8.MIN_TRAIL || transition.min > Utf8.MAX_TRAIL;
      least = Math.min(least, shortest[transition.dest] + (lead ? 1 : 0));
    }
    shortest[state] = least;
    longest[state] = most;
    return true;
  }
}
