package dev.lucenecpi.store;

import java.io.IOException;
import org.apache.lucene.util.BytesRef;

/** Looks a target up in a partition. It compares as it goes, and decodes no more than that. */
final class TermSeeker {
  /** A suffix seldom agrees with a target for more bytes, unless it goes on to its end. */
  private static final int FIRST_COMPARED = 8;

  private static final int GROWTH = 16;

  /** From {@link #findNearby}: no position, and no complement of one. */
  static final int ELSEWHERE = Integer.MIN_VALUE;

  private final PartitionCursor terms;
  private final Sought sought;
  private final KeyBuffer scratch = new KeyBuffer();

  /** How many bytes of the target the last key that is not above it has. */
  private int matched;

  TermSeeker(PartitionCursor terms, Sought sought) {
    this.sought = sought;
    this.terms = terms;
  }

  /** Returns the number of a target's block, which is that of the last separator not above it. */
  int blockFor() throws IOException {
    Separators tree = terms.separators();
    matched = 0;
    int key = 0;
    for (int level = tree.levels(); level > 0; level--) {
      key <<= KeyBlock.SHIFT;
      int end = Math.min(key + KeyBlock.SIZE, tree.size(level));
      do {
        key = tree.seek(level, key + 1, end, matched, label());
      } while (key < end && isAtMost(tree, tree.entry(level, key)));
      key--;
    }
    return key;
  }

  private boolean isAtMost(Separators tree, long entry) throws IOException {
    if (!Separators.branchesAt(entry, matched, label())) {
      return false;
    }
    int end = tree.read(entry, scratch);
    return compare(end, sought.agreement(scratch.bytes, end, matched)) <= 0;
  }

  /** Returns the position of a term, which is then held, or -1. Follows {@link #blockFor}. */
  int rank(int number) throws IOException {
    KeyBlock block = terms.block(number);
    WalkingSearch walks = block.source().walkingSearch();
    int index = walks == null ? search(block) : walks.find(block, sought.get(), matched);
    return index < 0 ? -1 : adopt(number, index);
  }

  /**
   * Returns a target's position, or the complement of that of the least term above it. That term is
   * then held.
   */
  int find() throws IOException {
    int number = blockFor();
    KeyBlock block = terms.block(number);
    WalkingSearch walks = block.isFlagged() ? block.source().walkingSearch() : null;
    int index = walks == null ? search(block) : walks.search(block, sought.get(), matched);
    return hold(block, index);
  }

  /**
   * As {@link #find}, for a target that lies after the held term in the same block, as sorted keys
   * do. Any other is {@link #ELSEWHERE}.
   */
  int findNearby() throws IOException {
    KeyBlock block = terms.blockAtHeld();
    if (block == null || block.source().walkingSearch() != null) {
      return ELSEWHERE;
    }
    BytesRef held = terms.held();
    matched = sought.agreement(held.bytes, held.length, 0);
    if (sought.compareAt(held.bytes, held.length, matched) >= 0) {
      return ELSEWHERE;
    }
    int index = searchOn(block);
    return index == ~block.count() ? ELSEWHERE : hold(block, index);
  }

  private int hold(KeyBlock block, int index) throws IOException {
    int number = block.number();
    if (index >= 0) {
      return adopt(number, index);
    }
    int above = (number << KeyBlock.SHIFT) + ~index;
    if (above < terms.partition().terms()) {
      if (~index == KeyBlock.SIZE) {
        terms.block(number + 1).seek(Integer.MAX_VALUE, 0);
      }
      // The target lies between this term and the one before, so it has what those two share.
      terms.adoptCurrent(sought.get());
    }
    return ~above;
  }

  private int adopt(int number, int index) {
    int position = (number << KeyBlock.SHIFT) + index;
    terms.adopt(position, sought.get());
    return position;
  }

  private int search(KeyBlock block) throws IOException {
    matched = Math.min(matched, block.firstShared());
    return searchOn(block);
  }

  /** Only a key that parts from the one before where the target does needs its bytes read. */
  private int searchOn(KeyBlock block) throws IOException {
    while (block.seek(matched, label())) {
      int order = block.shared() < matched ? 1 : compareCurrent(block);
      if (order >= 0) {
        return order == 0 ? block.index() : ~block.index();
      }
    }
    return ~block.count();
  }

  private int compareCurrent(KeyBlock block) throws IOException {
    for (int wanted = FIRST_COMPARED; ; wanted *= GROWTH) {
      int end = block.read(scratch, wanted);
      int common = sought.agreement(scratch.bytes, end, matched);
      if (common < end || end < matched + wanted) {
        return compare(end, common);
      }
    }
  }

  /** Compares the key in the scratch buffer, and advances {@link #matched} unless it is greater. */
  private int compare(int end, int common) {
    int order = sought.compareAt(scratch.bytes, end, common);
    matched = order <= 0 ? common : matched;
    return order;
  }

  /** At the target's end, every longer key is to be looked at. */
  private int label() {
    return sought.label(matched);
  }
}
