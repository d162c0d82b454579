package dev.lucenecpi.succinct;

import java.io.IOException;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.store.RandomAccessInput;
import org.apache.lucene.util.ArrayUtil;

/**
 * A cursor on one block of a sequence, kept as a Huffman-shaped wavelet matrix (Claude, Navarro and
 * Ordóñez, 2015) over the block's own symbols.
 *
 * <p>A level with <i>n</i> nodes has 2<i>n</i> children: node <i>i</i> leads to child <i>i</i> on a
 * zero and to child <i>n + i</i> on a one. The first children are the next level's nodes and the
 * rest are leaves, so the shape costs one count for each level and nothing for each node.
 *
 * <pre>
 * levels  6 bytes each: 20 bits zero shift, 20 bits one shift, 8 bits nodes in the next level
 * leaves  an int each: the {@link LfSteps step} from which a position in that leaf is counted
 * bits    all levels, end to end, as {@link RunBits} or {@link PlainBits}
 * </pre>
 *
 * The counts of these parts are the block's <i>shape</i>, which its owner keeps.
 */
final class WaveletBlock {
  static final int LEVEL_BYTES = 6;
  static final int MAX_LEVELS = 31;

  private static final int CACHE_LINE_BYTES = 64;
  private static final int PREFETCHED_BYTES = 2048;

  private final RandomAccessInput in;
  private final RunBits runs;
  private final int[] nodeCounts = new int[MAX_LEVELS + 1];
  private long levelsAt;
  private long leavesAt;
  private long bitsAt;
  private int shape;

  /** Keeps the compiler from dropping the reads of {@link #prefetch}. */
  @SuppressWarnings("UnusedVariable")
  private int prefetched;

  WaveletBlock(RandomAccessInput in) {
    this.in = in;
    this.runs = new RunBits(in);
  }

  /**
   * From the low end: 5 bits levels, 9 bits leaves, 7 bits groups, 11 bits samples. Plain bits have
   * no groups, and a sample for each pair.
   */
  static int shape(int levels, int leaves, int groups, int samples) {
    return levels | (leaves << 5) | (groups << 14) | (samples << 21);
  }

  static long level(int zeroShift, int oneShift, int nextNodes) {
    return zeroShift | ((long) oneShift << 20) | ((long) nextNodes << 40);
  }

  static int zeroShift(long level) {
    return (int) level & 0xFFFFF;
  }

  static int oneShift(long level) {
    return (int) (level >>> 20) & 0xFFFFF;
  }

  static int nextNodes(long level) {
    return (int) (level >>> 40) & 0xFF;
  }

  void open(long at, int shape) {
    this.shape = shape;
    levelsAt = at;
    leavesAt = at + (long) levels() * LEVEL_BYTES;
    bitsAt = leavesAt + (long) leaves() * Integer.BYTES;
    runs.open(bitsAt, groups(), samples());
  }

  /**
   * Reads a byte of each cache line at the front of the block. Those misses overlap, where a
   * descent would meet them one after another. Deep levels, which few descents reach, are left.
   */
  void prefetch() throws IOException {
    long last = isPlain() ? bitsAt + PlainBits.bytes(samples()) : runs.lastSampledAt();
    long end = Math.min(levelsAt + PREFETCHED_BYTES, last);
    int sum = 0;
    for (long at = levelsAt; at < end; at += CACHE_LINE_BYTES) {
      sum += in.readByte(at);
    }
    prefetched = sum;
  }

  int levels() {
    return shape & MAX_LEVELS;
  }

  private int leaves() {
    return (shape >>> 5) & 511;
  }

  private int groups() {
    return (shape >>> 14) & 127;
  }

  private int samples() {
    return shape >>> 21;
  }

  private boolean isPlain() {
    return groups() == 0;
  }

  private int rankAndBit(int position) throws IOException {
    return isPlain() ? PlainBits.rankAndBit(in, bitsAt, position) : runs.rankAndBit(position);
  }

  /** Returns the bits, 32 in each int, in an array that is used again if it is large enough. */
  int[] expand(int[] chunks) throws IOException {
    chunks = ArrayUtil.grow(chunks, isPlain() ? PlainBits.chunks(samples()) : groups() * 32);
    if (isPlain()) {
      PlainBits.expand(in, bitsAt, samples(), chunks);
    } else {
      runs.expand(groups(), chunks);
    }
    return chunks;
  }

  long readLevel(int depth) throws IOException {
    return in.readLong(levelsAt + (long) depth * LEVEL_BYTES);
  }

  int readLeaf(int leaf) throws IOException {
    return in.readInt(leavesAt + (long) leaf * Integer.BYTES);
  }

  /** Returns the step of the symbol at a position. */
  int step(int position) throws IOException {
    return levels() == 0 ? LfSteps.plus(readLeaf(0), position) : descend(0, 1, 0, 0, position);
  }

  private int descend(int depth, int nodes, int firstLeaf, int node, int position)
      throws IOException {
    for (int levels = levels(); depth < levels; depth++) {
      long level = readLevel(depth);
      int rankAndBit = rankAndBit(position);
      int bit = rankAndBit & 1;
      int next = nextNodes(level);
      position = follow(level, position, rankAndBit >>> 1, bit);
      node += nodes & -bit;
      if (node >= next) {
        return LfSteps.plus(readLeaf(firstLeaf + node - next), position);
      }
      firstLeaf += 2 * nodes - next;
      nodes = next;
    }
    throw damaged();
  }

  /** Maps a position, with {@code ones} before it, into the child for a bit. */
  private static int follow(long level, int position, int ones, int bit) {
    int onZero = zeroShift(level) + position - ones;
    int onOne = oneShift(level) + ones;
    return onZero ^ ((onZero ^ onOne) & -bit);
  }

  /**
   * Returns the {@link Ranges range} that a symbol's occurrences at {@code [from, to)} sort into.
   * Its ends hold even if it is empty. The symbol must occur in the block.
   */
  long rank(int symbol, int from, int to) throws IOException {
    int leaf = 0;
    while (LfSteps.symbol(readLeaf(leaf)) != symbol) {
      if (++leaf >= leaves()) {
        throw damaged();
      }
    }
    for (int depth = 0, path = levels() > 0 ? pathTo(leaf) : 1; path > 1; path >>>= 1) {
      long level = readLevel(depth++);
      int next = follow(level, from, rankAndBit(from) >>> 1, path & 1);
      to = to == from ? next : follow(level, to, rankAndBit(to) >>> 1, path & 1);
      from = next;
    }
    int base = readLeaf(leaf);
    return Ranges.unchecked(LfSteps.position(base + from), LfSteps.position(base + to));
  }

  /** Returns a leaf's bits, the root's lowest, under a leading one. */
  private int pathTo(int leaf) throws IOException {
    int nodes = 1;
    for (int depth = 0; depth < levels(); depth++) {
      nodeCounts[depth] = nodes;
      int next = nextNodes(readLevel(depth));
      if (leaf < 2 * nodes - next) {
        return pathTo(nodeCounts, depth, next + leaf);
      }
      leaf -= 2 * nodes - next;
      nodes = next;
    }
    throw damaged();
  }

  /** Returns the bits that lead to a child of the level at {@code depth}, under a leading one. */
  static int pathTo(int[] nodeCounts, int depth, int child) {
    int path = 1;
    for (; depth >= 0; depth--) {
      int bit = (nodeCounts[depth] - 1 - child) >>> 31;
      child -= nodeCounts[depth] & -bit;
      path = (path << 1) | bit;
    }
    return path;
  }

  /** Pushes, for each symbol in a range of positions, its first step there and its count. */
  void split(int from, int to, IntStack out) throws IOException {
    if (levels() == 0) {
      out.push(step(from), to - from);
    } else {
      split(0, 1, 0, 0, from, to - from, out);
    }
  }

  private void split(
      int depth, int nodes, int firstLeaf, int node, int from, int count, IntStack out)
      throws IOException {
    if (count == 1) {
      out.push(descend(depth, nodes, firstLeaf, node, from), 1);
      return;
    }
    long level = readLevel(depth);
    int next = nextNodes(level);
    int onesBefore = rankAndBit(from) >>> 1;
    int ones = (rankAndBit(from + count) >>> 1) - onesBefore;
    if (ones < 0 || ones > count || depth >= levels()) {
      throw damaged();
    }
    for (int bit = 0; bit < 2; bit++) {
      int childCount = bit == 0 ? count - ones : ones;
      if (childCount > 0) {
        int child = node + (nodes & -bit);
        int childFrom = follow(level, from, onesBefore, bit);
        if (child >= next) {
          out.push(LfSteps.plus(readLeaf(firstLeaf + child - next), childFrom), childCount);
        } else {
          split(depth + 1, next, firstLeaf + 2 * nodes - next, child, childFrom, childCount, out);
        }
      }
    }
  }

  private CorruptIndexException damaged() {
    return new CorruptIndexException("malformed rank block at " + levelsAt, in.toString());
  }
}
