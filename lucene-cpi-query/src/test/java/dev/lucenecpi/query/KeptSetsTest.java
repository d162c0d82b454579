package dev.lucenecpi.query;

import dev.lucenecpi.codec.CpiCodec;
import dev.lucenecpi.search.DictionaryTerms;
import dev.lucenecpi.search.DictionaryValues;
import dev.lucenecpi.store.Partition;
import dev.lucenecpi.testing.Format;
import dev.lucenecpi.testing.KeptTestCase;
import dev.lucenecpi.testing.TermIndex;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LogDocMergePolicy;
import org.apache.lucene.index.SerialMergeScheduler;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.util.TestUtil;

/** What version 4 adds: block sets, and doc values that share a dictionary but lack its windows. */
public class KeptSetsTest extends KeptTestCase {
  /** Too small for a permuterm index, so that only its sets spare a scan. */
  private static final String SHORT = "short";

  private static final String LONG = "long";

  /** Enough for more blocks than one word of a set holds. */
  private static final int DOCS = 2_400;

  private static final int LONG_EVERY = 300;
  private static final int LONG_VALUE = 4_000;
  private static final String KELVIN = "\u212a";

  public KeptSetsTest() {
    super("set-indexes", 4);
  }

  /** The specification of {@link Random} fixes its numbers, so these values never change. */
  private static String value(int doc, int length) {
    Random random = new Random(doc * 1_000_003L);
    int[] letters = "abcdefghiJKLMNop/é".codePoints().toArray();
    StringBuilder text = new StringBuilder("www.");
    IntStream.range(0, length)
        .forEach(i -> text.appendCodePoint(letters[random.nextInt(letters.length)]));
    return text + (doc == 7 ? KELVIN + "elvin" : ".html");
  }

  private static String shortValue(int doc) {
    return value(doc, 6);
  }

  private static String longValue(int doc) {
    return value(doc, doc % (2 * LONG_EVERY) == 0 ? LONG_VALUE : 20);
  }

  @Override
  protected void write(Directory directory, Format format) throws IOException {
    Codec codec =
        new CpiCodec(TestUtil.getDefaultCodec(), format.sized(256, 1 << 20), LONG::equals)
            .withSharedDocValues();
    codec = new CpiCodec(codec, format.sized(4_096, 1 << 20, 1 << 18), SHORT::equals);
    IndexWriterConfig config =
        new IndexWriterConfig().setCodec(codec).setMergePolicy(new LogDocMergePolicy());
    config.getMergePolicy().setNoCFSRatio(1);
    config.setMergeScheduler(new SerialMergeScheduler()).setMaxBufferedDocs(DOCS / 2);
    try (IndexWriter writer = new IndexWriter(directory, config)) {
      for (int doc = 0; doc < DOCS; doc++) {
        List<Field> fields =
            new ArrayList<>(List.of(new StringField(SHORT, shortValue(doc), Field.Store.NO)));
        if (doc % LONG_EVERY == 0) {
          fields.addAll(List.of(WildcardField.createIndexableFields(LONG, longValue(doc))));
          fields.addAll(List.of(WildcardField.createDocValuesFields(LONG, longValue(doc))));
        }
        writer.addDocument(fields);
      }
      writer.forceMerge(1);
    }
  }

  @Override
  protected void check(String name, Directory index, Format format) throws IOException {
    TestUtil.checkIndex(index);
    try (DirectoryReader reader = DirectoryReader.open(index)) {
      checkSets(name, reader);
      checkLongValues(name, reader);
    }
  }

  private static void checkSets(String name, DirectoryReader reader) throws IOException {
    Partition partition = firstPartition(reader, SHORT);
    assertTrue(name, partition.hasSets() && !partition.isIndexed());
    IndexSearcher searcher = TermIndex.searcher(reader);
    List<String> values = IntStream.range(0, DOCS).mapToObj(KeptSetsTest::shortValue).toList();
    for (int doc = 0; doc < DOCS; doc += 13) {
      String part = values.get(doc).substring(5, 9);
      assertEquals(
          name + ": " + part,
          IntStream.range(0, DOCS).filter(each -> values.get(each).contains(part)).boxed().toList(),
          TermIndex.docs(searcher, new CpiWildcardQuery(new Term(SHORT, "*" + part + "*"))));
    }
    Query kelvin = CpiWildcardQuery.ignoringCase(new Term(SHORT, "*kelvin*"));
    assertEquals(name, List.of(7), TermIndex.docs(searcher, kelvin));
  }

  private static void checkLongValues(String name, DirectoryReader reader) throws IOException {
    LeafReader leaf = getOnlyLeafReader(reader);
    assertTrue(
        name,
        DocValues.unwrapSingleton(leaf.getSortedSetDocValues(LONG)) instanceof DictionaryValues);
    assertTrue(name, firstPartition(reader, LONG).index().sampleSpacing() < LONG_VALUE);
    SortedSetDocValues values = WildcardField.getValues(leaf, LONG);
    for (int doc = 0; doc < DOCS; doc += LONG_EVERY) {
      String value = longValue(doc);
      assertEquals(name, doc, values.nextDoc());
      assertEquals(name, value, values.lookupOrd(values.nextOrd()).utf8ToString());
      String middle = value.substring(value.length() / 2).substring(0, 12);
      Query query = WildcardField.newWildcardQuery(LONG, "*" + middle + "*");
      assertEquals(name, List.of(doc), TermIndex.docs(TermIndex.searcher(reader), query));
    }
  }

  private static Partition firstPartition(DirectoryReader reader, String field) throws IOException {
    return ((DictionaryTerms) getOnlyLeafReader(reader).terms(field)).dictionary().partition(0);
  }
}
