package dev.lucenecpi.query.window;

import java.io.IOException;
import org.apache.lucene.util.Accountable;

/**
 * Judges whole values, and reads no more of one than it must. Immutable.
 *
 * @lucene.internal
 */
public interface ValueMatcher extends Accountable {
  /** Returns whether all of a value matches. */
  boolean matches(Value value) throws IOException;

  /**
   * Judges a value by one window, which {@link Value#ofWindow} has read. A value does not match if
   * all its windows that hold the pattern's {@linkplain RegexpSyntax#leading leading literal} are
   * cleared.
   */
  default Verdict judge(Value window) throws IOException {
    return Verdict.UNSURE;
  }
}
