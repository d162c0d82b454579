package dev.lucenecpi.query;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.lucene.index.FilterLeafReader.FilterTerms;
import org.apache.lucene.index.Terms;

/** Reaches the clock of a reader such as {@code ExitableDirectoryReader}, which has no getter. */
final class Checkpoints {
  private Checkpoints() {}

  /** Returns a checkpoint that also lets the wrappers of some terms, if they have any, throw. */
  static Runnable behind(Terms terms, Runnable checkpoint) {
    if (!(terms instanceof FilterTerms)) {
      return checkpoint;
    }
    return () -> {
      checkpoint.run();
      try {
        terms.iterator(); // A wrapper with a clock of its own reads it whenever it makes an enum.
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    };
  }
}
