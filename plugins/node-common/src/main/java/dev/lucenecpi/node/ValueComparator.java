package dev.lucenecpi.node;

import dev.lucenecpi.query.WildcardField;
import org.apache.lucene.search.FieldComparator;
import org.apache.lucene.search.Pruning;
import org.apache.lucene.search.SortedSetSelector;

/**
 * Sorts by the whole values of a {@link WildcardType}, and skips documents as a keyword's sort
 * does.
 *
 * @lucene.internal
 */
public final class ValueComparator {
  private ValueComparator() {}

  /**
   * Takes a sort as the hosts describe it.
   *
   * @param byGreatest whether a document's greatest value counts, and not its least
   * @param missingLast whether documents without a value come last, in either direction
   */
  public static FieldComparator<?> of(
      String field,
      int hits,
      Pruning pruning,
      boolean reverse,
      boolean byGreatest,
      boolean missingLast) {
    SortedSetSelector.Type selector =
        byGreatest ? SortedSetSelector.Type.MAX : SortedSetSelector.Type.MIN;
    return WildcardField.newSortField(field, reverse, selector, missingLast != reverse)
        .getComparator(hits, pruning);
  }
}
