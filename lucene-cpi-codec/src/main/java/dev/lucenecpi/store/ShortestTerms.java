package dev.lucenecpi.store;

import java.io.IOException;

/**
 * The characters of each key block's shortest term, a byte each. They let a pattern of bounded
 * length pass over blocks without reading them.
 *
 * @lucene.internal
 */
public final class ShortestTerms {
  /** Stands for this many characters or more. */
  public static final int LIMIT = 255;

  private ShortestTerms() {}

  /**
   * Returns the first position, from the start of a block on, whose block may hold a term so short.
   */
  static int next(FileView in, Partition partition, int position, int end, int characters)
      throws IOException {
    Partition.Extent table = partition.shortest();
    while (position < end
        && characters < LIMIT
        && table.length() > 0
        && (in.random().readByte(table.at() + (position >>> KeyBlock.SHIFT)) & 0xFF) > characters) {
      position += KeyBlock.SIZE;
    }
    return Math.min(position, end);
  }
}
