package dev.lucenecpi.pattern;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.CompiledAutomaton;
import org.apache.lucene.util.automaton.Transition;

/** The terms that a deterministic automaton over bytes accepts. Stock queries arrive as these. */
public final class AutomatonPattern implements TermPattern {
  /** Lets all segments share one analysis of a query's automaton, for as long as that lives. */
  private static final Map<Automaton, Analysis> ANALYSES =
      Collections.synchronizedMap(new WeakHashMap<>());

  /** Must not refer to the automaton, or the cache would keep both for ever. */
  private record Analysis(BytesRef prefix, List<Probe> probes, BitSet textSinks, BitSet hubs) {}

  private final CompiledAutomaton compiled;
  private final Analysis analysis;

  /** Takes a compiled automaton of the normal type that is no NFA and has states. */
  public AutomatonPattern(CompiledAutomaton compiled) {
    this.compiled = compiled;
    Analysis known = ANALYSES.get(compiled.automaton);
    if (known == null) {
      known = analyse(compiled.automaton);
      ANALYSES.put(compiled.automaton, known);
    }
    this.analysis = known;
  }

  private static Analysis analyse(Automaton automaton) {
    BytesRef prefix = commonPrefix(automaton);
    if (!StateGraph.isBroad(automaton)) {
      return new Analysis(prefix, List.of(), new BitSet(), new BitSet());
    }
    StateGraph graph = new StateGraph(automaton);
    BitSet hubs = graph.hubs();
    return new Analysis(prefix, AutomatonProbes.of(graph, hubs), TextSinks.of(graph), hubs);
  }

  private static BytesRef commonPrefix(Automaton automaton) {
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
    return prefix.get();
  }

  @Override
  public BytesRef prefix() {
    return analysis.prefix;
  }

  @Override
  public List<Probe> probes() {
    return analysis.probes;
  }

  @Override
  public TermMatcher newMatcher() {
    return new AutomatonMatcher(compiled, analysis.textSinks, analysis.hubs);
  }
}
