package dev.lucenecpi.bytes;

import org.apache.lucene.util.BytesRef;

/**
 * UTF-8 as Lucene's automaton for any character reads it. That is looser than the standard:
 * surrogates pass, and so do overlong forms of three and four bytes.
 *
 * @lucene.internal
 */
public final class Utf8 {
  public static final int MIN_TRAIL = 0x80;
  public static final int MAX_TRAIL = 0xBF;
  public static final int MIN_LEAD = 0xC2;
  public static final int MAX_LEAD = 0xF4;
  public static final int MAX_BYTES = 4;

  /** The forms of one character, each as the least and greatest value of each of its bytes. */
  @SuppressWarnings("MutablePublicArray") // Internal, and read in loops.
  public static final int[][] FORMS = {
    {0x00, 0x7F},
    {0xC2, 0xDF, 0x80, 0xBF},
    {0xE0, 0xEF, 0x80, 0xBF, 0x80, 0xBF},
    {0xF0, 0xF3, 0x80, 0xBF, 0x80, 0xBF, 0x80, 0xBF},
    {0xF4, 0xF4, 0x80, 0x8F, 0x80, 0xBF, 0x80, 0xBF},
  };

  private static final long HIGH_BITS = 0x8080808080808080L;

  private Utf8() {}

  public static boolean isAscii(BytesRef term) {
    int end = term.offset + term.length;
    int at = term.offset;
    long all = 0;
    for (; at <= end - Long.BYTES; at += Long.BYTES) {
      all |= Words.get(term.bytes, at);
    }
    for (; at < end; at++) {
      all |= term.bytes[at];
    }
    return (all & HIGH_BITS) == 0;
  }

  /** The bytes that could begin a character. Any string of bytes has such a count. */
  public static int characters(BytesRef term) {
    return characters(term.bytes, term.offset, term.offset + term.length);
  }

  public static int characters(byte[] bytes, int from, int to) {
    int at = from;
    int trails = 0;
    for (; at <= to - Long.BYTES; at += Long.BYTES) {
      trails += trails(Words.get(bytes, at));
    }
    if (at < to && at + Long.BYTES <= bytes.length) {
      return to - from - trails - trails(Words.get(bytes, at) << (Byte.SIZE * (at - to)));
    }
    for (; at < to; at++) {
      trails += isTrail(bytes[at]) ? 1 : 0;
    }
    return to - from - trails;
  }

  private static int trails(long word) {
    return Long.bitCount(word & ~(word << 1) & HIGH_BITS);
  }

  /** Whether a wildcard's {@code *} could match all of a term. */
  public static boolean isWellFormed(BytesRef term) {
    int end = term.offset + term.length;
    for (int at = term.offset; at < end; ) {
      int length = term.bytes[at] >= 0 ? 1 : formLength(term.bytes, at, end);
      if (length == 0) {
        return false;
      }
      at += length;
    }
    return true;
  }

  private static int formLength(byte[] bytes, int at, int end) {
    for (int[] form : FORMS) {
      int i = 0;
      while (i < form.length && at + i / 2 < end && within(bytes[at + i / 2], form, i)) {
        i += 2;
      }
      if (i == form.length) {
        return i / 2;
      }
    }
    return 0;
  }

  private static boolean within(byte b, int[] form, int i) {
    return form[i] <= (b & 0xFF) && (b & 0xFF) <= form[i + 1];
  }

  public static boolean isTrail(byte b) {
    return b < (byte) 0xC0;
  }

  /** The length of the character that a byte begins, if it is well-formed. */
  public static int length(byte lead) {
    return lead >= 0 ? 1 : Math.min(Integer.numberOfLeadingZeros(~lead << 24), MAX_BYTES);
  }

  /** The bytes that a character takes. */
  public static int lengthOf(int codePoint) {
    return codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : MAX_BYTES;
  }

  /** The first byte of a character of two or more. */
  public static int leadOf(int codePoint) {
    int length = lengthOf(codePoint);
    return ((0xFF00 >> length) & 0xFF) | (codePoint >> (6 * (length - 1)));
  }

  /** Returns the position so many characters further on, or -1 if there are fewer. */
  public static int skip(byte[] bytes, int from, int end, int characters) {
    int at = from;
    for (int left = characters; left > 0; left--) {
      if (at >= end) {
        return -1;
      }
      at += length(bytes[at]);
    }
    return at > end ? -1 : at;
  }

  /** Decodes a character of two or more bytes; an overlong form gives a value that is none. */
  public static int decode(byte[] bytes, int at, int length) {
    int codePoint = bytes[at] & (0xFF >> (length + 1));
    for (int i = 1; i < length; i++) {
      codePoint = (codePoint << 6) | (bytes[at + i] & 0x3F);
    }
    int least = length == 2 ? 0x80 : length == 3 ? 0x800 : 0x10000;
    return codePoint < least ? Character.MAX_CODE_POINT + 1 : codePoint;
  }

  public static BytesRef encode(int[] codePoints, int from, int to) {
    return new BytesRef(new String(codePoints, from, to - from));
  }
}
