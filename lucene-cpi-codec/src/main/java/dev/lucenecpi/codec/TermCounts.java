package dev.lucenecpi.codec;

import dev.lucenecpi.search.Courier;
import dev.lucenecpi.search.DictionaryTerms;
import dev.lucenecpi.search.MatchingTerms;
import java.io.IOException;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.util.automaton.Automata;
import org.apache.lucene.util.automaton.CompiledAutomaton;

/**
 * Lets a server learn, through its readers' wrappers, how many terms a query may match. The answer
 * may count terms that a wrapper hides, so it must only guide a plan.
 *
 * @lucene.internal
 */
public final class TermCounts {
  private TermCounts() {}

  /**
   * Counts without visiting a term.
   *
   * @param query a pattern on the field
   * @param terms a field of a segment
   * @return a bound from the permuterm index, or the number of all terms if there is none
   * @throws IOException if reading fails
   */
  public static long bound(MultiTermQuery query, Terms terms) throws IOException {
    Counter counter = new Counter(query, terms.size() < 0 ? Long.MAX_VALUE : terms.size());
    terms.intersect(counter, null);
    return counter.bound;
  }

  /** To any other dictionary, it is an automaton that costs next to nothing. */
  private static final class Counter extends CompiledAutomaton implements Courier {
    private final MultiTermQuery query;
    private long bound;

    Counter(MultiTermQuery query, long bound) {
      super(Automata.makeChar(0), false, false);
      this.query = query;
      this.bound = bound;
    }

    @Override
    public TermsEnum deliverTo(DictionaryTerms terms) throws IOException {
      if (query.getTermsEnum((Terms) terms) instanceof MatchingTerms matching) {
        bound = matching.matches().estimate();
      }
      return TermsEnum.EMPTY;
    }
  }
}
