package dev.lucenecpi.search;

import java.io.IOException;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;

/**
 * An automaton that brings a narrower pattern through the readers that hand {@link Terms#intersect}
 * on. They wrap the answer as they would any other, so what they hide stays hidden.
 *
 * @lucene.internal
 */
public interface Courier {
  /** Returns the terms that the sender wants. */
  TermsEnum deliverTo(DictionaryTerms terms) throws IOException;
}
