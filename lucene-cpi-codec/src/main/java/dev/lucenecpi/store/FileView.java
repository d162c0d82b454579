package dev.lucenecpi.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.lucene.store.BufferedIndexInput;
import org.apache.lucene.store.FilterIndexInput;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.RandomAccessInput;

/** One thread's view of the dictionary's file: numbers from anywhere, and runs of bytes. */
record FileView(IndexInput file, RandomAccessInput random) {
  static FileView of(IndexInput shared) {
    IndexInput own = shared.clone();
    if (FilterIndexInput.unwrap(own) instanceof BufferedIndexInput) {
      return new FileView(own, new Pages(own));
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
    if (random instanceof Pages pages && length <= Pages.PAGE_BYTES) {
      pages.copy(position, dest, at, length);
    } else {
      file.seek(position);
      file.readBytes(dest, at, length);
    }
  }

  @Override
  public String toString() {
    return file.toString();
  }
}
