package dev.lucenecpi.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.lucenecpi.cli.index.IndexSize;
import dev.lucenecpi.cli.source.SourceIndex;
import dev.lucenecpi.codec.CpiCodec;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.KeywordField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.tests.util.TestUtil;
import org.apache.lucene.util.BytesRef;

/** {@code inspect}, against what {@code convert} then writes. */
public class InspectTest extends CliTestCase {
  public void testSizesAgreeWithConversions() throws IOException {
    IndexWriterConfig config =
        new IndexWriterConfig().setMergePolicy(NoMergePolicy.INSTANCE).setRAMBufferSizeMB(64);
    Path index =
        index(
            config,
            writer -> {
              for (int documents :
                  new int[] {50_000, 2_000, 2_200, 2_400}) { // The first is more than a sample.
                for (int i = 0; i < documents; i++) {
                  String url =
                      "https://www.example.org/a/long/way/down/to/the/page/"
                          + TestUtil.randomSimpleString(random(), 20, 30);
                  writer.addDocument(List.of(new KeywordField("url", url, Field.Store.NO)));
                }
                writer.flush();
              }
            });
    assertSizesAgree(index, 56_600);
  }

  /** As when documents come sorted, or in the order of time. */
  public void testSegmentsOfOneSizeButOfSeveralKinds() throws IOException {
    Path index =
        index(
            new IndexWriterConfig().setMergePolicy(NoMergePolicy.INSTANCE),
            writer -> {
              for (int varying : new int[] {10, 10, 70, 10, 70}) {
                for (int i = 0; i < 1_500; i++) {
                  String url =
                      "/".repeat(80 - varying)
                          + TestUtil.randomSimpleString(random(), varying, varying);
                  writer.addDocument(List.of(new KeywordField("url", url, Field.Store.NO)));
                }
                writer.flush();
              }
            });
    assertSizesAgree(index, 7_500);
  }

  private void assertSizesAgree(Path index, int terms) throws IOException {
    List<String> files = list(index);
    Map<String, String> json = inspect(index);
    assertEquals(files, list(index));
    assertEquals(Integer.toString(terms), json.get("/fields/0/terms"));
    double stock = Double.parseDouble(json.get("/fields/0/estimates/default/bytes"));
    for (String format : List.of("CPIFast", "CPI")) {
      Path copy = work.resolve(format);
      cpi("convert", index, copy, "--format", format).assertSuccess();
      double ours = Double.parseDouble(json.get("/fields/0/estimates/" + format + "/bytes"));
      assertEquals(format, (double) (size(copy) - size(index)), ours - stock, 0.05 * stock);
    }
  }

  public void testEveryKindOfFieldInEveryFormat() throws IOException {
    for (String format : List.of("CPI", "CPIFast", "FST50", "Direct")) {
      IndexWriterConfig config =
          new IndexWriterConfig().setCodec(CpiCodec.forAllFields(PostingsFormat.forName(format)));
      Path index =
          index(
              config,
              writer ->
                  writer.addDocument(
                      List.of(
                          new TextField("body", "hat hip hop hot", Field.Store.NO),
                          new TextField("blank", "", Field.Store.NO),
                          new KeywordField("empty", "", Field.Store.NO),
                          new StringField(
                              "id", new BytesRef(new byte[] {-1, 0, -2}), Field.Store.NO))));
      Map<String, String> json = inspect(index, "--fields=body");
      assertEquals("4", json.get("/fields/0/terms"));
      assertEquals("12", json.get("/fields/0/termBytes"));
      assertEquals(format, json.get("/fields/0/formats/0"));
      assertEquals(
          "null", inspect(index, "--fields=empty").get("/fields/0/estimates/CPI/rareNanos"));
      List<String> lines = cpi("inspect", index).assertSuccess().lines();
      assertTrue(lines.toString(), lines.contains("id: 1 term, 3 B, now in " + format));
      assertEquals(3, lines.stream().filter(line -> line.contains(", now in ")).count());
    }
  }

  public void testAFieldThatIsQuickAlreadyIsNamed() throws IOException {
    String advice = "Little to gain";
    Path index =
        index(
            new IndexWriterConfig(),
            writer -> writer.addDocument(List.of(new KeywordField("empty", "", Field.Store.NO))));
    assertTrue(cpi("inspect", index).assertSuccess().out().contains(advice));
    Path copy = work.resolve("copy");
    cpi("convert", index, copy, "--format=CPIFast").assertSuccess();
    assertFalse(cpi("inspect", copy).assertSuccess().out().contains(advice));
  }

  public void testConvertedFieldsComeLast() throws IOException {
    Path copy = work.resolve("copy");
    cpi("convert", indexWithFields("a", "b"), copy, "--format=CPI", "--fields=a").assertSuccess();
    assertEquals("b", inspect(copy).get("/fields/0/name"));
  }

  public void testMistakesAreNamed() throws IOException {
    cpi("inspect", file("hat")).assertRefused("is a file");
    cpi("inspect", work.resolve("absent")).assertRefused("no such file");
    cpi("inspect", indexWithFields("url"), "--fields", "uri").assertRefused("the fields are url");
    assertEquals(List.of("No field has terms."), cpi("inspect", indexWithFields()).lines());
  }

  private static Map<String, String> inspect(Path index) throws IOException {
    return values(cpi("inspect", "--json", index));
  }

  private static Map<String, String> inspect(Path index, String option) throws IOException {
    return values(cpi("inspect", "--json", index, option));
  }

  /** Each value of the output, by its JSON pointer. */
  private static Map<String, String> values(Result result) throws IOException {
    Map<String, String> values = new HashMap<>();
    try (JsonParser json = new JsonFactory().createParser(result.assertSuccess().out())) {
      for (JsonToken token; (token = json.nextToken()) != null; ) {
        if (token.isScalarValue()) {
          values.put(json.getParsingContext().pathAsPointer().toString(), json.getText());
        }
      }
    }
    return values;
  }

  private static long size(Path path) throws IOException {
    try (SourceIndex index = SourceIndex.open(path)) {
      return IndexSize.of(index).total();
    }
  }
}
