package dev.lucenecpi.store;

import java.util.List;

/**
 * Where a partition keeps the bytes that a term does not share with the one before.
 *
 * @lucene.internal
 */
public enum Suffixes {
  /** In the key blocks, as they are. */
  PLAIN,
  /** In the key blocks, as codes of the partition's phrases wherever that is shorter. */
  PHRASES,
  /** In the permuterm index. A block of long ones also has their first bytes, its branches. */
  WALKED,
  /** In the key blocks, compressed wherever that is shorter. Only {@link Version1} has these. */
  LZ4,
  /** As {@link #PHRASES}, but a phrase may span suffixes. Only {@link Version2} has these. */
  RUN_ON_PHRASES;

  /** The file has an index in this list. */
  static final List<Suffixes> WRITTEN = List.of(PLAIN, PHRASES, WALKED);
}
