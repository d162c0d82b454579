package dev.lucenecpi.query;

import java.io.IOException;

/** Term ordinals, each once and in ascending order, found as they are asked for. */
public interface Ordinals {
  /** What {@link #next} returns at the end. */
  long NO_MORE = -1;

  /**
   * {@return the next ordinal, or {@link #NO_MORE}}
   *
   * @throws IOException if the index cannot be read
   */
  long next() throws IOException;
}
