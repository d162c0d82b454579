package dev.lucenecpi.match;

import dev.lucenecpi.bytes.Utf8;
import dev.lucenecpi.bytes.Words;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;

/**
 * A text as one byte for each character, the same in any case. Enough to rule a match out.
 *
 * @lucene.internal
 */
public final class FoldedText {
  private final BytesRef folded = new BytesRef();

  /** How many leading bytes of the last text were ASCII, and so kept their places. */
  private int ascii;

  public static BytesRef of(BytesRef text) {
    FoldedText once = new FoldedText();
    once.fold(text, 0);
    return once.get();
  }

  /**
   * Folds a text that has {@code shared} leading bytes in common with the last one.
   *
   * @return how many leading bytes of the result are as before
   */
  int fold(BytesRef text, int shared) {
    byte[] out = ArrayUtil.grow(folded.bytes, text.length + Words.SLACK);
    int kept = Math.min(shared, ascii);
    int length = kept;
    for (; length < text.length && text.bytes[text.offset + length] >= 0; length++) {
      out[length] = (byte) CaseFolding.fold(text.bytes[text.offset + length]);
    }
    ascii = length;
    int end = text.offset + text.length;
    for (int at = text.offset + length, size; at < end; at += size) {
      size = Math.min(Utf8.length(text.bytes[at]), end - at);
      int character = size == 1 ? text.bytes[at] : Utf8.decode(text.bytes, at, size);
      out[length++] = (byte) CaseFolding.fold(character);
    }
    folded.bytes = out;
    folded.length = length;
    return kept;
  }

  BytesRef get() {
    return folded;
  }
}
