package dev.lucenecpi.pattern;

import dev.lucenecpi.bytes.Utf8;
import java.util.BitSet;

/** Finds the states from which all well-formed UTF-8 is accepted, as after foo in *foo*. */
final class TextSinks {
  /** A state that is still in doubt after so many rounds is given up, which is always safe. */
  private static final int MAX_ROUNDS = 8;

  private TextSinks() {}

  static BitSet of(StateGraph graph) {
    BitSet sinks = graph.accepting();
    for (int round = 0; round < MAX_ROUNDS; round++) {
      int before = sinks.cardinality();
      for (int state = sinks.nextSetBit(0); state >= 0; state = sinks.nextSetBit(state + 1)) {
        for (int[] form : Utf8.FORMS) {
          if (!staysAmong(sinks, graph, state, form, 0)) {
            sinks.clear(state);
            break;
          }
        }
      }
      if (sinks.cardinality() == before) {
        return sinks;
      }
    }
    return new BitSet();
  }

  /** Whether every way to finish a form of character leads from a state into a set. */
  private static boolean staysAmong(BitSet set, StateGraph graph, int state, int[] form, int at) {
    if (at == form.length) {
      return set.get(state);
    }
    int uncovered = form[at];
    for (StateGraph.Arc arc : graph.outgoing(state)) {
      if (arc.max() >= uncovered && uncovered <= form[at + 1]) {
        if (arc.min() > uncovered || !staysAmong(set, graph, arc.dest(), form, at + 2)) {
          return false;
        }
        uncovered = arc.max() + 1;
      }
    }
    return uncovered > form[at + 1];
  }
}
