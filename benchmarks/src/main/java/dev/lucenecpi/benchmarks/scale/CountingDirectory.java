package dev.lucenecpi.benchmarks.scale;

import dev.lucenecpi.benchmarks.Indexes;
import java.io.IOException;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FilterDirectory;
import org.apache.lucene.store.FilterIndexInput;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;

/** Counts the bytes that one thread reads from the files of terms dictionaries. */
final class CountingDirectory extends FilterDirectory {
  private long bytesRead;

  CountingDirectory(Directory in) {
    super(in);
  }

  long bytesRead() {
    return bytesRead;
  }

  @Override
  public IndexInput openInput(String name, IOContext context) throws IOException {
    IndexInput input = super.openInput(name, context);
    return Indexes.isDictionaryFile(name) ? new CountingInput(input) : input;
  }

  /** Wider reads and random access are inherited, and come down to these two reads. */
  private final class CountingInput extends FilterIndexInput {
    CountingInput(IndexInput in) {
      super(in.toString(), in);
    }

    @Override
    public byte readByte() throws IOException {
      bytesRead++;
      return in.readByte();
    }

    @Override
    public void readBytes(byte[] bytes, int offset, int length) throws IOException {
      bytesRead += length;
      in.readBytes(bytes, offset, length);
    }

    @Override
    public IndexInput slice(String description, long offset, long length) throws IOException {
      return new CountingInput(in.slice(description, offset, length));
    }

    @Override
    public IndexInput clone() {
      return new CountingInput(in.clone());
    }
  }
}
