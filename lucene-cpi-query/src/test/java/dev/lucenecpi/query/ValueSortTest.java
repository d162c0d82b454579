package dev.lucenecpi.query;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.KeywordField;
import org.apache.lucene.document.SortedSetDocValuesField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.FieldDoc;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.lucene.search.SortedSetSelector;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.TopDocs;
import org.apache.lucene.search.TopFieldCollectorManager;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.junit.Test;

public class ValueSortTest {
  private static final String FIELD = "url";
  private static final String TWIN = "twin";
  private static final Term ALL = new Term("kind", "page");
  private static final int SEGMENTS = 3;
  private static final int DOCUMENTS = 60;
  private static final int PAGE = 9;
  private static final List<Boolean> BOTH = List.of(false, true);

  @Test
  public void skippingChangesNoPageWhicheverSegmentHasLongValues() throws IOException {
    for (int longSegment = -1; longSegment < SEGMENTS; longSegment++) {
      try (Directory directory = write(longSegment);
          DirectoryReader reader = DirectoryReader.open(directory)) {
        IndexSearcher searcher = new IndexSearcher(reader);
        for (boolean reverse : BOTH) {
          for (SortedSetSelector.Type selector : SortedSetSelector.Type.values()) {
            for (boolean missingLast : BOTH) {
              assertEquals(
                  allPages(searcher, ofTwin(reverse, selector, missingLast)),
                  allPages(
                      searcher, WildcardField.newSortField(FIELD, reverse, selector, missingLast)));
            }
          }
        }
      }
    }
  }

  @Test
  public void skipsDocumentsWhileNoValueIsLong() throws IOException {
    try (Directory directory = write(-1);
        DirectoryReader reader = DirectoryReader.open(directory)) {
      IndexSearcher searcher = new IndexSearcher(reader);
      SortField order = WildcardField.newSortField(FIELD, false, SortedSetSelector.Type.MIN, true);
      // The Lucene lines give the number in different ways.
      int seen =
          Integer.parseInt(page(searcher, order, null).totalHits.toString().replaceAll("\\D", ""));
      assertTrue(seen + " documents", seen < SEGMENTS * DOCUMENTS);
    }
  }

  private static Directory write(int longSegment) throws IOException {
    Random random = new Random(longSegment);
    Directory directory = new ByteBuffersDirectory();
    IndexWriterConfig config = new IndexWriterConfig().setMergePolicy(NoMergePolicy.INSTANCE);
    try (IndexWriter writer = new IndexWriter(directory, config)) {
      for (int doc = 0; doc < SEGMENTS * DOCUMENTS; doc++) {
        List<Field> fields = new ArrayList<>();
        fields.add(new StringField(ALL.field(), ALL.text(), Field.Store.NO));
        for (int values = random.nextInt(3); values > 0; values--) {
          boolean isLong = doc / DOCUMENTS == longSegment && random.nextInt(5) == 0;
          String value = random.nextInt(100) + "-".repeat(isLong ? 3_000 : 0) + random.nextInt(3);
          fields.addAll(List.of(WildcardField.createIndexableFields(FIELD, value)));
          fields.addAll(List.of(WildcardField.createDocValuesFields(FIELD, value)));
          fields.add(new SortedSetDocValuesField(TWIN, new BytesRef(value)));
        }
        writer.addDocument(fields);
        if ((doc + 1) % DOCUMENTS == 0) {
          writer.flush();
        }
      }
    }
    return directory;
  }

  private static SortField ofTwin(
      boolean reverse, SortedSetSelector.Type selector, boolean missingLast) {
    SortField order = KeywordField.newSortField(TWIN, reverse, selector);
    order.setMissingValue(missingLast ? SortField.STRING_LAST : SortField.STRING_FIRST);
    return order;
  }

  private static List<Integer> allPages(IndexSearcher searcher, SortField order)
      throws IOException {
    List<Integer> documents = new ArrayList<>();
    ScoreDoc[] hits = page(searcher, order, null).scoreDocs;
    while (hits.length > 0) {
      Arrays.stream(hits).forEach(hit -> documents.add(hit.doc));
      hits = page(searcher, order, (FieldDoc) hits[hits.length - 1]).scoreDocs;
    }
    assertEquals(SEGMENTS * DOCUMENTS, documents.size());
    return documents;
  }

  private static TopDocs page(IndexSearcher searcher, SortField order, @Nullable FieldDoc after)
      throws IOException {
    return searcher.search(
        new TermQuery(ALL), new TopFieldCollectorManager(new Sort(order), PAGE, after, PAGE));
  }
}
