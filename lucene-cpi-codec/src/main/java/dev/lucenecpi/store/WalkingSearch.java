package dev.lucenecpi.store;

import dev.lucenecpi.permuterm.Permuterm;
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
  private final Permuterm permuterm;

  private byte[] candidate = BytesRef.EMPTY_BYTES;
  private int steps;

  WalkingSearch(Permuterm permuterm) {
    this.permuterm = permuterm;
  }

  /** Returns the steps taken since the last call. */
  int takeSteps() {
    int taken = steps;
    steps = 0;
    return taken;
  }

  /**
   * Returns the target's index in a block, or -1. Only terms of the right length are walked, from
   * their ends, and most fail at once.
   *
   * @param matched how many bytes of the target the block's first term is known to have
   */
  int find(KeyBlock block, BytesRef target, int matched) throws IOException {
    int first = block.hasBranches ? descend(block, target) : 0;
    int end = block.hasBranches ? first + 1 : block.count;
    for (int index = 0; index < end; index++) {
      matched = Math.min(matched, block.shared[index]);
      if (index >= first && block.keyLength(index) == target.length) {
        steps++;
        if (permuterm.endsWith(ordinal(block, index), target, target.length - matched)) {
          steps += target.length - matched;
          return index;
        }
      }
    }
    return -1;
  }

  /**
   * Returns the target's index in a block with branches, or the complement of the index of the
   * first greater term. The one suffix that it walks stays in the block.
   */
  int search(KeyBlock block, BytesRef target, int matched) throws IOException {
    int index = descend(block, target);
    for (int i = 0; i <= index; i++) {
      matched = Math.min(matched, block.shared[i]);
    }
    int length = extract(block, index, matched);
    int differing =
        Arrays.mismatch(candidate, matched, length, target.bytes, matched, target.length);
    if (differing < 0) {
      return index;
    }
    int common = matched + differing;
    int wanted = common < target.length ? target.bytes[common] & 0xFF : -1;
    if (common < length && wanted < (candidate[common] & 0xFF)) {
      // The target lies before every term that has the differing byte.
      while (index > 0 && block.shared[index] > common) {
        index--;
      }
      return ~index;
    }
    do {
      index++;
    } while (index < block.count
        && (block.shared[index] > common
            || (block.shared[index] == common && block.branch(index) < wanted)));
    return ~index;
  }

  /** Takes each branch that has the target's byte, and otherwise the first, which has no label. */
  private static int descend(KeyBlock block, BytesRef target) {
    int found = 0;
    int passedDepth = Integer.MAX_VALUE;
    for (int index = 1; index < block.count; index++) {
      int depth = block.shared[index];
      if (depth <= passedDepth) {
        boolean taken =
            depth < target.length && block.branch(index) == (target.bytes[depth] & 0xFF);
        found = taken ? index : found;
        passedDepth = taken ? Integer.MAX_VALUE : depth;
      }
    }
    return found;
  }

  /** Walks a term into {@link #candidate} as far back as {@code from}, and returns its length. */
  private int extract(KeyBlock block, int index, int from) throws IOException {
    int length = block.keyLength(index);
    candidate = ArrayUtil.growNoCopy(candidate, length);
    permuterm.extract(ordinal(block, index), length - from, candidate, length);
    steps += length - from;
    System.arraycopy(
        candidate,
        block.shared[index],
        block.makeRoom(),
        block.bounds[index],
        block.suffixLength(index));
    block.walked |= 1 << index;
    return length;
  }

  private static int ordinal(KeyBlock block, int index) {
    return (block.number << KeyBlock.SHIFT) + index;
  }
}
