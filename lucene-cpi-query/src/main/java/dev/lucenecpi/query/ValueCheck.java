package dev.lucenecpi.query;

import dev.lucenecpi.search.DictionaryTerms;
import dev.lucenecpi.search.DictionaryValues;
import java.io.IOException;
import java.util.function.Predicate;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.SortedDocValues;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.TwoPhaseIterator;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** Goes from a document to its terms, by the ordinals in its doc values, and tests those. */
final class ValueCheck extends TwoPhaseIterator {

  private final SortedSetDocValues values;
  private final Predicate<BytesRef> test;

  private ValueCheck(SortedSetDocValues values, Predicate<BytesRef> test) {
    super(values);
    this.values = values;
    this.test = test;
  }

  /** Returns the matching documents, or null unless doc values are known to equal the postings. */
  static @Nullable DocIdSetIterator documents(Segment segment) throws IOException {
    SortedSetDocValues values = mirroringValues(segment);
    Predicate<BytesRef> test = values == null ? null : segment.selection().newTest();
    return values == null || test == null ? null : asDocIdSetIterator(new ValueCheck(values, test));
  }

  private static @Nullable SortedSetDocValues mirroringValues(Segment segment) throws IOException {
    LeafReader reader = segment.reader();
    String field = segment.field();
    SortedDocValues single = reader.getSortedDocValues(field);
    SortedSetDocValues values =
        single == null ? reader.getSortedSetDocValues(field) : DocValues.singleton(single);
    single = values == null ? null : DocValues.unwrapSingleton(values);
    DocIdSetIterator source = single == null ? values : single;
    // A reader may give the terms of one field beside the values of another.
    boolean mirrors =
        source instanceof DictionaryValues ours
            && ours.mirrorsPostings()
            && segment.terms() instanceof DictionaryTerms terms
            && terms.dictionary().field().equals(ours.field());
    return mirrors ? values : null;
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
