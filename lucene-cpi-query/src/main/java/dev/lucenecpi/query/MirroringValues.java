package dev.lucenecpi.query;

import dev.lucenecpi.codec.ValueCheck;
import dev.lucenecpi.search.DictionaryTerms;
import dev.lucenecpi.search.DictionaryValues;
import java.io.IOException;
import java.util.function.Predicate;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.SortedDocValues;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** Doc values that are known to equal the postings, and so can answer for them. */
final class MirroringValues {
  private MirroringValues() {}

  /** Returns the matching documents, or null unless the segment has such values. */
  static @Nullable DocIdSetIterator documents(Segment segment) throws IOException {
    SortedSetDocValues values = of(segment);
    Predicate<BytesRef> test = values == null ? null : segment.selection().newTest();
    return values == null || test == null ? null : ValueCheck.documents(values, test);
  }

  private static @Nullable SortedSetDocValues of(Segment segment) throws IOException {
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
}
