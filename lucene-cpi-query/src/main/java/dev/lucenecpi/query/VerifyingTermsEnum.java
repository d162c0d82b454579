package dev.lucenecpi.query;

import dev.lucenecpi.pattern.TermMatcher;
import dev.lucenecpi.pattern.Wildcard;
import java.io.IOException;
import org.apache.lucene.index.ExitableDirectoryReader;
import org.apache.lucene.index.FilteredTermsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.automaton.CompiledAutomaton;

/** A wildcard's ordinary route: intersect with an automaton that covers it, and check each term. */
final class VerifyingTermsEnum extends FilteredTermsEnum {
  /** Far below Lucene's default: the automaton is only a filter, and is built for each segment. */
  private static final int WORK_LIMIT = 500;

  private final TermMatcher matcher;

  private VerifyingTermsEnum(TermsEnum candidates, TermMatcher matcher) {
    super(candidates, false);
    this.matcher = matcher;
  }

  static VerifyingTermsEnum over(Terms terms, Wildcard wildcard) throws IOException {
    // This wrapper reads the clock only between candidates. An exact automaton could scan a whole
    // field without finding one; an outline is either searched for or found often.
    int workLimit = terms instanceof ExitableDirectoryReader.ExitableTerms ? 0 : WORK_LIMIT;
    CompiledAutomaton compiled = new CompiledAutomaton(wildcard.toCoveringAutomaton(workLimit));
    return new VerifyingTermsEnum(compiled.getTermsEnum(terms), wildcard.newMatcher());
  }

  /** The unchecked terms, for a caller that must be able to stop between any two. */
  TermsEnum candidates() {
    return tenum;
  }

  boolean matches(BytesRef term) {
    return matcher.matches(term, 0);
  }

  @Override
  protected AcceptStatus accept(BytesRef term) {
    return matches(term) ? AcceptStatus.YES : AcceptStatus.NO;
  }
}
