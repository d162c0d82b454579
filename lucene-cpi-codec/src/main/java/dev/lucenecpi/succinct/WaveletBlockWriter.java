package dev.lucenecpi.succinct;

import dev.lucenecpi.bytes.Words;
import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.util.ArrayUtil;

/** Writes the blocks of one sequence, in order, as {@link WaveletBlock} reads them. */
final class WaveletBlockWriter {
  private static final int SYMBOL_BITS = 9;
  private static final int SYMBOL_MASK = (1 << SYMBOL_BITS) - 1;

  private final int[] sortedPositions;
  private final int spareBytes;
  private final int[] paths = new int[LfSteps.ALPHABET_SIZE];
  private final int[] origins = new int[LfSteps.ALPHABET_SIZE];
  private final int[] nodeCounts = new int[WaveletBlock.MAX_LEVELS + 1];
  private final SymbolCounter counter = new SymbolCounter();
  private final RadixSorter sorter = new RadixSorter();

  /** Eight bits of the path of each symbol on this level, in the level's order. */
  private byte[] current = new byte[0];

  private byte[] ones = new byte[0];

  /** The bits of this level. */
  private byte[] masks = new byte[0];

  private int[] counts = new int[0];
  private int[] chunks = new int[0];

  /** Takes, and advances block by block, the sorted position of each symbol's next occurrence. */
  WaveletBlockWriter(int[] sortedPositions, int spareBytes) {
    this.spareBytes = spareBytes;
    this.sortedPositions = sortedPositions;
  }

  /** Whether the block written last holds a symbol. */
  boolean holds(int symbol) {
    return counts[symbol] > 0;
  }

  /** Writes a block and returns its shape. */
  int write(int[] steps, int from, int length, DataOutput out) throws IOException {
    int[] leaves = countSymbols(steps, from, length);
    int[] depths = huffmanDepths(leaves);
    int levels = depths[depths.length - 1];
    int bitCount = assignPaths(leaves, depths);
    if (levels == 0) {
      out.writeInt(LfSteps.of(leaves[0], sortedPositions[leaves[0]]));
      sortedPositions[leaves[0]] += length;
      return WaveletBlock.shape(0, 1, 0, 0);
    }
    chunks = ArrayUtil.growNoCopy(chunks, RunBitsWriter.capacity(bitCount));
    Arrays.fill(chunks, 0);
    loadPaths(steps, from, length);
    writeLevels(leaves, depths, length, out);
    for (int symbol : leaves) {
      out.writeInt(LfSteps.of(symbol, sortedPositions[symbol] - origins[symbol]));
      sortedPositions[symbol] += counts[symbol];
    }
    int pairs = PlainBits.pairs(bitCount);
    if (PlainBits.bytes(pairs) <= RunBitsWriter.bytes(chunks, bitCount) + spareBytes) {
      PlainBits.write(chunks, pairs, out);
      return WaveletBlock.shape(levels, leaves.length, 0, pairs);
    }
    int samples = RunBitsWriter.write(chunks, bitCount, out);
    return WaveletBlock.shape(levels, leaves.length, RunBitsWriter.groups(bitCount), samples);
  }

  /** Returns the block's symbols, the most frequent first. */
  private int[] countSymbols(int[] steps, int from, int length) {
    counts = counter.count(steps, from, from + length);
    int[] keys = new int[LfSteps.ALPHABET_SIZE];
    int distinct = 0;
    for (int symbol = 0; symbol < counts.length; symbol++) {
      if (counts[symbol] > 0) {
        keys[distinct++] = ((length - counts[symbol]) << SYMBOL_BITS) | symbol;
      }
    }
    Arrays.sort(keys, 0, distinct);
    int[] leaves = new int[distinct];
    Arrays.setAll(leaves, i -> keys[i] & SYMBOL_MASK);
    return leaves;
  }

  /** Huffman's algorithm on two queues: the leaves, and the nodes in the order they were made. */
  private int[] huffmanDepths(int[] leaves) {
    int size = leaves.length;
    int[] weights = new int[2 * size - 1];
    int[] parents = new int[2 * size - 1];
    for (int i = 0; i < size; i++) {
      weights[i] = counts[leaves[i]];
    }
    int leaf = size - 1;
    int node = size;
    for (int made = size; made < weights.length; made++) {
      for (int child = 0; child < 2; child++) {
        boolean takeLeaf = leaf >= 0 && (node == made || weights[leaf] <= weights[node]);
        int lightest = takeLeaf ? leaf-- : node++;
        weights[made] += weights[lightest];
        parents[lightest] = made;
      }
    }
    int[] depths = new int[weights.length];
    for (int i = weights.length - 2; i >= 0; i--) {
      depths[i] = depths[parents[i]] + 1;
    }
    return Arrays.copyOf(depths, size);
  }

  /** Gives each level's last children to its leaves, and returns the block's number of bits. */
  private int assignPaths(int[] leaves, int[] depths) {
    int bitCount = 0;
    nodeCounts[0] = 1;
    for (int depth = 0, leaf = 0; depth < depths[depths.length - 1]; depth++) {
      int end = leaf;
      while (end < leaves.length && depths[end] == depth + 1) {
        end++;
      }
      nodeCounts[depth + 1] = 2 * nodeCounts[depth] - (end - leaf);
      for (int child = nodeCounts[depth + 1]; leaf < end; child++, leaf++) {
        paths[leaves[leaf]] = WaveletBlock.pathTo(nodeCounts, depth, child);
        bitCount += counts[leaves[leaf]] * (depth + 1);
      }
    }
    return bitCount;
  }

  /** Fills in the bits and where each leaf begins, and writes the table of levels. */
  private void writeLevels(int[] leaves, int[] depths, int length, DataOutput out)
      throws IOException {
    int start = 0;
    int onesBefore = 0;
    for (int depth = 0, leaf = 0; length > 0; depth++) {
      if (depth > 0 && depth % Byte.SIZE == 0) {
        reloadPaths(length);
      }
      int zeros = sendDown(length, depth % Byte.SIZE);
      appendBits(start, length);
      start += length;
      long level =
          WaveletBlock.level(
              length + onesBefore, start + zeros - onesBefore, nodeCounts[depth + 1]);
      out.writeInt((int) level);
      out.writeShort((short) (level >>> 32));
      onesBefore += length - zeros;
      int firstLeaf = leaf;
      while (leaf < leaves.length && depths[leaf] == depth + 1) {
        leaf++;
      }
      for (int i = leaf - 1; i >= firstLeaf; i--) {
        length -= counts[leaves[i]];
        origins[leaves[i]] = start + length;
      }
    }
  }

  /** Takes up the first byte of each path, and sets the longer paths aside. */
  private void loadPaths(int[] steps, int from, int length) {
    current = ArrayUtil.growNoCopy(current, length + Long.BYTES);
    ones = ArrayUtil.growNoCopy(ones, current.length);
    masks = ArrayUtil.growNoCopy(masks, length / Byte.SIZE + Long.BYTES);
    long[] longer = sorter.buffer(length);
    for (int i = 0, count = 0; i < length; i++) {
      count = load(paths[LfSteps.symbol(steps[from + i])], i, longer, count);
    }
  }

  /**
   * Takes up the next byte of the paths set aside. The levels so far have sorted them by the last.
   */
  private void reloadPaths(int length) {
    long[] longer = sorter.sort(length, Long.SIZE - Byte.SIZE, Byte.SIZE);
    for (int i = 0, count = 0; i < length; i++) {
      count = load((int) longer[i], i, longer, count);
    }
  }

  /** A path ends below its leading one. */
  private int load(int path, int index, long[] longer, int count) {
    current[index] = (byte) path;
    if (path >>> Byte.SIZE > 1) {
      longer[count++] = Long.rotateRight(path, Byte.SIZE);
    }
    return count;
  }

  /** Records one bit of each path, splits the paths stably by it, and counts the zeros. */
  private int sendDown(int length, int bit) {
    Words.put(current, length, 0);
    int oneCount = 0;
    for (int i = 0; i < length; i += Long.BYTES) {
      long word = Words.get(current, i);
      int mask = Lanes.withBit(word, bit);
      Words.put(masks, i / Long.BYTES, mask);
      Words.put(current, i - oneCount, Lanes.compress(word, mask ^ 0xFF));
      Words.put(ones, oneCount, Lanes.compress(word, mask));
      oneCount += Integer.bitCount(mask);
    }
    System.arraycopy(ones, 0, current, length - oneCount, oneCount);
    return length - oneCount;
  }

  /** Puts the bits that were recorded last after those of the levels above. */
  private void appendBits(int start, int length) {
    for (int i = 0; i < length; i += Integer.SIZE) {
      long bits = (Words.get(masks, i / Byte.SIZE) & 0xFFFFFFFFL) << (start % Integer.SIZE);
      int chunk = (start + i) >>> RunBits.CHUNK_SHIFT;
      chunks[chunk] |= (int) bits;
      chunks[chunk + 1] = (int) (bits >>> Integer.SIZE);
    }
  }
}
