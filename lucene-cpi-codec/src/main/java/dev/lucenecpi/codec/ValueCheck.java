package dev.lucenecpi.codec;

import java.io.IOException;
import java.util.function.Predicate;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.TwoPhaseIterator;
import org.apache.lucene.util.BytesRef;

/**
 * Goes from a document to its terms, by the ordinals in its doc values, and tests those.
 *
 * @lucene.internal
 */
public final class ValueCheck extends TwoPhaseIterator {
  private final SortedSetDocValues values;
  private final Predicate<BytesRef> test;

  private ValueCheck(SortedSetDocValues values, Predicate<BytesRef> test) {
    super(values);
    this.values = values;
    this.test = test;
  }

  /**
   * Finds documents in two phases.
   *
   * @param values doc values that have not been advanced
   * @param test of one value
   * @return the documents with a value that passes
   */
  public static DocIdSetIterator documents(SortedSetDocValues values, Predicate<BytesRef> test) {
    return asDocIdSetIterator(new ValueCheck(values, test));
  }

  @Override
  public boolean matches() throws IOException {
    for (int left = values.docValueCount(); left > 0; left--) {
      if (test.test(values.lookupOrd(values.nextOrd()))) {
        return true;
      }
    }
    return false;
  }

  /** In simple operations. */
  @Override
  public float matchCost() {
    return 1_000;
  }
}
