package dev.lucenecpi.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.lucene.store.FilterIndexInput;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.RandomAccessInput;

/** One thread's view of the dictionary's file: numbers from anywhere, and runs of bytes. */
record FileView(IndexInput file, RandomAccessInput random) {
  /** Elasticsearch's blob cache and Lucene's direct I/O have buffers too, and share no type. */
  private static final ClassValue<Boolean> IS_BUFFERED =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          Class<?> parent = type.getSuperclass();
          String name = type.getSimpleName();
          return name.contains("Buffered")
              || name.contains("DirectIO")
              || (parent != null && get(parent));
        }
      };

  static FileView of(IndexInput shared) {
    IndexInput own = shared.clone();
    if (IS_BUFFERED.get(FilterIndexInput.unwrap(own).getClass())) {
      // A buffer of their own, so that numbers do not interrupt the runs.
      return new FileView(own, new Pages(shared.clone()));
    }
    try {
      return new FileView(
          own,
          own instanceof RandomAccessInput direct
              ? direct
              : own.randomAccessSlice(0, own.length()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Whether reading from another part of the file takes a system call. */
  boolean isPaged() {
    return random instanceof Pages;
  }

  void readBytes(long position, byte[] dest, int at, int length) throws IOException {
    file.seek(position);
    file.readBytes(dest, at, length);
  }

  @Override
  public String toString() {
    return file.toString();
  }
}
