package dev.lucenecpi.pattern;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds probes in an automaton's language, whatever its layout.
 *
 * <p>Take the states within some distance of acceptance. Every match enters that set for a first
 * time, so the strings that lead into it make a probe. For {@code *foo*bar*}, distance 0 gives
 * {@code bar} and distance 3 gives {@code foo}. The distances worth trying are those where a state
 * has a wide choice, because a run of required bytes ends there. The end of the term gives one
 * more.
 */
final class AutomatonProbes {
  private static final int MAX_PROBES = 6;
  private static final int MAX_DISTANCES = 24;

  /** A probe that starts with so many different bytes selects nothing. */
  private static final int MAX_FIRST_WIDTH = 128;

  private AutomatonProbes() {}

  static List<Probe> of(StateGraph graph, BitSet hubs) {
    int[] distances = graph.distances();
    BitSet promising = new BitSet();
    for (int state = 0; state < graph.size(); state++) {
      int distance = distances[state];
      if (distance < distances[0]
          && graph.isWide(state, arc -> distances[arc.dest()] <= distance)) {
        promising.set(distance);
      }
    }
    List<Probe> probes = new ArrayList<>();
    BitSet all = graph.reachableOutside(new BitSet());
    if (!graph.accepting().intersects(hubs)) {
      probes.add(new Probe(new Reversal(graph, all, hubs).from(graph.accepting()), true, false));
    }
    for (int distance : promising.stream().limit(MAX_DISTANCES).toArray()) {
      BitSet near = new BitSet();
      IntStream.range(0, graph.size()).filter(s -> distances[s] <= distance).forEach(near::set);
      ProbeNode first = new Reversal(graph, graph.reachableOutside(near), hubs).from(near);
      if (first.width() <= MAX_FIRST_WIDTH && probes.size() < MAX_PROBES) {
        probes.add(new Probe(first, false, false));
      }
    }
    probes.sort(Comparator.comparingInt(probe -> probe.first().width()));
    return probes;
  }
}
