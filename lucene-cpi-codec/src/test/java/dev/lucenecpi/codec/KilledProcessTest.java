package dev.lucenecpi.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lucenecpi.measure.CountingDirectory;
import dev.lucenecpi.testing.Format;
import dev.lucenecpi.testing.TermIndex;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.FilterDirectory;
import org.apache.lucene.store.FilterIndexOutput;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.tests.util.LuceneTestCase.SuppressFileSystems;
import org.apache.lucene.tests.util.TestUtil;

/** A real indexing process is killed while a merge has half written its dictionary. */
@SuppressFileSystems("*")
public class KilledProcessTest extends LuceneTestCase {
  private static final int SEGMENTS = 3;
  private static final int DOCS_PER_SEGMENT = 4_000;
  private static final int DOCS = SEGMENTS * DOCS_PER_SEGMENT;
  private static final String MID_MERGE = "in the middle of the merge";

  public void testCpi() throws Exception {
    killAndReopen(Format.CPI);
  }

  public void testCpiFast() throws Exception {
    killAndReopen(Format.CPI_FAST);
  }

  private static void killAndReopen(Format format) throws Exception {
    Path path = createTempDir();
    String stallAfter = Integer.toString(TestUtil.nextInt(random(), 10_000, 30_000));
    Process child =
        ChildJvm.start("-Xmx256m", Indexer.class, path.toString(), format.name(), stallAfter);
    try (BufferedReader output = child.inputReader(UTF_8)) {
      List<String> lines = new ArrayList<>();
      while (!lines.contains(MID_MERGE)) {
        String line = output.readLine();
        assertNotNull("the child ended early: " + lines, line);
        lines.add(line);
      }
    } finally {
      child.destroyForcibly().waitFor();
    }

    try (Directory directory = newFSDirectory(path)) {
      long filesPerSegment = 3;
      assertTrue(CountingDirectory.dictionaryFiles(directory).size() > SEGMENTS * filesPerSegment);
      assertHoldsAll(directory, SEGMENTS);
      try (IndexWriter writer = new IndexWriter(directory, TermIndex.config(format.standard()))) {
        assertEquals(
            SEGMENTS * filesPerSegment, CountingDirectory.dictionaryFiles(directory).size());
        writer.forceMerge(1);
      }
      assertHoldsAll(directory, 1);
    }
  }

  private static void assertHoldsAll(Directory directory, int segments) throws IOException {
    try (DirectoryReader reader = DirectoryReader.open(directory)) {
      assertEquals(segments, reader.leaves().size());
      NumberedDocs.assertHoldsFirst(DOCS, reader);
    }
  }

  /** Commits some segments, starts to merge them, and stalls there until it is killed. */
  static final class Indexer extends FilterDirectory {
    private long stallAfter = Long.MAX_VALUE;

    private Indexer(Path path) throws IOException {
      super(FSDirectory.open(path));
    }

    public static void main(String[] args) throws IOException {
      PostingsFormat format = Format.valueOf(args[1]).sized(256, 8_192);
      IndexWriterConfig config =
          new IndexWriterConfig().setCodec(CpiCodec.forAllFields(format)).setUseCompoundFile(false);
      try (Indexer directory = new Indexer(Path.of(args[0]));
          IndexWriter writer = new IndexWriter(directory, config)) {
        for (int number = 0; number < DOCS; number++) {
          writer.addDocument(NumberedDocs.document(number));
          if ((number + 1) % DOCS_PER_SEGMENT == 0) {
            writer.commit();
          }
        }
        directory.stallAfter = Long.parseLong(args[2]);
        writer.forceMerge(1);
      }
    }

    @Override
    public IndexOutput createOutput(String name, IOContext context) throws IOException {
      IndexOutput output = super.createOutput(name, context);
      if (!name.endsWith(".tim") && !name.endsWith(".tip")) {
        return output;
      }
      return new FilterIndexOutput(name, name, output) {
        @Override
        public void writeBytes(byte[] bytes, int offset, int length) throws IOException {
          super.writeBytes(bytes, offset, length);
          if (getFilePointer() > stallAfter) {
            System.out.println(MID_MERGE);
            // Returns only if the test itself has died.
            System.in.transferTo(OutputStream.nullOutputStream());
          }
        }
      };
    }
  }
}
