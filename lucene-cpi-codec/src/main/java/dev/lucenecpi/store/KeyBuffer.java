package dev.lucenecpi.store;

import dev.lucenecpi.bytes.Words;
import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.util.BytesRef;

/**
 * Room for bytes that are written and read a word at a time.
 *
 * @lucene.internal
 */
public final class KeyBuffer {
  public byte[] bytes = BytesRef.EMPTY_BYTES;

  /** Returns the bytes, with {@link Words#SLACK} after so many. */
  public byte[] room(int length) {
    if (bytes.length < length + Words.SLACK) {
      bytes = Arrays.copyOf(bytes, length + length / 2 + 2 * Words.SLACK);
    }
    return bytes;
  }

  /** Copies bytes that have slack after them, and returns where they end. */
  int put(int at, byte[] source, int from, int length) {
    byte[] dest = room(at + length);
    if (length <= Words.SLACK) {
      Words.copyTwo(source, from, dest, at);
    } else {
      System.arraycopy(source, from, dest, at, length);
    }
    return at + length;
  }

  /** Copies bytes of the file, and returns where they end. */
  int put(int at, FileView in, long from, int length) throws IOException {
    byte[] dest = room(at + length);
    if (length <= Words.SLACK) {
      Words.put(dest, at, in.random().readLong(from));
      Words.put(dest, at + Long.BYTES, in.random().readLong(from + Long.BYTES));
    } else {
      in.readBytes(from, dest, at, length);
    }
    return at + length;
  }
}
