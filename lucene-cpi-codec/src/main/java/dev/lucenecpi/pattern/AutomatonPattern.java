package dev.lucenecpi.pattern;

import dev.lucenecpi.bytes.Grams;
import dev.lucenecpi.cost.CostModel;
import dev.lucenecpi.match.AutomatonMatcher;
import dev.lucenecpi.match.ByteDfa;
import dev.lucenecpi.match.CompiledDfa;
import dev.lucenecpi.match.LengthBounds;
import dev.lucenecpi.match.TermMatcher;
import dev.lucenecpi.work.Meter;
import java.util.ArrayList;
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

  /** Between a prefix and a short ending, an analysis seldom finds anything more. */
  private static final int ODDS_AGAINST_MORE = 3;

  /** What only a walk through the whole automaton shows. */
  private record Analysis(RequiredLiterals required, LengthBounds lengths, BitSet textSinks) {
    static final Analysis NONE = of(LengthBounds.UNKNOWN);

    static Analysis of(LengthBounds lengths) {
      return new Analysis(RequiredLiterals.NONE, lengths, new BitSet());
    }
  }

  private final CompiledAutomaton compiled;

  private final Opening opening;
  private final Analysis analysis;

  /** Takes a compiled automaton of the normal type that is deterministic and has states. */
  public AutomatonPattern(CompiledAutomaton compiled) {
    this(compiled, Opening.of(compiled.automaton), Analysis.NONE);
  }

  private AutomatonPattern(CompiledAutomaton compiled, Opening opening, Analysis analysis) {
    this.compiled = compiled;

    this.opening = opening;
    this.analysis = analysis;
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
  public LengthBounds lengths() {
    return analysis.lengths;
  }

  @Override
  public RequiredLiterals required() {
    return analysis.required;
  }

  @Override
  public double analysisCost() {
    int transitions = compiled.automaton.getNumTransitions();
    double cost = CostModel.ANALYSIS + CostModel.ANALYSED_TRANSITION * transitions;
    return hasShortEnding() ? cost * ODDS_AGAINST_MORE : cost / SHARING_SEGMENTS;
  }

  /**
   * Whether it is like {@code co*n}, whose ending is too common to search for and quick to scan
   * for.
   */
  private boolean hasShortEnding() {
    BytesRef suffix = compiled.commonSuffixRef;
    return opening.thenStar()
        && prefix().length > 0
        && suffix != null
        && suffix.length > 0
        && suffix.length < Grams.LENGTH;
  }

  @Override
  public RequiredLiterals evident() {
    if (!hasShortEnding()) {
      return RequiredLiterals.NONE;
    }
    Literal ending = Literal.ending(compiled.commonSuffixRef);
    return new RequiredLiterals(List.of(), ending, ending, RequiredGrams.NOTHING);
  }

  @Override
  public TermPattern analysed(Meter meter) {

    Analysis known = ANALYSES.get(compiled);
    if (known == null) {
      // Threads that race find the same.
      known = analyse(compiled.automaton, meter);
      ANALYSES.put(compiled, known);
    }
    return new AutomatonPattern(compiled, opening, known);
  }

  private Analysis analyse(Automaton automaton, Meter meter) {
    meter.charge((long) analysisCost());
    if (!StateGraph.hasWideChoice(automaton)) {
      return Analysis.NONE;
    }
    LengthBounds lengths = opening.thenStar() ? LengthBounds.UNKNOWN : LengthBounds.of(automaton);
    boolean probed = StateGraph.isBroad(automaton) || StateGraph.endsNarrowly(automaton);
    boolean mayHaveSinks =
        lengths.most() == Integer.MAX_VALUE && StateGraph.acceptsInALoop(automaton);
    if (!probed && !mayHaveSinks) {
      return Analysis.of(lengths);
    }
    StateGraph graph = new StateGraph(automaton);
    TextStates text = new TextStates(graph, newDfa(meter));
    List<Probe> probes =
        probed ? AutomatonProbes.of(graph, graph.hubs(), prefix().length) : new ArrayList<>();
    probes.replaceAll(probe -> text.exactIfSo(probe, prefix()));
    return new Analysis(RequiredLiterals.of(probes, ProbeGrams.of(probes)), lengths, text.sinks());
  }

  @Override
  public TermMatcher newMatcher(Meter meter) {
    return new AutomatonMatcher(newDfa(meter), compiled.commonSuffixRef, lengths(), meter);
  }

  @Override
  public ByteDfa newDfa(Meter meter) {
    return new CompiledDfa(compiled, analysis.textSinks);
  }

  @Override
  public boolean isDfaExact() {
    return true;
  }
}
