package dev.lucenecpi.search;

import java.io.IOException;
import org.apache.lucene.index.TermsEnum;

/** A {@link TermsEnum} over matches that can move on without decoding them. */
public interface MatchingTerms {
  /** Moves as {@link Matches#advance} does, and returns the same. */
  long advance() throws IOException;

  /** The matches themselves, to estimate or explain. */
  Matches matches();
}
