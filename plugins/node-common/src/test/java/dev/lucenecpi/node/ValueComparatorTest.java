package dev.lucenecpi.node;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;

import dev.lucenecpi.query.WildcardField;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.FieldComparator;
import org.apache.lucene.search.FieldComparatorSource;
import org.apache.lucene.search.FieldDoc;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Pruning;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.lucene.search.SortedSetSelector;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.TopDocs;
import org.apache.lucene.search.TopFieldCollectorManager;
import org.apache.lucene.search.TotalHits;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.jspecify.annotations.Nullable;
import org.junit.Test;

public class ValueComparatorTest {
  private static final String FIELD = "url";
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
          for (boolean greatest : BOTH) {
            for (boolean missingLast : BOTH) {
              assertEquals(
                  allPages(searcher, unskipped(reverse, greatest, missingLast)),
                  allPages(searcher, ours(reverse, greatest, missingLast)));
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
      TotalHits all = page(searcher, unskipped(false, false, true), null).totalHits;
      TotalHits seen = page(searcher, ours(false, false, true), null).totalHits;
      assertNotEquals(all, seen);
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
        }
        writer.addDocument(fields);
        if ((doc + 1) % DOCUMENTS == 0) {
          writer.flush();
        }
      }
    }
    return directory;
  }

  private static SortField unskipped(boolean reverse, boolean greatest, boolean missingLast) {
    SortedSetSelector.Type selector =
        greatest ? SortedSetSelector.Type.MAX : SortedSetSelector.Type.MIN;
    return WildcardField.newSortField(FIELD, reverse, selector, missingLast != reverse);
  }

  private static SortField ours(boolean reverse, boolean greatest, boolean missingLast) {
    FieldComparatorSource source =
        new FieldComparatorSource() {
          @Override
          public FieldComparator<?> newComparator(
              String field, int hits, Pruning pruning, boolean reversed) {
            return new ValueComparator(field, hits, pruning, reversed, greatest, missingLast);
          }
        };
    return new SortField(FIELD, source, reverse);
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
