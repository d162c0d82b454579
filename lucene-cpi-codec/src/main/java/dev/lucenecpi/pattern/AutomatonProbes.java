package dev.lucenecpi.pattern;

import dev.lucenecpi.bytes.Utf8;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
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
    BitSet promising = promising(graph, distances, distances[0] - prefixLength);
    List<Probe> probes = new ArrayList<>();
    if (!graph.accepting().intersects(hubs)) {
      BitSet all = graph.reachableOutside(new BitSet());
      addIfSelective(new Reversal(graph, all, hubs).from(graph.accepting()), true, probes);
    }
    for (int distance = promising.nextSetBit(0), tried = 0;
        distance >= 0 && tried < MAX_DISTANCES && probes.size() < MAX_PROBES;
        distance = promising.nextSetBit(distance + 1), tried++) {
      BitSet near = within(distance, distances);
      addIfSelective(
          new Reversal(graph, graph.reachableOutside(near), hubs).from(near), false, probes);
    }
    probes.sort(Comparator.comparingInt(probe -> probe.first().width()));
    return probes;
  }

  /**
   * The distances below a limit that have a wide choice, and that not just any character leads to.
   */
  private static BitSet promising(StateGraph graph, int[] distances, int limit) {
    BitSet wide = new BitSet();
    BitSet afterAny = new BitSet();
    for (int state = 0; state < graph.size(); state++) {
      int distance = distances[state];
      int staying = 0;
      int nearing = 0;
      for (StateGraph.Arc arc : graph.outgoing(state)) {
        staying += distances[arc.dest()] == distance ? arc.asciiWidth() : 0;
        nearing += distances[arc.dest()] < distance ? arc.asciiWidth() : 0;
      }
      if (distance < limit && staying + nearing >= StateGraph.WIDE) {
        wide.set(distance);
      }
      if (distance <= limit && nearing == Utf8.MIN_TRAIL) {
        afterAny.set(distance - 1);
      }
    }
    wide.andNot(afterAny);
    return wide;
  }

  private static void addIfSelective(@Nullable ProbeNode first, boolean atEnd, List<Probe> probes) {
    if (first != null) {
      probes.add(new Probe(first, atEnd, false));
    }
  }

  private static BitSet within(int distance, int[] distances) {
    BitSet near = new BitSet(distances.length);
    for (int state = 0; state < distances.length; state++) {
      if (distances[state] <= distance) {
        near.set(state);
      }
    }
    return near;
  }
}
