package dev.lucenecpi.store;

import dev.lucenecpi.bytes.Prefixes;
import dev.lucenecpi.bytes.Words;
import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.jspecify.annotations.Nullable;

/**
 * A cursor on one level of a partition's tree of {@link KeyBlock blocks}. The lowest level's keys
 * are the terms. Key <i>i</i> of a higher level is the separator that leads to block <i>i</i> of
 * the level below, so the tree needs no pointers.
 *
 * @lucene.internal
 */
public final class KeyLevel {
  private final FileView in;
  private final KeyBlock block = new KeyBlock();
  private final BytesRef key = new BytesRef();
  private final BytesRefBuilder lastTarget = new BytesRefBuilder();
  private byte[] keyBytes = BytesRef.EMPTY_BYTES;
  private @Nullable KeyLevel parent;
  private SuffixSource source = PlainSuffixes.INSTANCE;
  private boolean stored = true;
  private long blocksAt;
  private long offsetsAt;
  private int size;

  /** The position of the key in {@link #keyBytes}, or -1. */
  private int held;

  // Where the last search ended, from which one for a greater target goes on: in block `searched`,
  // the keys before index `from` are not above the target, and the last of them has `matched` bytes
  // of it.
  private int searched;
  private int from;
  private int matched;

  KeyLevel(FileView in) {
    this.in = in;
  }

  /** Moves to the terms of a partition. */
  void open(Partition partition, SuffixSource source) {
    this.source = source;
    this.stored = partition.suffixes() != Suffixes.WALKED;
    open(partition.blocks().at(), partition.offsetsAt(), partition.terms());
  }

  private void open(long blocksAt, long offsetsAt, int size) {
    this.blocksAt = blocksAt;
    this.offsetsAt = offsetsAt;
    this.size = size;
    block.number = -1;
    held = -1;
    searched = -1;
    if (!isRoot()) {
      int blocks = KeyBlock.blocks(size);
      parent().open(blocksAt, offsetsAt + (long) blocks * Integer.BYTES, blocks);
    }
  }

  private boolean isRoot() {
    return size <= KeyBlock.SIZE;
  }

  private KeyLevel parent() {
    if (parent == null) {
      parent = new KeyLevel(in);
    }
    return parent;
  }

  /** Returns the block of a position, with its lengths read. */
  public KeyBlock blockOf(int position) throws IOException {
    if (block.number != position >>> KeyBlock.SHIFT) {
      block.read(in, blocksAt, offsetsAt, size, position >>> KeyBlock.SHIFT, stored);
    }
    return block;
  }

  /** Makes the suffixes of the open block available, from one index to before another. */
  public void fetch(int from, int to) throws IOException {
    fetch(to - 1);
    for (int index = from; index < to && block.filled < block.bounds[to]; index++) {
      fetch(index);
    }
  }

  /** Returns the key at a position, which is valid until the next call. */
  public BytesRef keyAt(int position) throws IOException {
    if (position == held + 1) {
      return extend(position);
    }
    if (position != held) {
      assemble(position);
    }
    return key;
  }

  /** Returns the key at a position, given that the key held has the bytes that it shares. */
  public BytesRef extend(int position) throws IOException {
    int index = position & (KeyBlock.SIZE - 1);
    blockOf(position);
    return hold(position, append(index));
  }

  /** Builds a key out of the keys before it that share less and less. */
  private void assemble(int position) throws IOException {
    int first = position & -KeyBlock.SIZE;
    int[] shared = blockOf(position).shared;
    boolean buildsOnHeld = held < position && held >= first - 1 && held >= 0;
    int needed = 0;
    int missing = Integer.MAX_VALUE;
    for (int index = position - first, stop = buildsOnHeld ? held - first : -1;
        index > stop;
        index--) {
      needed |= ((shared[index] - missing) >>> 31) << index;
      missing = Math.min(missing, shared[index]);
    }
    if (missing > 0 && !buildsOnHeld) {
      borrow(parent().keyAt(block.number), missing);
    }
    int length = 0;
    for (; needed != 0; needed &= needed - 1) {
      length = append(Integer.numberOfTrailingZeros(needed));
    }
    hold(position, length);
  }

  /** Copies a key's suffix into place, and returns the key's length. */
  private int append(int index) throws IOException {
    fetch(index);
    int shared = block.shared[index];
    int length = block.suffixLength(index);
    int from = block.base + block.bounds[index];
    makeRoom(shared + length);
    if (length <= Words.SLACK) {
      Words.copyTwo(block.suffixes, from, keyBytes, shared);
    } else {
      System.arraycopy(block.suffixes, from, keyBytes, shared, length);
    }
    return shared + length;
  }

  private void fetch(int index) throws IOException {
    if (!block.has(index)) {
      source.fetch(block, index);
    }
  }

  private void makeRoom(int length) {
    if (keyBytes.length < length + Words.SLACK) {
      keyBytes = Arrays.copyOf(keyBytes, 2 * length + Words.SLACK);
    }
  }

  private BytesRef hold(int position, int length) {
    held = position;
    if (key.bytes != keyBytes) {
      key.bytes = keyBytes;
    }
    key.offset = 0;
    key.length = length;
    return key;
  }

  /** Returns the position of a key, which is then held, or a negative number. */
  int find(BytesRef sought) throws IOException {
    BytesRef target = aimAt(sought);
    WalkingSearch walks = source.walkingSearch();
    int index = walks == null ? search(target) : walks.find(block, target, matchedAbove());
    if (index < 0) {
      return -1;
    }
    borrow(target, target.length);
    hold((block.number << KeyBlock.SHIFT) + index, target.length);
    return held;
  }

  /** Returns the position of the least key that is not below a target, which is then held. */
  int ceiling(BytesRef sought) throws IOException {
    BytesRef target = aimAt(sought);
    WalkingSearch walks = block.hasBranches ? source.walkingSearch() : null;
    int index = walks != null ? walks.search(block, target, matchedAbove()) : search(target);
    int position = (block.number << KeyBlock.SHIFT) + (index < 0 ? ~index : index);
    if (position < size) {
      // The target lies between this key and the one before, so it has what those two share.
      borrow(target, blockOf(position).shared[position & (KeyBlock.SIZE - 1)]);
      extend(position);
    }
    return position;
  }

  /** How much of the target the separator of its block has. */
  private int matchedAbove() {
    return parent == null || isRoot() ? 0 : parent.matched;
  }

  /** Returns where in the file a target's block is, having read only the levels above it. */
  Partition.Extent blockFor(BytesRef target) throws IOException {
    int common = remember(target);
    searched = -1;
    int number = numberFor(lastTarget.get(), common);
    long offsets = in.random().readLong(offsetsAt + (long) number * Integer.BYTES);
    return new Partition.Extent(blocksAt + (int) offsets, (int) (offsets >>> 32) - (int) offsets);
  }

  /** Returns the number of a target's block, which is that of the last separator not above it. */
  private int numberFor(BytesRef target, int common) throws IOException {
    if (isRoot()) {
      return 0;
    }
    KeyLevel above = parent();
    above.openBlockFor(target, common);
    int index = above.search(target);
    return (above.block.number << KeyBlock.SHIFT) + (index < 0 ? ~index - 1 : index);
  }

  private void borrow(BytesRef target, int length) {
    held = -1;
    makeRoom(length);
    System.arraycopy(target.bytes, 0, keyBytes, 0, length);
  }

  /** Opens the block for a target, and returns a copy of it, since it may be the key held. */
  private BytesRef aimAt(BytesRef target) throws IOException {
    int common = remember(target);
    if (common == target.length) {
      // The same again: the last search may have gone past it.
      searched = -1;
    }
    openBlockFor(lastTarget.get(), common);
    return lastTarget.get();
  }

  /** Copies a target, and returns what it shares with the one before, or -1 if it is the lesser. */
  private int remember(BytesRef target) {
    BytesRef last = lastTarget.get();
    int common = Prefixes.shared(last, target);
    boolean ascends =
        common == last.length
            || (common < target.length
                && Byte.compareUnsigned(last.bytes[common], target.bytes[target.offset + common])
                    < 0);
    lastTarget.copyBytes(target);
    return ascends ? common : -1;
  }

  /**
   * Opens a target's block, and sets {@link #from} and {@link #matched} for searching it.
   *
   * @param common what the target shares with the one before, or -1 if it is the lesser
   */
  private void openBlockFor(BytesRef target, int common) throws IOException {
    int number = numberFor(target, common);
    int firstShared = blockOf(number << KeyBlock.SHIFT).shared[0];
    if (common >= 0 && number == searched) {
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
  private int search(BytesRef target) throws IOException {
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
    fetch(index);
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
