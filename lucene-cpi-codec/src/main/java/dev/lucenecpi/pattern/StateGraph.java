package dev.lucenecpi.pattern;

import dev.lucenecpi.succinct.IntStack;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.Transition;

/** An automaton over bytes that can be read in both directions. State 0 is the initial one. */
final class StateGraph {
  /** The distance of a state from which nothing is accepted. */
  static final int DEAD = Integer.MAX_VALUE;

  /** So many ASCII bytes, the digits for one, make a choice too wide to be selective. */
  static final int WIDE = 10;

  /** Seeking copes with this many wide choices in a row; a fuzzy query makes two. */
  private static final int MAX_SEEKABLE_CHOICES = 3;

  record Arc(int source, int dest, int min, int max) {
    int asciiWidth() {
      return StateGraph.asciiWidth(min, max);
    }
  }

  private final List<List<Arc>> outgoing = new ArrayList<>();
  private final List<List<Arc>> incoming = new ArrayList<>();
  private final BitSet accepting = new BitSet();

  StateGraph(Automaton automaton) {
    for (int state = 0; state < automaton.getNumStates(); state++) {
      outgoing.add(new ArrayList<>());
      incoming.add(new ArrayList<>());
      accepting.set(state, automaton.isAccept(state));
    }
    Transition transition = new Transition();
    for (int state = 0; state < size(); state++) {
      for (int left = automaton.initTransition(state, transition); left > 0; left--) {
        automaton.getNextTransition(transition);
        Arc arc = new Arc(state, transition.dest, transition.min, transition.max);
        outgoing.get(state).add(arc);
        incoming.get(arc.dest).add(arc);
      }
    }
  }

  /** Whether a walk in term order would meet most terms before it could refuse them. */
  static boolean isBroad(Automaton automaton) {
    int[] mostChoices = new int[automaton.getNumStates()];
    Arrays.fill(mostChoices, -1);
    Transition transition = new Transition();
    IntStack pending = new IntStack();
    pending.push(0, 0);
    while (pending.size() > 0) {
      int choices = pending.pop();
      int state = pending.pop();
      for (int left = automaton.initTransition(state, transition); left > 0; left--) {
        automaton.getNextTransition(transition);
        boolean wide =
            asciiWidth(transition.min, transition.max) >= WIDE
                && !automaton.isAccept(transition.dest);
        int next = choices + (wide ? 1 : 0);
        if (next > MAX_SEEKABLE_CHOICES) {
          return true;
        }
        if (next > mostChoices[transition.dest]) {
          mostChoices[transition.dest] = next;
          pending.push(transition.dest, next);
        }
      }
    }
    return false;
  }

  /** Whether every match ends in one of a few bytes, so that a search from there is selective. */
  static boolean endsNarrowly(Automaton automaton) {
    BitSet lastBytes = new BitSet();
    Transition transition = new Transition();
    for (int state = 0; state < automaton.getNumStates(); state++) {
      for (int left = automaton.initTransition(state, transition); left > 0; left--) {
        automaton.getNextTransition(transition);
        if (automaton.isAccept(transition.dest)) {
          lastBytes.set(transition.min, transition.max + 1);
          if (lastBytes.cardinality() >= WIDE) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /** Only ASCII counts, or the inside of every longer character would look like a choice. */
  private static int asciiWidth(int min, int max) {
    return Math.max(0, Math.min(max, 0x7F) - min + 1);
  }

  int size() {
    return outgoing.size();
  }

  List<Arc> outgoing(int state) {
    return outgoing.get(state);
  }

  List<Arc> incoming(int state) {
    return incoming.get(state);
  }

  BitSet accepting() {
    return (BitSet) accepting.clone();
  }

  /** Whether the arcs from a state that pass a test make a wide choice. */
  boolean isWide(int state, Predicate<Arc> test) {
    int width = 0;
    for (Arc arc : outgoing(state)) {
      width += test.test(arc) ? arc.asciiWidth() : 0;
    }
    return width >= WIDE;
  }

  /** The states that loop on nearly anything, as a star does. */
  BitSet hubs() {
    BitSet hubs = new BitSet();
    for (int state = 0; state < size(); state++) {
      hubs.set(state, isWide(state, arc -> arc.dest() == arc.source()));
    }
    return hubs;
  }

  /** The fewest bytes from each state to acceptance. */
  int[] distances() {
    int[] distances = new int[size()];
    Arrays.fill(distances, DEAD);
    int[] queue = new int[size()];
    int tail = 0;
    for (int state : accepting.stream().toArray()) {
      distances[state] = 0;
      queue[tail++] = state;
    }
    for (int head = 0; head < tail; head++) {
      for (Arc arc : incoming(queue[head])) {
        if (distances[arc.source] == DEAD) {
          distances[arc.source] = distances[arc.dest] + 1;
          queue[tail++] = arc.source;
        }
      }
    }
    return distances;
  }

  /** The states that can be reached from the initial one without entering any of a set. */
  BitSet reachableOutside(BitSet avoided) {
    BitSet reached = new BitSet();
    reached.set(0);
    int[] queue = new int[size()];
    for (int head = 0, tail = 1; head < tail; head++) {
      for (Arc arc : outgoing(queue[head])) {
        if (!avoided.get(arc.dest) && !reached.get(arc.dest)) {
          reached.set(arc.dest);
          queue[tail++] = arc.dest;
        }
      }
    }
    return reached;
  }
}
