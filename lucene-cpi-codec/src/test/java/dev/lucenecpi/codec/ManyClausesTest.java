package dev.lucenecpi.codec;

import static dev.lucenecpi.testing.TermIndex.term;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lucenecpi.testing.TermIndex;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.WildcardQuery;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.tests.util.LuceneTestCase.SuppressFileSystems;
import org.apache.lucene.tests.util.TestUtil;
import org.apache.lucene.util.BytesRef;

/** Lucene keeps an enum for each clause, and each of ours may have decoded a partition. */
@SuppressFileSystems("*")
public class ManyClausesTest extends LuceneTestCase {
  private static final int TERMS = 5_000;

  /** A hundred copies of the terms would take 50 MB. */
  public void testClausesThatScanFitASmallHeap() throws Exception {
    List<BytesRef> terms =
        Stream.generate(() -> TestUtil.randomSimpleStringRange(random(), 'a', 'z', 200))
            .filter(text -> text.length() > 5)
            .map(text -> new BytesRef(text + "aaaaaaaa"))
            .limit(TERMS)
            .toList();
    Path path = createTempDir();
    try (Directory directory = FSDirectory.open(path)) {
      TermIndex.addSegment(directory, new CpiPostingsFormat(), terms);
    }
    Process child = ChildJvm.start("-Xmx32m", Searcher.class, path.toString());
    String output = new String(child.getInputStream().readAllBytes(), UTF_8);
    assertEquals(output, 0, child.waitFor());
  }

  /** Fails unless a union of dense patterns finds every document. */
  public static final class Searcher {
    private Searcher() {}

    public static void main(String[] args) throws IOException {
      BooleanQuery.Builder union = new BooleanQuery.Builder();
      for (int i = 0; i < 100; i++) {
        String pattern = "*" + (char) ('a' + i % 25) + "?".repeat(i / 25) + "*";
        union.add(new WildcardQuery(term(pattern)), Occur.SHOULD);
      }
      try (Directory directory = FSDirectory.open(Path.of(args[0]));
          DirectoryReader reader = DirectoryReader.open(directory)) {
        assertEquals(
            TERMS, new IndexSearcher(reader).search(union.build(), TERMS).scoreDocs.length);
      }
    }
  }
}
