package dev.lucenecpi.search;

import dev.lucenecpi.pattern.TermPattern;
import dev.lucenecpi.store.Dictionary;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;

/**
 * What {@link Terms} in one of our formats offer beyond Lucene's contract.
 *
 * @lucene.internal
 */
public interface DictionaryTerms {
  Dictionary dictionary();

  /** Returns the matching terms, in an enum that is also {@link MatchingTerms}. */
  TermsEnum intersect(TermPattern pattern);
}
