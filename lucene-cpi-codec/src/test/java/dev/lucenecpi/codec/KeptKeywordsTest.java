package dev.lucenecpi.codec;

import static dev.lucenecpi.testing.TermIndex.FIELD;

import dev.lucenecpi.pattern.Wildcard;
import dev.lucenecpi.permuterm.Samples;
import dev.lucenecpi.search.DictionaryTerms;
import dev.lucenecpi.search.DictionaryValues;
import dev.lucenecpi.search.MatchingOrdinals;
import dev.lucenecpi.search.Planner;
import dev.lucenecpi.store.Dictionary;
import dev.lucenecpi.store.Partition;
import dev.lucenecpi.store.Suffixes;
import dev.lucenecpi.testing.Format;
import dev.lucenecpi.testing.TermIndex;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.ParseException;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.KeywordField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LogDocMergePolicy;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.NoLockFactory;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.tests.util.LuceneTestCase.SuppressFileSystems;
import org.apache.lucene.tests.util.TestUtil;
import org.apache.lucene.util.Version;
import org.junit.BeforeClass;

/**
 * As {@link KeptIndexesTest}, for what only a merged field of long keywords has: phrases, branches,
 * sampled rows and shared doc values. These indexes are in {@code src/test/keyword-indexes}.
 */
@SuppressFileSystems("*")
public class KeptKeywordsTest extends LuceneTestCase {
  private static final Path KEPT =
      Path.of(System.getProperty("basedir", "."), "src/test/keyword-indexes");
  private static final List<String> WORDS =
      List.of("hat", "hip", "hop", "hot", "café", "permuterm");

  @BeforeClass
  public static void keepThisReleasesIndexes() throws IOException {
    String release = System.getProperty("keep");
    for (Format kind : release == null ? List.<Format>of() : List.of(Format.values())) {
      PostingsFormat format = kind.sized(1_024, 32_000);
      Path path = KEPT.resolve(release + "_" + format.getName() + "_" + Version.LATEST);
      assertFalse(path + " is already kept", Files.exists(path));
      try (Directory directory = FSDirectory.open(path, NoLockFactory.INSTANCE)) {
        write(directory, format);
      }
    }
  }

  public void testKeptIndexesHoldTheSameTermsAndValues() throws IOException, ParseException {
    int checked = 0;
    try (Directory stock = newDirectory();
        Stream<Path> kept = Files.list(KEPT)) {
      write(stock, TestUtil.getDefaultPostingsFormat());
      for (Path path : kept.sorted().toList()) {
        String[] name = path.getFileName().toString().split("_", 3);
        if (Version.LATEST.onOrAfter(Version.parse(name[2]))) {
          check(stock, path, name[1].equals("CPIFast"));
          checked++;
        }
      }
    }
    assertTrue(checked + " indexes", checked >= Format.values().length);
  }

  private void check(Directory stock, Path path, boolean fast) throws IOException {
    try (Directory kept = FSDirectory.open(path, NoLockFactory.INSTANCE);
        DirectoryReader expected = DirectoryReader.open(stock);
        DirectoryReader actual = DirectoryReader.open(kept)) {
      TestUtil.checkIndex(kept);
      assertTermsEquals(path.toString(), expected, actual, true);
      assertDocValuesEquals(path.toString(), expected, actual);

      LeafReader leaf = getOnlyLeafReader(actual);
      assertEquals(fast, leaf.getSortedSetDocValues(FIELD) instanceof DictionaryValues);
      Dictionary dictionary = ((DictionaryTerms) leaf.terms(FIELD)).dictionary();
      List<Partition> partitions =
          IntStream.range(0, dictionary.partitionCount()).mapToObj(dictionary::partition).toList();
      Suffixes suffixes =
          fast
              ? (partitions.get(0).version() == 2 ? Suffixes.RUN_ON_PHRASES : Suffixes.PHRASES)
              : Suffixes.WALKED;
      assertTrue(partitions.stream().anyMatch(each -> each.suffixes() == suffixes));
      assertTrue(partitions.stream().anyMatch(each -> each.sampleSpacing() != Samples.NONE));
      assertSearchFindsWhatStockHolds(getOnlyLeafReader(expected), leaf);
    }
  }

  /** Only a search reads the samples. */
  private static void assertSearchFindsWhatStockHolds(LeafReader stock, LeafReader ours)
      throws IOException {
    MatchingOrdinals matches =
        new MatchingOrdinals(
            ((DictionaryTerms) ours.terms(FIELD)).dictionary().newCursor(),
            Wildcard.parse("*hop/hop/hat*", false),
            null,
            Planner.ALWAYS_SEARCH);
    TermsEnum all = stock.terms(FIELD).iterator();
    for (long ordinal = 0; all.next() != null; ordinal++) {
      if (all.term().utf8ToString().contains("hop/hop/hat")) {
        assertEquals(ordinal, matches.next());
      }
    }
    assertEquals(MatchingOrdinals.END, matches.next());
  }

  /** The specification of {@link Random} fixes its numbers, so these documents never change. */
  private static void write(Directory directory, PostingsFormat format) throws IOException {
    Random random = new Random(2);
    IndexWriterConfig config = TermIndex.config(format).setMergePolicy(new LogDocMergePolicy());
    config.getMergePolicy().setNoCFSRatio(1);
    try (IndexWriter writer = new IndexWriter(directory, config.setMaxBufferedDocs(200))) {
      for (int doc = 0; doc < 400; doc++) {
        int words = doc % 50 == 0 ? 600 : 1 + random.nextInt(20);
        writer.addDocument(Stream.generate(() -> keyword(random, words)).limit(doc % 3).toList());
      }
      writer.forceMerge(1);
    }
  }

  private static Field keyword(Random random, int words) {
    StringBuilder path = new StringBuilder();
    for (int i = 0; i < words; i++) {
      path.append('/').append(WORDS.get(random.nextInt(WORDS.size())));
    }
    return new KeywordField(FIELD, path.toString(), Field.Store.NO);
  }
}
