package dev.lucenecpi.pattern;

import dev.lucenecpi.cost.CostModel;
import dev.lucenecpi.match.AutomatonMatcher;
import dev.lucenecpi.match.ByteDfa;
import dev.lucenecpi.match.TermMatcher;
import java.util.BitSet;
import java.util.List;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.WeakIdentityMap;
import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.CompiledAutomaton;

/**
 * The terms that a deterministic automaton over bytes accepts. Stock queries arrive as these.
 *
 * @lucene.internal
 */
public final class AutomatonPattern implements TermPattern {
  /** Lets all segments share one analysis of a query's automaton, for as long as that lives. */
  private static final WeakIdentityMap<CompiledAutomaton, Analysis> ANALYSES =
      WeakIdentityMap.newConcurrentHashMap();

  /** A segment cannot see the others that will share an analysis, and counts on this many. */
  private static final int SHARING_SEGMENTS = 8;

  /** What only a walk through the whole automaton shows. */
  private record Analysis(
      RequiredLiterals required, LengthBounds lengths, BitSet textSinks, BitSet hubs) {
    static final Analysis NONE = of(LengthBounds.UNKNOWN);

    static Analysis of(LengthBounds lengths) {
      return new Analysis(RequiredLiterals.NONE, lengths, new BitSet(), new BitSet());
    }
  }

  private final CompiledAutomaton compiled;
  private final ByteDfa dfa;
  private final Opening opening;
  private final Analysis analysis;

  /** Takes a compiled automaton of the normal type that is deterministic and has states. */
  public AutomatonPattern(CompiledAutomaton compiled) {
    this(
        compiled,
        new ByteDfa.Tables(compiled.runAutomaton, compiled.automaton),
        Opening.of(compiled.automaton),
        Analysis.NONE);
  }

  private AutomatonPattern(
      CompiledAutomaton compiled, ByteDfa dfa, Opening opening, Analysis analysis) {
    this.compiled = compiled;
    this.dfa = dfa;
    this.opening = opening;
    this.analysis = analysis;
  }

  /** Returns a pattern that can only be scanned for, since its states are made as they are met. */
  public static AutomatonPattern unanalysed(CompiledAutomaton compiled, ByteDfa dfa) {
    return new AutomatonPattern(compiled, dfa, new Opening(new BytesRef(), false), Analysis.NONE);
  }

  @Override
  public BytesRef prefix() {
    return opening.prefix();
  }

  @Override
  public boolean decidesEarly() {
    return !opening.thenStar();
  }

  @Override
  public int maxCharacters() {
    return analysis.lengths.maxCharacters();
  }

  @Override
  public RequiredLiterals required() {
    return analysis.required;
  }

  @Override
  public double analysisCost() {
    int transitions = compiled.automaton == null ? 0 : compiled.automaton.getNumTransitions();
    return (CostModel.ANALYSIS + CostModel.ANALYSED_TRANSITION * transitions) / SHARING_SEGMENTS;
  }

  @Override
  public TermPattern analysed() {
    if (compiled.automaton == null) {
      return this;
    }
    Analysis known = ANALYSES.get(compiled);
    if (known == null) {
      // Threads that race find the same.
      known = analyse(compiled.automaton);
      ANALYSES.put(compiled, known);
    }
    return new AutomatonPattern(compiled, dfa, opening, known);
  }

  private Analysis analyse(Automaton automaton) {
    LengthBounds lengths = opening.thenStar() ? LengthBounds.UNKNOWN : LengthBounds.of(automaton);
    if (!StateGraph.isBroad(automaton) && !StateGraph.endsNarrowly(automaton)) {
      return Analysis.of(lengths);
    }
    StateGraph graph = new StateGraph(automaton);
    BitSet hubs = graph.hubs();
    TextStates text = new TextStates(graph, dfa);
    List<Probe> probes =
        AutomatonProbes.of(graph, hubs, prefix().length).stream().map(text::exactIfSo).toList();
    return new Analysis(RequiredLiterals.of(probes), lengths, text.sinks(), hubs);
  }

  @Override
  public TermMatcher newMatcher() {
    return new AutomatonMatcher(
        compiled, dfa, analysis.lengths.minBytes(), analysis.textSinks, analysis.hubs);
  }
}
