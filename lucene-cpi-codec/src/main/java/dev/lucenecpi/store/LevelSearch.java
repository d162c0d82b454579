package dev.lucenecpi.store;

import java.io.IOException;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * Finds where targets lie on one {@link KeyLevel}, through the levels above it. A search for a
 * greater target goes on from where the last one ended.
 */
final class LevelSearch {
  /** For {@code common}: the target is less than the one before, or there was none. */
  static final int AFRESH = -1;

  private final KeyLevel level;
  private final KeyBlock block;
  private @Nullable LevelSearch above;

  // In block `searched`, the keys before index `from` are not above the target, and the last of
  // them has `matched` bytes of it.
  private int searched = -1;
  private int from;
  private int matched;

  LevelSearch(KeyLevel level) {
    this.level = level;
    this.block = level.block;
  }

  /** Has the next search of this level start at the beginning of its block. */
  void restart() {
    searched = -1;
  }

  /** How much of the target the separator of its block has. */
  int matchedAbove() {
    return above == null || level.isRoot() ? 0 : above.matched;
  }

  /**
   * Returns the number of a target's block, which is that of the last separator not above it.
   *
   * @param common what the target shares with the one before, or {@link #AFRESH}
   */
  int numberFor(BytesRef target, int common) throws IOException {
    if (level.isRoot()) {
      return 0;
    }
    if (above == null) {
      above = new LevelSearch(level.parent());
    }
    above.openBlockFor(target, common);
    int index = above.search(target);
    return (above.block.number << KeyBlock.SHIFT) + (index < 0 ? ~index - 1 : index);
  }

  /** Opens the block that {@link #numberFor} gives, to be searched. */
  void openBlockFor(BytesRef target, int common) throws IOException {
    int number = numberFor(target, common);
    int firstShared = level.blockOf(number << KeyBlock.SHIFT).shared[0];
    if (common != AFRESH && number == searched) {
      matched = Math.min(matched, common);
    } else {
      searched = number;
      from = 0;
      matched = Math.min(matchedAbove(), firstShared);
    }
  }

  /**
   * Returns the target's index in the block, or the complement of the index of the first greater
   * key. Only a key that parts from the one before where the target does needs its bytes read.
   */
  int search(BytesRef target) throws IOException {
    int[] shared = block.shared;
    for (int index = from; index < block.count; index++) {
      if (shared[index] <= matched) {
        int order = shared[index] < matched ? 1 : compareSuffix(index, target);
        if (order >= 0) {
          from = order == 0 ? index + 1 : index;
          return order == 0 ? index : ~index;
        }
      }
    }
    from = block.count;
    return ~from;
  }

  /** Compares a key with the target, and advances {@link #matched} unless the key is greater. */
  private int compareSuffix(int index, BytesRef target) throws IOException {
    level.fetch(index);
    byte[] suffixes = block.suffixes;
    int suffixAt = block.base + block.bounds[index];
    int targetAt = target.offset + matched;
    int order = block.suffixLength(index) - (target.length - matched);
    int limit = Math.min(block.suffixLength(index), target.length - matched);
    int equal = 0;
    while (equal < limit && suffixes[suffixAt + equal] == target.bytes[targetAt + equal]) {
      equal++;
    }
    if (equal < limit) {
      order = (suffixes[suffixAt + equal] & 0xFF) - (target.bytes[targetAt + equal] & 0xFF);
    }
    matched += order <= 0 ? equal : 0;
    return order;
  }
}
