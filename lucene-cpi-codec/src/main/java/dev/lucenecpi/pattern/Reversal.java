package dev.lucenecpi.pattern;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Reads an automaton backward from a set of goal states, by the subset construction. Each node
 * stands for the states from which the bytes read so far lead to a goal. Stopping early only lets
 * more terms through, so it stops where more bytes would not help or would cost too much.
 */
final class Reversal {
  /** Arcs to look at before giving up on the nodes still to come: about a millisecond. */
  private static final int MAX_WORK = 20_000;

  /** And so many for each state: Lucene took far longer than that to build a large automaton. */
  private static final int WORK_PER_STATE = 400;

  /** A set takes a bit for every state, so the sets of a large automaton add up to a square. */
  private static final long MAX_SET_BITS = 1 << 26;

  /** A probe that starts with so many different bytes selects nothing. */
  private static final int MAX_FIRST_WIDTH = 128;

  private record Pending(BitSet states, ProbeNode node) {}

  private final StateGraph graph;
  private final BitSet allowed;
  private final BitSet hubs;
  private final Map<BitSet, ProbeNode> nodes = new HashMap<>();
  private final Queue<Pending> queue = new ArrayDeque<>();
  private int work;
  private long setBits;

  // Of the node that is being expanded: the arcs into it, the bytes at which one begins or has
  // ended, and the states that the bytes from each such cut lead back to.
  private final List<StateGraph.Arc> arcs = new ArrayList<>();
  private final BitSet cuts = new BitSet();
  private final @Nullable BitSet[] sources = new BitSet[0xFF + 2];

  /**
   * @param allowed the states that a match may pass on its way to a goal
   * @param hubs the states that loop on nearly anything, so that what comes before is no clue
   */
  Reversal(StateGraph graph, BitSet allowed, BitSet hubs) {
    this.graph = graph;
    this.allowed = allowed;
    this.hubs = hubs;
  }

  /** Returns null if nearly any byte can lead to a goal. */
  @Nullable ProbeNode from(BitSet goals) {
    ProbeNode first = new ProbeNode();
    queue.add(new Pending(goals, first));
    while (!queue.isEmpty()) {
      Pending pending = queue.remove();
      if (pending.states.get(0)) {
        pending.node.setFoundAtStart();
      }
      if (work < MAX_WORK + WORK_PER_STATE * graph.size() && setBits < MAX_SET_BITS) {
        expand(pending.states, pending.node);
      } else {
        pending.node.add(0, 0xFF, ProbeNode.FOUND);
      }
      if (first.width() > MAX_FIRST_WIDTH) {
        return null;
      }
    }
    return first;
  }

  private void expand(BitSet states, ProbeNode node) {
    findArcsInto(states);
    cuts.clear();
    for (StateGraph.Arc arc : arcs) {
      cuts.set(arc.min());
      cuts.set(arc.max() + 1);
    }
    for (StateGraph.Arc arc : arcs) {
      for (int min = arc.min(); min <= arc.max(); min = cuts.nextSetBit(min + 1)) {
        BitSet before = sources[min] == null ? new BitSet() : sources[min];
        before.set(arc.source());
        sources[min] = before;
        work++;
      }
    }
    for (int min = cuts.nextSetBit(0); min >= 0; min = cuts.nextSetBit(min + 1)) {
      BitSet before = sources[min];
      if (before != null) {
        sources[min] = null;
        setBits += before.size();
        node.add(min, cuts.nextSetBit(min + 1) - 1, nodeFor(before));
      }
    }
  }

  private void findArcsInto(BitSet states) {
    arcs.clear();
    for (int state = states.nextSetBit(0); state >= 0; state = states.nextSetBit(state + 1)) {
      for (StateGraph.Arc arc : graph.incoming(state)) {
        if (allowed.get(arc.source())) {
          arcs.add(arc);
        }
      }
    }
  }

  private ProbeNode nodeFor(BitSet states) {
    if (states.intersects(hubs)) {
      return ProbeNode.FOUND;
    }
    return nodes.computeIfAbsent(
        states,
        key -> {
          ProbeNode node = new ProbeNode();
          queue.add(new Pending(key, node));
          return node;
        });
  }
}
