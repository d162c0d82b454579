package dev.lucenecpi.query;

import dev.lucenecpi.search.Substrings;
import java.io.IOException;
import org.apache.lucene.util.BytesRef;

/**
 * The places where a substring occurs, by ordinal and then by offset, overlapping ones too.
 *
 * <pre>{@code
 * Occurrences found = dictionary.occurrences(new BytesRef("op"));
 * while (found.next()) {
 *   System.out.println(dictionary.select(found.ordinal()).utf8ToString() + " " + found.offset());
 * }
 * }</pre>
 */
public final class Occurrences {
  private final Substrings substrings;
  private final BytesRef substring;
  private int partition;
  private long[] places = new long[0];
  private int index;

  Occurrences(Substrings substrings, BytesRef substring) {
    this.substrings = substrings;
    this.substring = BytesRef.deepCopyOf(substring);
  }

  /**
   * Moves to the next place.
   *
   * @return false at the end
   * @throws IOException if the index cannot be read
   */
  public boolean next() throws IOException {
    index++;
    while (index >= places.length && partition < substrings.partitionCount()) {
      places = substrings.locate(partition++, substring);
      index = 0;
    }
    return index < places.length;
  }

  /** {@return the ordinal of the term} */
  public long ordinal() {
    return Substrings.ordinal(places[index]);
  }

  /** {@return the offset in the term, in bytes} */
  public int offset() {
    return Substrings.offset(places[index]);
  }
}
