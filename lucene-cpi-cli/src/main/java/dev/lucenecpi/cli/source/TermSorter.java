package dev.lucenecpi.cli.source;

import java.io.Closeable;
import java.io.IOException;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.store.BufferedChecksumIndexInput;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.apache.lucene.util.IOUtils;
import org.apache.lucene.util.OfflineSorter;
import org.apache.lucene.util.OfflineSorter.ByteSequencesReader;
import org.apache.lucene.util.OfflineSorter.ByteSequencesWriter;

/** Sorts terms and drops repeats. It works on disk, so that a file may be larger than the heap. */
final class TermSorter implements Closeable {
  private final TempDirectory scratch;
  private final Directory directory;
  private final IndexOutput unsorted;
  private final ByteSequencesWriter writer;
  private long count;

  TermSorter() throws IOException {
    scratch = TempDirectory.create();
    directory = FSDirectory.open(scratch.path());
    unsorted = directory.createOutput("unsorted", IOContext.DEFAULT);
    writer = new ByteSequencesWriter(unsorted);
  }

  void add(BytesRef term) throws IOException {
    writer.write(term);
    count++;
  }

  /** Ends the input, and passes on each distinct term in order. */
  void drainTo(String task, TermConsumer consumer) throws IOException {
    try (Progress progress = Progress.start(task, count);
        ByteSequencesReader sorted = sort()) {
      BytesRefBuilder previous = null;
      for (BytesRef term = sorted.next(); term != null; term = sorted.next()) {
        if (previous == null || !previous.get().equals(term)) {
          previous = previous == null ? new BytesRefBuilder() : previous;
          previous.copyBytes(term);
          consumer.accept(term);
        }
        progress.step();
      }
    }
  }

  private ByteSequencesReader sort() throws IOException {
    CodecUtil.writeFooter(unsorted);
    writer.close();
    String name = new OfflineSorter(directory, "sort").sort(unsorted.getName());
    return new ByteSequencesReader(
        new BufferedChecksumIndexInput(directory.openInput(name, IOContext.READONCE)), name);
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(writer, directory, scratch);
  }
}
