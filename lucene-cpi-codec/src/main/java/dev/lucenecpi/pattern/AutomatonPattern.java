package dev.lucenecpi.pattern;

import dev.lucenecpi.match.AutomatonMatcher;
import dev.lucenecpi.match.ByteDfa;
import dev.lucenecpi.match.TermMatcher;
import java.lang.ref.WeakReference;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.DoubleAdder;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.CompiledAutomaton;
import org.jspecify.annotations.Nullable;

/**
 * The terms that an automaton over bytes accepts. Stock queries arrive as these.
 *
 * @lucene.internal
 */
public final class AutomatonPattern implements TermPattern {
  /** Lets all segments share one analysis of a query's automaton, for as long as that lives. */
  private static final Map<Automaton, Analysis> ANALYSES =
      Collections.synchronizedMap(new WeakHashMap<>());

  /** What finding the clues is believed to take, in nanoseconds. */
  private static final double COST = 10_000;

  private static final double COST_PER_TRANSITION = 200;

  /** What only a walk back through the automaton shows. */
  private record Findings(RequiredLiterals clues, BitSet textSinks, BitSet hubs) {
    static final Findings NONE = new Findings(RequiredLiterals.NONE, new BitSet(), new BitSet());
  }

  /** Must not refer to the automaton, or the cache would keep both for ever. */
  private static final class Analysis {
    /** Whose analysis this is: an automaton may be changed, and then compiled again. */
    final WeakReference<CompiledAutomaton> subject;

    final AutomatonBounds outline;
    final DoubleAdder staked = new DoubleAdder();
    volatile @Nullable Findings findings;

    Analysis(CompiledAutomaton compiled, AutomatonBounds outline) {
      this.subject = new WeakReference<>(compiled);
      this.outline = outline;
    }
  }

  private final CompiledAutomaton compiled;
  private final ByteDfa steps;
  private final Analysis analysis;

  /** Takes a compiled automaton of the normal type that is deterministic and has states. */
  public AutomatonPattern(CompiledAutomaton compiled) {
    this(
        compiled,
        new ByteDfa.Tables(compiled.runAutomaton, compiled.automaton),
        analysisOf(compiled));
  }

  private AutomatonPattern(CompiledAutomaton compiled, ByteDfa steps, Analysis analysis) {
    this.compiled = compiled;
    this.steps = steps;
    this.analysis = analysis;
  }

  /** Returns a pattern that can only be scanned for, since its states are made as they are met. */
  public static AutomatonPattern unanalysed(CompiledAutomaton compiled, ByteDfa steps) {
    Analysis nothing = new Analysis(compiled, AutomatonBounds.UNKNOWN);
    nothing.findings = Findings.NONE;
    return new AutomatonPattern(compiled, steps, nothing);
  }

  private static Analysis analysisOf(CompiledAutomaton compiled) {
    Automaton automaton = compiled.automaton;
    Analysis known = ANALYSES.get(automaton);
    if (known == null || !known.subject.refersTo(compiled)) {
      known = new Analysis(compiled, AutomatonBounds.of(automaton));
      ANALYSES.put(automaton, known);
    }
    return known;
  }

  @Override
  public BytesRef prefix() {
    return analysis.outline.prefix();
  }

  @Override
  public boolean decidesEarly() {
    return analysis.outline.decidesEarly();
  }

  @Override
  public int maxCharacters() {
    return analysis.outline.maxCharacters();
  }

  @Override
  public List<Probe> probes() {
    return clues(Double.POSITIVE_INFINITY).probes();
  }

  @Override
  public RequiredLiterals clues(double stake) {
    Findings findings = analysis.findings;
    if (findings == null) {
      analysis.staked.add(stake);
      if (analysis.staked.sum()
          < COST + COST_PER_TRANSITION * compiled.automaton.getNumTransitions()) {
        return RequiredLiterals.NONE;
      }
      findings = find();
      analysis.findings = findings;
    }
    return findings.clues;
  }

  private Findings find() {
    if (!StateGraph.isBroad(compiled.automaton) && !StateGraph.endsNarrowly(compiled.automaton)) {
      return Findings.NONE;
    }
    StateGraph graph = new StateGraph(compiled.automaton);
    BitSet hubs = graph.hubs();
    TextStates text = new TextStates(graph, steps);
    List<Probe> probes =
        AutomatonProbes.of(graph, hubs, prefix().length).stream().map(text::exactIfSo).toList();
    return new Findings(RequiredLiterals.of(probes), text.sinks(), hubs);
  }

  @Override
  public TermMatcher newMatcher() {
    Findings findings = Objects.requireNonNullElse(analysis.findings, Findings.NONE);
    return new AutomatonMatcher(
        compiled, steps, analysis.outline.minLength(), findings.textSinks, findings.hubs);
  }
}
