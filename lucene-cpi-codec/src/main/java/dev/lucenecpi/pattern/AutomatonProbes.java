package dev.lucenecpi.pattern;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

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

  private AutomatonProbes() {}

  /** The prefix itself needs no probe. */
  static List<Probe> of(StateGraph graph, BitSet hubs, int prefixLength) {
    int[] distances = graph.distances();
    BitSet promising = new BitSet();
    for (int state = 0; state < graph.size(); state++) {
      int distance = distances[state];
      if (distance < distances[0] - prefixLength
          && graph.isWide(state, arc -> distances[arc.dest()] <= distance)) {
        promising.set(distance);
      }
    }
    List<Probe> probes = new ArrayList<>();
    BitSet all = graph.reachableOutside(new BitSet());
    if (!graph.accepting().intersects(hubs)) {
      addIfSelective(new Reversal(graph, all, hubs).from(graph.accepting()), true, probes);
    }
    for (int distance : promising.stream().limit(MAX_DISTANCES).toArray()) {
      BitSet near = new BitSet();
      IntStream.range(0, graph.size()).filter(s -> distances[s] <= distance).forEach(near::set);
      if (probes.size() < MAX_PROBES) {
        addIfSelective(
            new Reversal(graph, graph.reachableOutside(near), hubs).from(near), false, probes);
      }
    }
    probes.sort(Comparator.comparingInt(probe -> probe.first().width()));
    return probes;
  }

  private static void addIfSelective(@Nullable ProbeNode first, boolean atEnd, List<Probe> probes) {
    if (first != null) {
      probes.add(new Probe(first, atEnd, false));
    }
  }
}
