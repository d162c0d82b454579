package dev.lucenecpi.cli.index;

import dev.lucenecpi.cli.source.Progress;
import dev.lucenecpi.cli.source.SourceIndex;
import dev.lucenecpi.cli.source.TermStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LogDocMergePolicy;
import org.apache.lucene.index.LogMergePolicy;
import org.apache.lucene.index.SerialMergeScheduler;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;

/** Indexes text as stock Lucene would: a document for each term, in order, in one segment. */
public final class TermIndexer {
  /** The field's name, unless the user gives one. */
  public static final String DEFAULT_FIELD = "term";

  private static final int BUFFER_MEGABYTES = 48;

  /** High, so that most inputs are merged just once. */
  private static final int MERGE_FACTOR = 100;

  private TermIndexer() {}

  /** Writes the index to {@code path} and opens it. */
  public static SourceIndex index(TermStream text, String fieldName, Field.Store store, Path path)
      throws IOException {

    try (Directory directory = FSDirectory.open(path);
        IndexWriter writer = new IndexWriter(directory, inOrder())) {
      text.forEachTerm(
          "Indexing",
          term ->
              writer.addDocument(List.of(new StringField(fieldName, term.utf8ToString(), store))));
      try (Progress progress = Progress.start("Merging", 1)) {
        writer.forceMerge(1);
        writer.commit();
        progress.step();
      }
    }
    return SourceIndex.open(path);
  }

  /** Keeps documents in the order that they are added in. */
  static IndexWriterConfig inOrder() {
    LogMergePolicy policy = new LogDocMergePolicy();
    policy.setMergeFactor(MERGE_FACTOR);
    return new IndexWriterConfig()
        .setRAMBufferSizeMB(BUFFER_MEGABYTES)
        .setUseCompoundFile(false)
        .setMergePolicy(policy)
        .setMergeScheduler(new SerialMergeScheduler())
        .setCommitOnClose(false);
  }
}
