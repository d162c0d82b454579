package dev.lucenecpi.codec;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.lucene.index.FilterLeafReader.FilterTerms;
import org.apache.lucene.index.Terms;

/**
 * Reaches the clock of a reader such as {@code ExitableDirectoryReader}, which has no getter.
 *
 * @lucene.internal
 */
public final class Checkpoints {
  private Checkpoints() {}

  /**
   * Extends a checkpoint.
   *
   * @param terms a field of a segment
   * @param checkpoint runs first
   * @return one that also lets the wrappers of the terms, if they have any, throw
   */
  public static Runnable behind(Terms terms, Runnable checkpoint) {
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
