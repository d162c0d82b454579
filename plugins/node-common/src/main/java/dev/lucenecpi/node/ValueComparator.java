package dev.lucenecpi.node;

import dev.lucenecpi.query.WildcardField;
import java.io.IOException;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.SortedDocValues;
import org.apache.lucene.search.LeafFieldComparator;
import org.apache.lucene.search.Pruning;
import org.apache.lucene.search.SortedSetSelector;
import org.apache.lucene.search.comparators.TermOrdValComparator;

/**
 * Sorts by the whole values of a {@link WildcardType}. Like a keyword's sort, it skips documents by
 * the terms, but only until it meets a segment with a long value, whose terms are windows.
 *
 * @lucene.internal
 */
public final class ValueComparator extends TermOrdValComparator {
  private final String field;
  private final SortedSetSelector.Type selector;

  /**
   * Takes a sort as the hosts describe it.
   *
   * @param byGreatest whether a document's greatest value counts, and not its least
   * @param missingLast whether documents without a value come last, in either direction
   */
  public ValueComparator(
      String field,
      int hits,
      Pruning pruning,
      boolean reverse,
      boolean byGreatest,
      boolean missingLast) {
    super(hits, field, missingLast != reverse, reverse, pruning);
    this.field = field;
    this.selector = byGreatest ? SortedSetSelector.Type.MAX : SortedSetSelector.Type.MIN;
  }

  @Override
  public LeafFieldComparator getLeafComparator(LeafReaderContext segment) throws IOException {
    if (WildcardField.hasLongValues(segment.reader(), field)) {
      disableSkipping();
    }
    return super.getLeafComparator(segment);
  }

  @Override
  protected SortedDocValues getSortedDocValues(LeafReaderContext segment, String unused)
      throws IOException {
    return SortedSetSelector.wrap(WildcardField.getValues(segment.reader(), field), selector);
  }
}
