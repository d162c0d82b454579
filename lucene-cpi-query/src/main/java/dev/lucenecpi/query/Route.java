package dev.lucenecpi.query;

import java.io.IOException;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;

/** A way to the terms that a query matches. Shared by all segments and threads. */
@FunctionalInterface
interface Route {
  /** For a caller that has no clock to look at. */
  Runnable UNTIMED = () -> {};

  /**
   * Returns a segment's matching terms.
   *
   * @param checkpoint is run during long stretches without a match, where it can be, and may throw
   */
  TermsEnum to(Terms terms, Runnable checkpoint) throws IOException;
}
