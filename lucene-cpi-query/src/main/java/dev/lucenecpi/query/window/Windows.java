package dev.lucenecpi.query.window;

import dev.lucenecpi.bytes.Utf8;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.apache.lucene.util.StringHelper;

/**
 * The terms of a value. One that fits a window is its own term. A longer one has these:
 *
 * <pre>
 * head    the first characters | key
 * window  key | number | characters | a mark, unless it is the last window
 * key     version | digest of the value
 * </pre>
 *
 * <p>All but the characters is written in <em>marks</em>: low surrogates, of ten bits each, in the
 * three bytes that UTF-8 would give them. No text holds one, yet a star passes over them. So a
 * short literal is in a value, at its start or at its end just if it is so in one of the value's
 * terms.
 *
 * <p>The key keeps a value's windows together and in order, so the dictionary is also the only copy
 * of the value that a check needs.
 *
 * @param size the characters in a window
 * @param overlap the characters that it shares with the next, and those in a head
 * @lucene.internal
 */
public record Windows(int size, int overlap) {
  /** Overlap and keys add a tenth to the text. Other sizes would be another version. */
  public static final Windows STANDARD = new Windows(2048, 128);

  /** The version of the layout. */
  public static final int VERSION = 1;

  private static final int MARK_BYTES = 3;
  private static final int MARK_BITS = 10;

  /** 130 bits of SHA-256. */
  private static final int DIGEST_MARKS = 13;

  /** The length of a key. */
  public static final int KEY_BYTES = (1 + DIGEST_MARKS) * MARK_BYTES;

  private static final int HEADER_BYTES = KEY_BYTES + 2 * MARK_BYTES;

  /** Returns the terms of a value in UTF-8. */
  public List<BytesRef> terms(BytesRef value) {
    if (fits(value)) {
      return List.of(value);
    }
    BytesRef key = keyFor(value);
    List<BytesRef> terms = new ArrayList<>(List.of(head(value, key)));
    BytesRefBuilder term = new BytesRefBuilder();
    boolean more = true;
    for (int number = 0, from = 0; more; number++, from = skip(value, from, size - overlap)) {
      assert number < 1 << (2 * MARK_BITS);
      int to = skip(value, from, size);
      more = to < value.length;
      term.copyBytes(key);
      appendMark(term, number >> MARK_BITS);
      appendMark(term, number);
      term.append(value.bytes, value.offset + from, to - from);
      if (more) {
        appendMark(term, 0);
      }
      terms.add(term.toBytesRef());
    }
    return terms;
  }

  /** Returns the one of a value's terms that no other value has. */
  public BytesRef identifyingTerm(BytesRef value) {
    return fits(value) ? value : head(value, keyFor(value));
  }

  private boolean fits(BytesRef value) {
    return value.length <= size || skip(value, 0, size) == value.length;
  }

  private BytesRef head(BytesRef value, BytesRef key) {
    BytesRefBuilder head = new BytesRefBuilder();
    head.append(start(value));
    head.append(key);
    return head.get();
  }

  private static BytesRef keyFor(BytesRef value) {
    byte[] digest = sha256(value);
    BytesRefBuilder key = new BytesRefBuilder();
    appendMark(key, VERSION);
    for (int i = 0; i < DIGEST_MARKS; i++) {
      appendMark(key, (digest[2 * i] << 8) | (digest[2 * i + 1] & 0xFF));
    }
    return key.get();
  }

  private static byte[] sha256(BytesRef value) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      digest.update(value.bytes, value.offset, value.length);
      return digest.digest();
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every JVM has SHA-256", e);
    }
  }

  /** Returns whether a term is a window, of any version. */
  public static boolean isWindow(BytesRef term) {
    return isMark(term, 0);
  }

  /** Returns whether a term is a whole value, and so neither a window nor a head. */
  public static boolean isWhole(BytesRef term) {
    return !isWindow(term) && !endsInMark(term);
  }

  /** Returns the key in a window or a head, as a view. */
  public static BytesRef keyOf(BytesRef term) {
    int from = isWindow(term) ? 0 : term.length - KEY_BYTES;
    return new BytesRef(term.bytes, term.offset + from, KEY_BYTES);
  }

  /** Returns the least string that a window of this version, or of a later one, can be. */
  public static BytesRef startOf(int version) {
    BytesRefBuilder start = new BytesRefBuilder();
    appendMark(start, version);
    return start.get();
  }

  /**
   * Returns whether a term begins with a key, as random bytes in another kind of field will not.
   */
  public static boolean startsWithKey(BytesRef term) {
    return IntStream.rangeClosed(0, DIGEST_MARKS).allMatch(i -> isMark(term, i * MARK_BYTES));
  }

  /** Returns the least string above all windows. */
  public static BytesRef end() {
    return new BytesRef("\uE000");
  }

  /** Returns a window's version. */
  public static int versionOf(BytesRef window) {
    return markAt(window, 0);
  }

  /** Returns whether a term is a given window of a given value. */
  static boolean isWindow(BytesRef term, BytesRef key, int number) {
    return term.length > HEADER_BYTES
        && StringHelper.startsWith(term, key)
        && numberOf(term) == number;
  }

  static boolean isFirst(BytesRef window) {
    return numberOf(window) == 0;
  }

  /** Returns the characters of a head, as a view. */
  static BytesRef textOfHead(BytesRef head) {
    return new BytesRef(head.bytes, head.offset, head.length - KEY_BYTES);
  }

  /** Returns as many of a text's first characters as a head has, as a view. */
  BytesRef start(BytesRef text) {
    return new BytesRef(text.bytes, text.offset, skip(text, 0, overlap));
  }

  /** Returns whether another window follows this one. */
  public static boolean hasNext(BytesRef window) {
    return endsInMark(window);
  }

  /** Returns the characters of a window, as a view. */
  static BytesRef text(BytesRef window) {
    int to = window.length - (hasNext(window) ? MARK_BYTES : 0);
    return new BytesRef(window.bytes, window.offset + HEADER_BYTES, to - HEADER_BYTES);
  }

  /** Returns the characters of a window that the one before it does not have, as a view. */
  public BytesRef newText(BytesRef window) {
    BytesRef text = text(window);
    int from = numberOf(window) == 0 ? 0 : skip(text, 0, overlap);
    return new BytesRef(text.bytes, text.offset + from, text.length - from);
  }

  /** Returns where the next window begins in the characters of one that is not the last. */
  int startOfNext(BytesRef text) {
    int at = text.length;
    for (int left = overlap; left > 0; ) {
      left -= Utf8.isTrail(text.bytes[text.offset + --at]) ? 0 : 1;
    }
    return at;
  }

  private static int numberOf(BytesRef window) {
    return (markAt(window, KEY_BYTES) << MARK_BITS) | markAt(window, KEY_BYTES + MARK_BYTES);
  }

  /** Returns the position so many characters further on, or the end. */
  private static int skip(BytesRef text, int from, int characters) {
    int left = characters;
    for (int at = from; at < text.length; at++) {
      if (!Utf8.isTrail(text.bytes[text.offset + at]) && left-- == 0) {
        return at;
      }
    }
    return text.length;
  }

  // A mark: 11101101 1011xxxx 10xxxxxx

  private static void appendMark(BytesRefBuilder term, int bits) {
    term.append((byte) 0xED);
    term.append((byte) (0xB0 | ((bits >> 6) & 0x0F)));
    term.append((byte) (0x80 | (bits & 0x3F)));
  }

  private static boolean isMark(BytesRef term, int at) {
    return at >= 0
        && at + MARK_BYTES <= term.length
        && term.bytes[term.offset + at] == (byte) 0xED
        && (term.bytes[term.offset + at + 1] & 0xF0) == 0xB0;
  }

  private static boolean endsInMark(BytesRef term) {
    return isMark(term, term.length - MARK_BYTES);
  }

  private static int markAt(BytesRef term, int at) {
    int from = term.offset + at;
    return ((term.bytes[from + 1] & 0x0F) << 6) | (term.bytes[from + 2] & 0x3F);
  }
}
