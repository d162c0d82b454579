package dev.lucenecpi.codec;

import static com.carrotsearch.randomizedtesting.generators.RandomPicks.randomFrom;

import dev.lucenecpi.testing.Format;
import dev.lucenecpi.testing.TermIndex;
import java.io.IOException;
import java.util.List;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.DocValuesFormat;
import org.apache.lucene.codecs.FilterCodec;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.codecs.perfield.PerFieldDocValuesFormat;
import org.apache.lucene.codecs.perfield.PerFieldPostingsFormat;
import org.apache.lucene.document.Field.Store;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.tests.util.TestUtil;

/** Turning the formats on. */
public class CpiCodecTest extends LuceneTestCase {
  private static final List<String> FIELDS = List.of("a", "b", "c");
  private static final String STOCK = TestUtil.getDefaultPostingsFormat().getName();

  @Override
  public void setUp() throws Exception {
    super.setUp();
    // The framework has put a random codec here, and puts the real one back after the class.
    Codec.setDefault(TestUtil.getDefaultCodec());
  }

  public void testFormatsAreFoundByName() {
    assertEquals(CpiPostingsFormat.class, PostingsFormat.forName("CPI").getClass());
    assertEquals(CpiFastPostingsFormat.class, PostingsFormat.forName("CPIFast").getClass());
  }

  public void testAllFields() throws IOException {
    assertFormats(CpiCodec.forAllFields(new CpiPostingsFormat()), "CPI", "CPI", "CPI");
  }

  public void testChosenFields() throws IOException {
    Codec codec = CpiCodec.forFields(new CpiFastPostingsFormat(), "a", "c", "absent");
    assertFormats(codec, "CPIFast", STOCK, "CPIFast");
  }

  public void testOtherFieldsKeepTheDelegatesFormat() throws IOException {
    Codec delegate = CpiCodec.forFields(new CpiPostingsFormat(), "a", "b");
    Codec codec = new CpiCodec(delegate, new CpiFastPostingsFormat(), "b"::equals);
    assertFormats(codec, "CPI", "CPIFast", STOCK);
  }

  public void testDelegateWithOneDocValuesFormatKeepsIt() {
    DocValuesFormat only = TestUtil.getDefaultDocValuesFormat();
    Codec delegate =
        new FilterCodec("One", Codec.getDefault()) {
          @Override
          public DocValuesFormat docValuesFormat() {
            return only;
          }
        };
    assertSame(
        only, new CpiCodec(delegate, new CpiFastPostingsFormat(), f -> true).docValuesFormat());
  }

  public void testOnlyCpiFastSharesByDefault() {
    DocValuesFormat usual = Codec.getDefault().docValuesFormat();
    assertSame(usual, CpiCodec.forAllFields(new CpiPostingsFormat()).docValuesFormat());
    PerFieldDocValuesFormat fast =
        (PerFieldDocValuesFormat)
            CpiCodec.forFields(new CpiFastPostingsFormat(), "a").docValuesFormat();
    assertEquals(
        DocValuesFormat.forName("CPI").getClass(), fast.getDocValuesFormatForField("a").getClass());
    assertEquals("Lucene90", fast.getDocValuesFormatForField("b").getName());
  }

  public void testKeepsTheDelegatesName() {
    Codec codec = CpiCodec.forAllFields(new CpiPostingsFormat());
    assertEquals(Codec.getDefault().getName(), codec.getName());
  }

  /** Such a codec would be asked to read the segment, and would not know its format. */
  public void testRefusesADelegateWithoutPerFieldFormats() {
    Codec simpleText = Codec.forName("SimpleText");
    expectThrows(
        IllegalArgumentException.class,
        () -> new CpiCodec(simpleText, new CpiPostingsFormat(), field -> true));
  }

  public void testSizesOutOfRangeAreRefused() {
    Format format = randomFrom(random(), Format.values());
    for (int blockSize : new int[] {-16, 0, 8, 100, 16_384, Integer.MIN_VALUE}) {
      Exception e = expectThrows(IllegalArgumentException.class, () -> format.sized(blockSize, 1));
      assertTrue(e.getMessage(), e.getMessage().contains(Integer.toString(blockSize)));
    }
    for (int size : new int[] {-1, 0, (8 << 20) + 1}) {
      Exception e = expectThrows(IllegalArgumentException.class, () -> format.sized(16, size));
      assertTrue(e.getMessage(), e.getMessage().contains(Integer.toString(size)));
    }
    assertEquals(format.standard().getName(), format.sized(8_192, 8 << 20).getName());
  }

  /** Elasticsearch maps only the extensions that it knows into memory. */
  public void testFilesHaveLucenesExtensions() throws IOException {
    for (Format format : Format.values()) {
      PostingsFormat postings = format.standard();
      try (TermIndex index = new TermIndex(postings, List.of(newBytesRef("hat")))) {
        List<String> files = List.of(index.directory().listAll());
        for (String extension : List.of("tim", "tip", "tmd", "doc")) {
          assertTrue(
              files.toString(), files.contains("_0_" + postings.getName() + "_0." + extension));
        }
      }
    }
  }

  private static void assertFormats(Codec codec, String... expected) throws IOException {
    try (Directory directory = newDirectory()) {
      try (IndexWriter writer =
          new IndexWriter(directory, new IndexWriterConfig().setCodec(codec))) {
        writer.addDocument(FIELDS.stream().map(f -> new StringField(f, f, Store.NO)).toList());
      }
      try (DirectoryReader reader = DirectoryReader.open(directory)) {
        LeafReader leaf = getOnlyLeafReader(reader);
        for (int i = 0; i < expected.length; i++) {
          String field = FIELDS.get(i);
          assertEquals(
              expected[i],
              leaf.getFieldInfos()
                  .fieldInfo(field)
                  .getAttribute(PerFieldPostingsFormat.PER_FIELD_FORMAT_KEY));
          assertEquals(1, leaf.docFreq(new Term(field, field)));
        }
      }
    }
  }
}
