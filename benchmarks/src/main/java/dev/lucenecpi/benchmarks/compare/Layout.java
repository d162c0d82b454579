package dev.lucenecpi.benchmarks.compare;

import dev.lucenecpi.benchmarks.Contender;
import dev.lucenecpi.benchmarks.Indexes;
import dev.lucenecpi.benchmarks.Tuning;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LogByteSizeMergePolicy;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.MMapDirectory;
import org.apache.lucene.util.BytesRef;

/**
 * How a corpus becomes an index. One segment comes from flushing at Lucene's default buffer size
 * and merging. Several segments are of equal size, each flushed whole. Both keep the order of the
 * documents, so that all contenders must give the same document numbers.
 */
public record Layout(int segments, Tuning tuning) {
  public Layout {
    if (segments < 1) {
      throw new IllegalArgumentException("segments must be at least 1, not " + segments);
    }
  }

  /** Writes an index, and returns the nanoseconds that took. */
  long build(Contender contender, Corpus corpus, Path folder) throws IOException {
    IndexWriterConfig config = Indexes.config(contender, tuning, new LogByteSizeMergePolicy());
    if (segments > 1) {
      config
          .setMergePolicy(NoMergePolicy.INSTANCE)
          .setMaxBufferedDocs(Integer.MAX_VALUE)
          .setRAMBufferSizeMB(IndexWriterConfig.DISABLE_AUTO_FLUSH);
    }
    Function<BytesRef, List<Field>> documents =
        contender == Contender.TRIGRAMS ? new Trigrams()::document : Layout::keywordDocument;
    long start = System.nanoTime();
    try (Directory directory = new MMapDirectory(folder);
        IndexWriter writer = new IndexWriter(directory, config)) {
      int next = 0;
      for (long segment = 1; segment <= segments; segment++) {
        while (next < corpus.size() * segment / segments) {
          writer.addDocument(documents.apply(corpus.terms().get(next++)));
        }
        writer.flush();
      }
      writer.forceMerge(segments);
      // The commit's wait for the disk says nothing about the dictionary.
      return System.nanoTime() - start;
    }
  }

  private static List<Field> keywordDocument(BytesRef term) {
    return List.of(new StringField(Corpus.FIELD, term, Field.Store.NO));
  }
}
