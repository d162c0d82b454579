package dev.lucenecpi.testing;

import java.io.EOFException;
import java.io.IOException;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.FilterDirectory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;

/** Reads through large buffers, as direct I/O does, and counts what they load. */
public final class BufferedDirectory extends FilterDirectory {
  private static final int BUFFER_BYTES = 32 << 10;

  private long loaded;

  public BufferedDirectory() {
    super(new ByteBuffersDirectory());
  }

  public long loaded() {
    return loaded;
  }

  @Override
  public IndexInput openInput(String name, IOContext context) throws IOException {
    byte[] file = IndexFiles.read(in, name);
    return new DirectIOInput(file, 0, file.length);
  }

  /** Each clone has a buffer of its own, and a read outside it loads a whole one. */
  private final class DirectIOInput extends IndexInput {
    private final byte[] file;
    private final int start;
    private final int length;
    private int position;
    private int buffered = -1;

    DirectIOInput(byte[] file, int start, int length) {
      super("direct");
      this.file = file;
      this.start = start;
      this.length = length;
    }

    @Override
    public byte readByte() throws IOException {
      if (position >= length) {
        throw new EOFException();
      }
      int at = start + position++;
      if (buffered != at / BUFFER_BYTES) {
        buffered = at / BUFFER_BYTES;
        loaded += Math.min(BUFFER_BYTES, file.length - buffered * BUFFER_BYTES);
      }
      return file[at];
    }

    @Override
    public void readBytes(byte[] bytes, int offset, int count) throws IOException {
      for (int i = 0; i < count; i++) {
        bytes[offset + i] = readByte();
      }
    }

    @Override
    public IndexInput slice(String description, long offset, long count) {
      return new DirectIOInput(file, start + (int) offset, (int) count);
    }

    @Override
    public IndexInput clone() {
      DirectIOInput clone = (DirectIOInput) super.clone();
      clone.buffered = -1;
      return clone;
    }

    @Override
    public long getFilePointer() {
      return position;
    }

    @Override
    public void seek(long to) {
      position = (int) to;
    }

    @Override
    public long length() {
      return length;
    }

    @Override
    public void close() {}
  }
}
