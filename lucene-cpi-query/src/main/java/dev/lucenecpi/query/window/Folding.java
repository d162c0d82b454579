package dev.lucenecpi.query.window;

import dev.lucenecpi.match.CaseFolding;

/**
 * Which characters are equal. Those that are for one constant are for the later ones too.
 *
 * @lucene.internal
 */
public enum Folding {
  /** Only the same. */
  NONE,
  /** Also A to Z and a to z. */
  ASCII,
  /** Also those that simple case folding joins. */
  UNICODE;

  int fold(int codePoint) {
    boolean folds = this == UNICODE || (this == ASCII && codePoint < 0x80);
    return folds ? CaseFolding.fold(codePoint) : codePoint;
  }

  /**
   * Whether only ASCII characters fold to this one. The Kelvin sign and the long s fold to ASCII.
   */
  boolean isAlwaysAscii(int folded) {
    return folded >= 0 && folded < 0x80 && (this != UNICODE || (folded != 'k' && folded != 's'));
  }

  String fold(String text) {
    int[] folded = text.codePoints().map(this::fold).toArray();
    return new String(folded, 0, folded.length);
  }
}
