package dev.lucenecpi.query;

import java.io.IOException;

/**
 * Term ordinals, each once and in ascending order, found as they are asked for.
 *
 * <pre>{@code
 * Ordinals found = dictionary.ordinals(new CpiWildcardQuery(new Term("body", "*t")));
 * for (long ordinal = found.next(); ordinal != Ordinals.NO_MORE; ordinal = found.next()) {
 *   System.out.println(dictionary.select(ordinal).utf8ToString());
 * }
 * }</pre>
 */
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
