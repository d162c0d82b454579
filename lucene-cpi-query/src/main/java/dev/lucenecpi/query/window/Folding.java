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

  String fold(String text) {
    int[] folded = text.codePoints().map(this::fold).toArray();
    return new String(folded, 0, folded.length);
  }
}
