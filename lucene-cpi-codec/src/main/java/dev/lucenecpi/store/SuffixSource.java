package dev.lucenecpi.store;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads one kind of {@link Suffixes}: the one seam between formats, and between their versions. */
abstract class SuffixSource {

  /** Whether it serves every block of its partition, and not only the flagged ones. */
  boolean holdsAll() {
    return false;
  }

  /** Prepares for the blocks of a partition, of which at least a share will be read in order. */
  void expect(Partition partition, double share) {}

  /** Lets go of what was decoded for the open partition. */
  void release() {}

  /**
   * The first byte of a key's suffix, which starts at a unit. It may be any byte if the suffix is
   * empty, or if it is not {@code needed} and takes work to find.
   */
  abstract int firstByte(KeyBlock block, int index, int from, boolean needed) throws IOException;

  /**
   * The first few bytes of a key's suffix, the units {@code [from, to)}, as a {@link Heads head}.
   */
  abstract long head(KeyBlock block, int index, int from, int to) throws IOException;

  /**
   * Decodes a key's suffix, the units {@code [from, to)}, to a place in a buffer. It may stop after
   * {@code wanted} bytes.
   *
   * @return where the bytes end
   */
  abstract int read(KeyBlock block, int index, int from, int to, KeyBuffer key, int at, int wanted)
      throws IOException;

  /** Decodes all of a block's suffixes, and turns its bounds from units to bytes. */
  abstract void readAll(KeyBlock block, DecodedBlock decoded) throws IOException;

  /** Returns a way to search the open block without reading suffixes, if that is quicker now. */
  @Nullable WalkingSearch walkingSearch() throws IOException {
    return null;
  }

  /**
   * Returns a way to look for a literal without decoding, if it pays for so many bytes of suffixes.
   */
  @Nullable PhraseFilter newFilter(KeyBlock block, int[] positions, int length, double bytes)
      throws IOException {
    return null;
  }
}
