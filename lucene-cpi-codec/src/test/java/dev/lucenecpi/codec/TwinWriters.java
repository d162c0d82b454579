package dev.lucenecpi.codec;

import dev.lucenecpi.testing.Format;
import dev.lucenecpi.testing.TermIndex;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.document.Field;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LogDocMergePolicy;
import org.apache.lucene.index.MergePolicy;
import org.apache.lucene.index.SerialMergeScheduler;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.tests.util.TestUtil;
import org.apache.lucene.util.IOUtils;

/** Does everything twice: with stock Lucene's codec, the oracle, and with one of ours. */
final class TwinWriters implements Closeable {
  interface Action {
    void run(IndexWriter writer) throws IOException;
  }

  final Directory stock = LuceneTestCase.newDirectory();
  final Directory ours = LuceneTestCase.newDirectory();
  private final Consumer<IndexWriterConfig> settings;
  private final boolean compound = LuceneTestCase.random().nextBoolean();
  private Codec codec = TermIndex.codec(Format.CPI_FAST.anySize());

  TwinWriters(Consumer<IndexWriterConfig> settings) {
    this.settings = settings;
  }

  TwinWriters() {
    this(config -> {});
  }

  void switchTo(Codec next) {
    codec = next;
  }

  /** Runs an action on each index, and commits. */
  void write(Action action) throws IOException {
    write(stock, TestUtil.getDefaultCodec(), action);
    write(ours, codec, action);
  }

  private void write(Directory directory, Codec with, Action action) throws IOException {
    MergePolicy inOrder = new LogDocMergePolicy();
    inOrder.setNoCFSRatio(compound ? 1 : 0);
    IndexWriterConfig config =
        new IndexWriterConfig()
            .setCodec(with)
            .setUseCompoundFile(compound)
            .setMergePolicy(inOrder)
            .setMergeScheduler(new SerialMergeScheduler());
    settings.accept(config);
    try (IndexWriter writer = new IndexWriter(directory, config)) {
      action.run(writer);
    }
  }

  /** Adds documents as two segments, and merges all. */
  void addAndMerge(List<List<Field>> documents) throws IOException {
    int half = documents.size() / 2;
    write(writer -> writer.addDocuments(documents.subList(0, half)));
    write(writer -> writer.addDocuments(documents.subList(half, documents.size())));
    write(writer -> writer.forceMerge(1));
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(stock, ours);
  }
}
