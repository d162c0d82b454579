package dev.lucenecpi.testing;

import org.apache.lucene.index.Term;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.RegexpQuery;
import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.CompiledAutomaton;
import org.apache.lucene.util.automaton.RegExp;

/** What the tests do differently on Lucene 10, which also runs nondeterministic automata. */
public final class LuceneLine {
  public static final boolean RUNS_NFAS = true;

  private LuceneLine() {}

  public static CompiledAutomaton compile(Automaton automaton, boolean binary) {
    return new CompiledAutomaton(automaton, false, false, binary);
  }

  public static RegexpQuery undeterminizedRegexp(Term regexp) {
    return new RegexpQuery(
        regexp,
        RegExp.ALL,
        0,
        RegexpQuery.DEFAULT_PROVIDER,
        Integer.MAX_VALUE,
        MultiTermQuery.CONSTANT_SCORE_BLENDED_REWRITE,
        false);
  }
}
