package dev.lucenecpi.query;

import dev.lucenecpi.pattern.TermMatcher;
import dev.lucenecpi.pattern.TermPattern;
import dev.lucenecpi.search.Courier;
import dev.lucenecpi.search.DictionaryTerms;
import dev.lucenecpi.search.Matches;
import dev.lucenecpi.search.MatchingTerms;
import java.io.IOException;
import org.apache.lucene.index.FilterLeafReader.FilterTermsEnum;
import org.apache.lucene.index.FilteredTermsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.automaton.Automata;
import org.jspecify.annotations.Nullable;

/**
 * Takes a pattern through wrappers to our dictionary, once. To any other dictionary that it meets,
 * as it may under a merged view of segments, it is an automaton that accepts every term.
 */
final class PatternCourier extends LuceneLine.BinaryAutomaton implements Courier {
  private final TermPattern pattern;
  private final Terms wrapper;
  private final Runnable checkpoint;
  private boolean delivered;

  /** The last term that our dictionary gave, which needs no second look. */
  private @Nullable BytesRef vouchedFor;

  private PatternCourier(TermPattern pattern, Terms wrapper, Runnable checkpoint) {
    super(Automata.makeAnyBinary());
    this.pattern = pattern;
    this.wrapper = wrapper;
    this.checkpoint = checkpoint;
  }

  /** Returns the matches that a wrapper shows, or null if the pattern did not get through. */
  static @Nullable TermsEnum send(TermPattern pattern, Terms wrapper, Runnable checkpoint)
      throws IOException {
    PatternCourier courier = new PatternCourier(pattern, wrapper, checkpoint);
    TermsEnum shown = wrapper.intersect(courier, null);
    return courier.delivered ? courier.new Checked(shown) : null;
  }

  @Override
  public TermsEnum deliverTo(DictionaryTerms terms) {
    delivered = true;
    return new Pausing(terms.intersect(pattern));
  }

  /** Inside the wrappers: looks at the clocks whenever the dictionary pauses. */
  private final class Pausing extends FilterTermsEnum {
    Pausing(TermsEnum matches) {
      super(matches);
      ((MatchingTerms) matches).matches().expectDecoding();
    }

    @Override
    public @Nullable BytesRef next() throws IOException {
      while (((MatchingTerms) in).advance() == Matches.PAUSE) {
        checkpoint.run();
        // A wrapper with a clock of its own reads it whenever it makes an enum.
        wrapper.iterator();
      }
      vouchedFor = in.term();
      return vouchedFor;
    }
  }

  /** Outside the wrappers: judges the terms that came from elsewhere. */
  private final class Checked extends FilteredTermsEnum {
    private final TermMatcher matcher = pattern.newMatcher();

    Checked(TermsEnum shown) {
      super(shown, false);
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // Comparing the bytes would be a second look.
    protected AcceptStatus accept(BytesRef term) {
      return term == vouchedFor || matcher.matches(term, 0) ? AcceptStatus.YES : AcceptStatus.NO;
    }
  }
}
