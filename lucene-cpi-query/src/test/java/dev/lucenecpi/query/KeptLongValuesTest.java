package dev.lucenecpi.query;

import static dev.lucenecpi.testing.TermIndex.FIELD;

import dev.lucenecpi.testing.Format;
import dev.lucenecpi.testing.KeptTestCase;
import dev.lucenecpi.testing.TermIndex;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.util.TestUtil;

/** A {@link WildcardField}, whose windows have a layout of their own. */
public class KeptLongValuesTest extends KeptTestCase {
  private static final int[] LETTERS = "hatipo é😀\n".codePoints().toArray();

  /** Around the ends of the first and the second window. One long value occurs twice. */
  private static final List<String> VALUES =
      IntStream.of(0, 1, 40, 2_048, 2_049, 3_968, 3_969, 7_000, 2_049)
          .mapToObj(KeptLongValuesTest::value)
          .toList();

  public KeptLongValuesTest() {
    super("long-value-indexes", 3);
  }

  /** The specification of {@link Random} fixes its numbers, so these values never change. */
  private static String value(int length) {
    Random random = new Random(length);
    int[] text =
        IntStream.generate(() -> LETTERS[random.nextInt(LETTERS.length)]).limit(length).toArray();
    return new String(text, 0, length);
  }

  @Override
  protected void write(Directory directory, Format format) throws IOException {
    try (IndexWriter writer =
        new IndexWriter(directory, TermIndex.config(format.standard()).setUseCompoundFile(true))) {
      for (String value : VALUES) {
        writer.addDocument(List.of(WildcardField.createIndexableFields(FIELD, value)));
      }
    }
  }

  @Override
  protected void check(String name, Directory index, Format format) throws IOException {
    TestUtil.checkIndex(index);
    try (DirectoryReader reader = DirectoryReader.open(index)) {
      assertTrue(name, WildcardField.hasLongValues(reader, FIELD));
      IndexSearcher searcher = TermIndex.searcher(reader);
      assertHits(name, searcher, WildcardField.newExistsQuery(FIELD), value -> true);
      for (String whole : VALUES) {
        assertHits(name, searcher, WildcardField.newExactQuery(FIELD, whole), whole::equals);
        int length = whole.codePointCount(0, whole.length());
        String regexp = cut(whole, 0, 5) + ".*" + cut(whole, length - 5, length);
        assertHits(
            name,
            searcher,
            WildcardField.newRegexpQuery(FIELD, regexp),
            Pattern.compile(regexp, Pattern.DOTALL).asMatchPredicate());
        // The second is longer than a head, and than the overlap of two windows.
        for (int size : List.of(8, 300)) {
          String start = cut(whole, 0, size);
          String end = cut(whole, length - size, length);
          String seam = cut(whole, 2_048 - size / 2, 2_048 + size / 2);
          assertHits(
              name,
              searcher,
              WildcardField.newPrefixQuery(FIELD, start),
              value -> value.startsWith(start));
          assertHits(
              name,
              searcher,
              WildcardField.newWildcardQuery(FIELD, "*" + end),
              value -> value.endsWith(end));
          assertHits(
              name,
              searcher,
              WildcardField.newWildcardQuery(FIELD, "*" + seam + "*"),
              value -> value.contains(seam));
        }
      }
    }
  }

  /** Counts characters, and gives what there is of the range. */
  private static String cut(String text, int from, int to) {
    int[] part = text.codePoints().limit(to).skip(Math.max(from, 0)).toArray();
    return new String(part, 0, part.length);
  }

  private static void assertHits(
      String name, IndexSearcher searcher, Query query, Predicate<String> oracle)
      throws IOException {
    List<Integer> expected =
        IntStream.range(0, VALUES.size())
            .filter(doc -> oracle.test(VALUES.get(doc)))
            .boxed()
            .toList();
    assertEquals(name + ": " + query, expected, TermIndex.docs(searcher, query));
  }
}
