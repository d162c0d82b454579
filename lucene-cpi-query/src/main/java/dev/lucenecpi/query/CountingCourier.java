package dev.lucenecpi.query;

import dev.lucenecpi.search.Courier;
import dev.lucenecpi.search.DictionaryTerms;
import dev.lucenecpi.search.MatchingTerms;
import java.io.IOException;
import org.apache.lucene.index.FilterLeafReader.FilterTerms;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.automaton.Automata;

/**
 * Asks our dictionary, through any wrappers, how many terms a selection may have. The answer only
 * guides a plan, so it does not matter that it counts terms that a wrapper hides.
 */
final class CountingCourier extends LuceneLine.BinaryAutomaton implements Courier {
  private final Selection selection;
  private long bound = Long.MAX_VALUE;

  private CountingCourier(Selection selection) {
    super(Automata.makeAnyBinary());
    this.selection = selection;
  }

  /** Returns BackPerm's bound on the selected terms, or {@link Long#MAX_VALUE} if there is none. */
  static long bound(Selection selection, Terms terms) throws IOException {
    if (terms instanceof FilterTerms) {
      CountingCourier courier = new CountingCourier(selection);
      terms.intersect(courier, null);
      return courier.bound;
    }
    return terms instanceof DictionaryTerms
            && selection.to(terms, Route.UNTIMED) instanceof MatchingTerms matching
        ? matching.matches().estimate()
        : Long.MAX_VALUE;
  }

  @Override
  public TermsEnum deliverTo(DictionaryTerms terms) throws IOException {
    bound = bound(selection, (Terms) terms);
    return TermsEnum.EMPTY;
  }
}
