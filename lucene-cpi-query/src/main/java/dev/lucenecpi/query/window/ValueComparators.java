package dev.lucenecpi.query.window;

import java.io.IOException;
import java.util.Objects;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.SortedDocValues;
import org.apache.lucene.index.Terms;
import org.apache.lucene.search.FieldComparator;
import org.apache.lucene.search.FieldComparatorSource;
import org.apache.lucene.search.LeafFieldComparator;
import org.apache.lucene.search.Pruning;
import org.apache.lucene.search.SortedSetSelector;
import org.apache.lucene.search.comparators.TermOrdValComparator;
import org.jspecify.annotations.Nullable;

/**
 * Sorts by {@link WholeValues}.
 *
 * @lucene.internal
 */
public final class ValueComparators extends FieldComparatorSource {
  private final Windows windows;
  private final SortedSetSelector.Type selector;
  private final boolean missingLast;

  public ValueComparators(Windows windows, SortedSetSelector.Type selector, boolean missingLast) {
    this.windows = windows;
    this.selector = selector;
    this.missingLast = missingLast;
  }

  /** Lucene skips documents by the terms, so it may do so only until some of them are windows. */
  @Override
  public FieldComparator<?> newComparator(
      String field, int hits, Pruning pruning, boolean reverse) {
    return new TermOrdValComparator(hits, field, missingLast, reverse, pruning) {
      @Override
      public LeafFieldComparator getLeafComparator(LeafReaderContext segment) throws IOException {
        Terms terms = segment.reader().terms(field);
        if (terms != null && WindowTerms.areIn(terms)) {
          disableSkipping();
        }
        return super.getLeafComparator(segment);
      }

      @Override
      protected SortedDocValues getSortedDocValues(LeafReaderContext segment, String name)
          throws IOException {
        return SortedSetSelector.wrap(WholeValues.of(windows, segment.reader(), name), selector);
      }
    };
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ValueComparators source
        && windows.equals(source.windows)
        && selector == source.selector
        && missingLast == source.missingLast;
  }

  @Override
  public int hashCode() {
    return Objects.hash(windows, selector, missingLast);
  }

  @Override
  public String toString() {
    return selector + (missingLast ? " value, missing last" : " value");
  }
}
