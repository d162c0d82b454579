package dev.lucenecpi.query.window;

import dev.lucenecpi.bytes.Utf8;
import java.io.IOException;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.jspecify.annotations.Nullable;

/**
 * The value that is being matched. Its windows are read only as far as the matcher looks. Belongs
 * to one thread.
 *
 * @lucene.internal
 */
public final class Value {
  private static final int BYTES_PER_CHECKPOINT = 1 << 14;

  private final Windows windows;
  private final TermsEnum terms;
  private final Runnable checkpoint;
  private final BytesRefBuilder text = new BytesRefBuilder();

  /** Null once all of the value is read. */
  private @Nullable BytesRef key;

  /** Where the next window begins, if the text is a window and not the last. Otherwise -1. */
  private int handover = -1;

  private int windowsRead;
  private int unchecked;

  /** Reads from a field's terms. The checkpoint is run every few kilobytes, and may throw. */
  public Value(Windows windows, TermsEnum terms, Runnable checkpoint) {
    this.windows = windows;
    this.terms = terms;
    this.checkpoint = checkpoint;
  }

  /** Becomes a text that is at hand. */
  public Value of(BytesRef whole) {
    text.copyBytes(whole);
    key = null;
    handover = -1;
    return this;
  }

  /** Becomes the characters of one window. */
  public Value ofWindow(BytesRef window) {
    of(Windows.text(window));
    handover = Windows.hasNext(window) ? windows.startOfNext(text.get()) : -1;
    return this;
  }

  int handover() {
    return handover;
  }

  /** Becomes the long value that has a key. */
  public Value withKey(BytesRef wanted) {
    text.clear();
    key = wanted;
    handover = -1;
    windowsRead = 0;
    return this;
  }

  /** Counts work, in bytes looked at, towards the next checkpoint. */
  public void spend(int bytes) {
    unchecked += bytes;
    if (unchecked >= BYTES_PER_CHECKPOINT) {
      unchecked = 0;
      checkpoint.run();
    }
  }

  /** Returns whether the value has a byte at a position, and if so reads its character. */
  boolean has(int at) throws IOException {
    while (at >= text.length() && key != null) {
      readWindow(key);
    }
    return at < text.length();
  }

  /** Returns what is read so far. It ends with a whole character. */
  BytesRef read() {
    return text.get();
  }

  BytesRef readAll() throws IOException {
    has(Integer.MAX_VALUE);
    return read();
  }

  /** Returns the character that begins at a position that is read. */
  int codePointAt(int at) {
    byte[] bytes = text.bytes();
    return bytes[at] >= 0
        ? bytes[at]
        : Utf8.decode(bytes, at, Math.min(Utf8.length(bytes[at]), text.length() - at));
  }

  /** Returns where that character ends. */
  int after(int at) {
    return at + Utf8.length(text.byteAt(at));
  }

  private void readWindow(BytesRef wanted) throws IOException {
    BytesRef window = windowsRead == 0 ? ceiling(wanted) : terms.next();
    if (window == null || !Windows.isWindow(window, wanted, windowsRead)) {
      throw new CorruptIndexException(
          "window " + windowsRead + " of a long value is missing", "key " + wanted);
    }
    windowsRead++;
    text.append(windows.newText(window));
    key = Windows.hasNext(window) ? wanted : null;
    spend(window.length);
  }

  private @Nullable BytesRef ceiling(BytesRef target) throws IOException {
    return terms.seekCeil(target) == TermsEnum.SeekStatus.END ? null : terms.term();
  }
}
