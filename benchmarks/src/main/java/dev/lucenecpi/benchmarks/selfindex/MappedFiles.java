package dev.lucenecpi.benchmarks.selfindex;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.store.MMapDirectory;
import org.apache.lucene.store.RandomAccessInput;
import org.apache.lucene.util.IOConsumer;
import org.apache.lucene.util.IOUtils;

/**
 * Holds each structure in a memory-mapped file, as the format would. So every index pays the same
 * for a read, and its size is the length of its files.
 */
final class MappedFiles implements Closeable {
  /** Random access may read a word past the data, where a real file has its footer. */
  private static final int FOOTER_BYTES = 16;

  private final Directory directory;
  private final List<IndexInput> inputs = new ArrayList<>();

  MappedFiles(Path folder) throws IOException {
    this.directory = new MMapDirectory(folder);
  }

  RandomAccessInput write(IOConsumer<DataOutput> content) throws IOException {
    String name;
    try (IndexOutput out = directory.createTempOutput("self", "index", IOContext.DEFAULT)) {
      name = out.getName();
      content.accept(out);
      out.writeBytes(new byte[FOOTER_BYTES], FOOTER_BYTES);
    }
    IndexInput input = directory.openInput(name, IOContext.DEFAULT);
    inputs.add(input);
    return input.randomAccessSlice(0, input.length());
  }

  @Override
  public void close() throws IOException {
    try (directory) {
      IOUtils.close(inputs);
    }
  }
}
