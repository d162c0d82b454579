package dev.lucenecpi.codec;

import static com.carrotsearch.randomizedtesting.generators.RandomPicks.randomFrom;

import dev.lucenecpi.testing.Dictionaries;
import dev.lucenecpi.testing.Format;
import dev.lucenecpi.testing.Patterns;
import dev.lucenecpi.testing.TermIndex;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LogDocMergePolicy;
import org.apache.lucene.index.SerialMergeScheduler;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.WildcardQuery;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.analysis.CannedTokenStream;
import org.apache.lucene.tests.analysis.Token;
import org.apache.lucene.tests.search.CheckHits;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.tests.util.TestUtil;
import org.apache.lucene.util.BytesRef;

/**
 * The same documents, deletes and merges give the same index as in stock Lucene: for every index
 * option, with payloads, compound files and index sorting. Closing a directory runs CheckIndex.
 */
public class IndexingTest extends LuceneTestCase {
  private static final List<IndexOptions> OPTIONS =
      List.of(
          IndexOptions.DOCS,
          IndexOptions.DOCS_AND_FREQS,
          IndexOptions.DOCS_AND_FREQS_AND_POSITIONS,
          IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS);

  public void testCpi() throws IOException {
    duel(() -> TermIndex.codec(Format.CPI.anySize()));
  }

  public void testCpiFast() throws IOException {
    duel(() -> TermIndex.codec(Format.CPI_FAST.anySize()));
  }

  public void testFormatsMixedByFieldAndBySegment() throws IOException {
    duel(
        () -> {
          List<PostingsFormat> formats =
              List.of(
                  Format.CPI.anySize(),
                  Format.CPI_FAST.anySize(),
                  TestUtil.getDefaultPostingsFormat());
          Codec codec = TermIndex.codec(randomFrom(random(), formats));
          for (IndexOptions field : OPTIONS) {
            codec = new CpiCodec(codec, randomFrom(random(), formats), field.name()::equals);
          }
          return codec;
        });
  }

  public void testFieldWhoseDocumentsAreAllDeleted() throws IOException {
    for (Format format : Format.values()) {
      try (Directory directory = newDirectory();
          IndexWriter writer = new IndexWriter(directory, TermIndex.config(format.tiny()))) {
        writer.addDocument(List.of(new StringField("gone", "hat", Field.Store.NO)));
        writer.addDocument(List.of(new StringField("kept", "hip", Field.Store.NO)));
        writer.commit();
        writer.deleteDocuments(new Term("gone", "hat"));
        writer.forceMerge(1);
        try (DirectoryReader reader = DirectoryReader.open(writer)) {
          assertNull(getOnlyLeafReader(reader).terms("gone"));
          assertEquals(1, getOnlyLeafReader(reader).terms("kept").size());
        }
      }
    }
  }

  private void duel(Supplier<Codec> codecs) throws IOException {
    for (int round = atLeast(1); round > 0; round--) {
      List<BytesRef> words = Dictionaries.anyText(400);
      boolean sorted = random().nextBoolean();
      try (Directory stock = newDirectory();
          Directory ours = newDirectory()) {
        for (int opening = 0; opening < 3; opening++) {
          long seed = random().nextLong();
          index(stock, config(TestUtil.getDefaultCodec(), sorted), words, new Random(seed));
          index(ours, config(codecs.get(), sorted), words, new Random(seed));
        }
        assertSameIndex(stock, ours, words);
        try (Directory stockCopy = merge(stock, config(TestUtil.getDefaultCodec(), sorted));
            Directory ourCopy = merge(ours, config(codecs.get(), sorted))) {
          assertSameIndex(stockCopy, ourCopy, words);
        }
      }
    }
  }

  /** Flushes and merges by document counts alone, so that both indexes number documents alike. */
  private static IndexWriterConfig config(Codec codec, boolean sorted) {
    LogDocMergePolicy merges = new LogDocMergePolicy();
    merges.setMergeFactor(4);
    IndexWriterConfig config =
        new IndexWriterConfig()
            .setCodec(codec)
            .setMaxBufferedDocs(60)
            .setRAMBufferSizeMB(IndexWriterConfig.DISABLE_AUTO_FLUSH)
            .setMaxFullFlushMergeWaitMillis(0)
            .setUseCompoundFile(random().nextBoolean())
            .setMergePolicy(merges)
            .setMergeScheduler(new SerialMergeScheduler());
    return sorted
        ? config.setIndexSort(new Sort(new SortField("rank", SortField.Type.LONG)))
        : config;
  }

  private static void index(
      Directory directory, IndexWriterConfig config, List<BytesRef> words, Random random)
      throws IOException {
    try (IndexWriter writer = new IndexWriter(directory, config)) {
      for (int i = 0; i < 200; i++) {
        Term id = new Term("id", Integer.toString(random.nextInt(2_000)));
        Document document = new Document();
        document.add(new StringField(id.field(), id.text(), Field.Store.NO));
        document.add(new NumericDocValuesField("rank", random.nextLong()));
        OPTIONS.forEach(options -> document.add(field(options, words, random)));
        writer.updateDocument(id, document);
        if (random.nextInt(50) == 0) {
          writer.deleteDocuments(new Term(IndexOptions.DOCS.name(), words.get(words.size() / 2)));
        }
      }
    }
  }

  /** The first words are so common that their postings fill blocks and carry skip data. */
  private static Field field(IndexOptions options, List<BytesRef> words, Random random) {
    Token[] tokens = new Token[random.nextInt(8)];
    for (int i = 0; i < tokens.length; i++) {
      BytesRef word = words.get(random.nextInt(random.nextBoolean() ? 2 : words.size()));
      tokens[i] = new Token(word.utf8ToString(), 3 * i, 3 * i + 2);
      tokens[i].setPayload(random.nextInt(4) == 0 ? word : null);
    }
    FieldType type = new FieldType();
    type.setIndexOptions(options);
    return new Field(options.name(), new CannedTokenStream(tokens), type);
  }

  private static Directory merge(Directory source, IndexWriterConfig config) throws IOException {
    Directory merged = newDirectory();
    try (DirectoryReader reader = DirectoryReader.open(source);
        IndexWriter writer = new IndexWriter(merged, config)) {
      writer.addIndexes(
          reader.leaves().stream()
              .map(leaf -> (CodecReader) leaf.reader())
              .toArray(CodecReader[]::new));
      writer.forceMerge(1);
    }
    return merged;
  }

  private void assertSameIndex(Directory stock, Directory ours, List<BytesRef> words)
      throws IOException {
    try (DirectoryReader expected = DirectoryReader.open(stock);
        DirectoryReader actual = DirectoryReader.open(ours)) {
      assertReaderStatisticsEquals("", expected, actual);
      assertTermsEquals("", expected, actual, true);
      IndexSearcher oracle = TermIndex.searcher(expected);
      IndexSearcher searcher = TermIndex.searcher(actual);
      for (IndexOptions options : OPTIONS) {
        Query wildcard = new WildcardQuery(new Term(options.name(), Patterns.wildcard(words)));
        assertEquals(TermIndex.docs(oracle, wildcard), TermIndex.docs(searcher, wildcard));

        // A scored top ten skips by impacts.
        BooleanQuery.Builder either = new BooleanQuery.Builder();
        for (BytesRef word : List.of(words.get(0), randomFrom(random(), words))) {
          either.add(new TermQuery(new Term(options.name(), word)), Occur.SHOULD);
        }
        Query scored = either.build();
        CheckHits.checkEqual(
            scored, oracle.search(scored, 10).scoreDocs, searcher.search(scored, 10).scoreDocs);
        CheckHits.checkTopScores(random(), scored, searcher);
      }
    }
  }
}
