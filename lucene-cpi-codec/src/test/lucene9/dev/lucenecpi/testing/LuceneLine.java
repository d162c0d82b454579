package dev.lucenecpi.testing;

import org.apache.lucene.index.Term;
import org.apache.lucene.search.RegexpQuery;
import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.CompiledAutomaton;
import org.apache.lucene.util.automaton.RegExp;

/** What the tests do differently on Lucene 9, which runs only deterministic automata. */
public final class LuceneLine {
  public static final boolean RUNS_NFAS = false;

  private LuceneLine() {}

  public static CompiledAutomaton compile(Automaton automaton, boolean binary) {
    return new CompiledAutomaton(automaton, false, false, Integer.MAX_VALUE, binary);
  }

  public static RegexpQuery undeterminizedRegexp(Term regexp) {
    return new RegexpQuery(regexp, RegExp.ALL, Integer.MAX_VALUE);
  }
}
