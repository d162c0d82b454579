package dev.lucenecpi.store;

import dev.lucenecpi.bytes.Words;
import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.util.BytesRef;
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
  final KeyBlock block = new KeyBlock();
  private final BytesRef key = new BytesRef();
  private byte[] keyBytes = BytesRef.EMPTY_BYTES;
  private @Nullable KeyLevel parent;
  private SuffixSource source = PlainSuffixes.INSTANCE;
  private boolean stored = true;
  private long blocksAt;
  private long offsetsAt;
  private int size;

  /** The position of the key in {@link #keyBytes}, or -1. */
  private int held;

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
    if (!isRoot()) {
      int blocks = KeyBlock.blocks(size);
      parent().open(blocksAt, offsetsAt + (long) blocks * Integer.BYTES, blocks);
    }
  }

  boolean isRoot() {
    return size <= KeyBlock.SIZE;
  }

  KeyLevel parent() {
    if (parent == null) {
      parent = new KeyLevel(in);
    }
    return parent;
  }

  int size() {
    return size;
  }

  /** Returns where in the file a block is. */
  Partition.Extent extentOf(int number) throws IOException {
    long offsets = in.random().readLong(offsetsAt + (long) number * Integer.BYTES);
    return new Partition.Extent(blocksAt + (int) offsets, (int) (offsets >>> 32) - (int) offsets);
  }

  /**
   * Returns what the first term of any block but the first shares with the term before. Its
   * separator is one byte longer than that, so the block itself is not read.
   */
  public int sharedAtBlockStart(int position) throws IOException {
    int number = position >>> KeyBlock.SHIFT;
    return parent().blockOf(number).keyLength(number & (KeyBlock.SIZE - 1)) - 1;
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

  void fetch(int index) throws IOException {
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

  /** Holds the key at an index of the open block, given its bytes. Returns its position. */
  int adopt(int index, BytesRef bytes) {
    borrow(bytes, bytes.length);
    hold((block.number << KeyBlock.SHIFT) + index, bytes.length);
    return held;
  }

  /** Holds the key at a position, given a string that has the bytes that it shares. */
  void extendFrom(BytesRef neighbour, int position) throws IOException {
    borrow(neighbour, blockOf(position).shared[position & (KeyBlock.SIZE - 1)]);
    extend(position);
  }

  private void borrow(BytesRef source, int length) {
    held = -1;
    makeRoom(length);
    System.arraycopy(source.bytes, 0, keyBytes, 0, length);
  }
}
