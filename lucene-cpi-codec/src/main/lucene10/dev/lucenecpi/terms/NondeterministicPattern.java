package dev.lucenecpi.terms;

import dev.lucenecpi.cost.CostModel;
import dev.lucenecpi.match.AutomatonMatcher;
import dev.lucenecpi.match.ByteDfa;
import dev.lucenecpi.match.TermMatcher;
import dev.lucenecpi.pattern.AutomatonPattern;
import dev.lucenecpi.pattern.RequiredLiterals;
import dev.lucenecpi.pattern.TermPattern;
import dev.lucenecpi.work.Meter;
import java.util.Optional;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.WeakIdentityMap;
import org.apache.lucene.util.automaton.CompiledAutomaton;

/** The terms that an NFA accepts. To analyse it is to determinize it, under a budget of states. */
record NondeterministicPattern(CompiledAutomaton compiled) implements TermPattern {
  /** Lets all segments share the outcome, for as long as the query lives. */
  private static final WeakIdentityMap<CompiledAutomaton, Optional<TermPattern>> DETERMINIZED =
      WeakIdentityMap.newConcurrentHashMap();

  @Override
  public BytesRef prefix() {
    return new BytesRef();
  }

  @Override
  public boolean decidesEarly() {
    return true;
  }

  @Override
  public ByteDfa newDfa(Meter meter) {
    return new LazyDfa(compiled);
  }

  @Override
  public boolean isDfaExact() {
    return true;
  }

  @Override
  public TermMatcher newMatcher(Meter meter) {
    return new AutomatonMatcher(newDfa(meter), compiled.commonSuffixRef, lengths(), meter);
  }

  @Override
  public RequiredLiterals required() {
    return RequiredLiterals.NONE;
  }

  @Override
  public double analysisCost() {
    return CostModel.DETERMINIZING;
  }

  @Override
  public TermPattern analysed(Meter meter) {
    Optional<TermPattern> known = DETERMINIZED.get(compiled);
    if (known == null) {
      CompiledAutomaton dfa = new LazyDfa(compiled).determinize();
      known = Optional.ofNullable(dfa).map(each -> new AutomatonPattern(each).analysed(meter));
      DETERMINIZED.put(compiled, known);
    }
    return known.orElse(this);
  }
}
