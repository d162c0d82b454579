package dev.lucenecpi.node;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.KeywordField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.junit.Test;

/** A rewrite would never be done if {@link Segment} and the writer disagreed on what is right. */
public class SegmentTest {
  private static final Mapping MAPPING = new ChoiceTest.AllKeywords(false);

  @Test
  public void aMergedSegmentDiffersFromEveryChoiceButItsOwn() throws IOException {
    List<Choice> choices =
        List.of(
            new Choice(MAPPING, List.of(), null, null, -1),
            new Choice(MAPPING, List.of("url"), "CPIFast", null, -1),
            new Choice(MAPPING, List.of("url"), "CPIFast", null, 0),
            new Choice(MAPPING, List.of("url"), "CPIFast", "false", -1),
            new Choice(MAPPING, List.of("url"), "CPI", null, -1),
            new Choice(MAPPING, List.of("url"), "CPI", "always", -1));
    for (Choice written : choices) {
      Segment segment = merged(written, 1_000);
      assertEquals(
          List.of(written), choices.stream().filter(each -> !segment.differsFrom(each)).toList());
    }
  }

  @Test
  public void agreesWithTheWriterOnWhichFieldsAreScanned() throws IOException {
    for (int scanBelow : List.of(-1, 0, 10_000)) {
      Choice choice = new Choice(MAPPING, List.of("url"), null, null, scanBelow);
      for (int terms : List.of(2, 372, 373, 409, 410, 999, 1_000, 26_214, 26_215)) {
        assertFalse(terms + " terms below " + scanBelow, merged(choice, terms).differsFrom(choice));
      }
    }
  }

  /** Each term has ten bytes. */
  private static Segment merged(Choice choice, int terms) throws IOException {
    IndexWriterConfig config = new IndexWriterConfig().setCodec(choice.wrap(Codec.getDefault()));
    try (Directory directory = new ByteBuffersDirectory();
        IndexWriter writer = new IndexWriter(directory, config)) {
      for (int i = 0; i < terms; i++) {
        writer.addDocument(
            List.of(new KeywordField("url", Long.toString(1_000_000_000L + i), Field.Store.NO)));
        if (i == 0) {
          writer.flush();
        }
      }
      writer.forceMerge(1);
      try (DirectoryReader reader = DirectoryReader.open(writer)) {
        return Segment.allOf(reader).get(0);
      }
    }
  }
}
