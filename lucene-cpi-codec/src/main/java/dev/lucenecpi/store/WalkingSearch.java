package dev.lucenecpi.store;

import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;

/**
 * Searches a block whose terms are only in the permuterm index, and walks as few as it can.
 *
 * <p>A block with branches is a Patricia trie. A <i>blind</i> descent, which looks only at the
 * bytes where terms part, ends at a term that shares as much with the target as any does (Ferragina
 * and Grossi, "The string B-tree", 1999). So one walk settles where the target lies.
 */
final class WalkingSearch {
  private final WalkedSuffixes suffixes;
  private final DecodedBlock lengths;
  private byte[] candidate = BytesRef.EMPTY_BYTES;

  WalkingSearch(WalkedSuffixes suffixes) {
    this.suffixes = suffixes;
    this.lengths = suffixes.buffer;
  }

  /**
   * Returns the target's index in a block, or -1. Only terms of the right length are walked, from
   * their ends, and most fail at once.
   *
   * @param matched how many bytes of the target the block's first term is known to have
   */
  int find(KeyBlock block, BytesRef target, int matched) throws IOException {
    suffixes.lengths(block);
    int first = block.isFlagged() ? descend(block, target) : 0;
    int end = block.isFlagged() ? first + 1 : block.count();
    for (int index = 0; index < end; index++) {
      matched = Math.min(matched, lengths.shared[index]);
      if (index >= first
          && lengths.keyLength(index) == target.length
          && suffixes.walk(1).endsWith(position(block, index), target, target.length - matched)) {
        suffixes.walk(target.length - matched);
        return index;
      }
    }
    return -1;
  }

  /**
   * Returns the target's index in a block with branches, or the complement of the index of the
   * first greater term, which becomes the block's current key.
   */
  int search(KeyBlock block, BytesRef target, int matched) throws IOException {
    suffixes.lengths(block);
    int index = descend(block, target);
    for (int i = 0; i <= index; i++) {
      matched = Math.min(matched, lengths.shared[i]);
    }
    int length = extract(block, index, matched);
    int end = target.offset + target.length;
    int differing =
        Arrays.mismatch(candidate, matched, length, target.bytes, target.offset + matched, end);
    if (differing < 0) {
      return index;
    }
    int above = firstAbove(block, index, length, target, matched + differing);
    if (above < block.count()) {
      block.moveTo(above, lengths.shared[above], lengths.bounds[above], lengths.bounds[above + 1]);
    }
    return ~above;
  }

  private int firstAbove(KeyBlock block, int index, int length, BytesRef target, int common)
      throws IOException {
    int[] shared = lengths.shared;
    int wanted = common < target.length ? target.bytes[target.offset + common] & 0xFF : -1;
    if (common < length && wanted < (candidate[common] & 0xFF)) {
      // The target lies before every term that has the differing byte.
      while (index > 0 && shared[index] > common) {
        index--;
      }
      return index;
    }
    do {
      index++;
    } while (index < block.count()
        && (shared[index] > common
            || (shared[index] == common && WalkedSuffixes.branch(block, index) < wanted)));
    return index;
  }

  /** Takes each branch that has the target's byte, and otherwise the first, which has no label. */
  private int descend(KeyBlock block, BytesRef target) throws IOException {
    int found = 0;
    int passedDepth = Integer.MAX_VALUE;
    for (int index = 1; index < block.count(); index++) {
      int depth = lengths.shared[index];
      if (depth <= passedDepth) {
        boolean taken =
            depth < target.length
                && WalkedSuffixes.branch(block, index)
                    == (target.bytes[target.offset + depth] & 0xFF);
        found = taken ? index : found;
        passedDepth = taken ? Integer.MAX_VALUE : depth;
      }
    }
    return found;
  }

  /**
   * Walks a term into {@link #candidate} as far back as {@code from}, and returns its length. Its
   * suffix stays in the block's buffer.
   */
  private int extract(KeyBlock block, int index, int from) throws IOException {
    int length = lengths.keyLength(index);
    int shared = lengths.shared[index];
    candidate = ArrayUtil.growNoCopy(candidate, length);
    suffixes.walk(length - from).extract(position(block, index), length - from, candidate, length);
    System.arraycopy(
        candidate, shared, lengths.suffixes.bytes, lengths.bounds[index], length - shared);
    suffixes.decoded |= 1 << index;
    return length;
  }

  private static int position(KeyBlock block, int index) {
    return (block.number() << KeyBlock.SHIFT) + index;
  }
}
