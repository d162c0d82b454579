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
}
