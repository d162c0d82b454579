package dev.lucenecpi.succinct;

import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.util.ArrayUtil;

/** Writes the blocks of one sequence, in order, as {@link WaveletBlock} reads them. */
final class WaveletBlockWriter {
  private static final int SYMBOL_BITS = 9;
  private static final int SYMBOL_MASK = (1 << SYMBOL_BITS) - 1;

  /** A run of one symbol goes down the levels as one int: its path, above its length less one. */
  private static final int RUN_BITS = 5;

  private static final int RUN_MASK = (1 << RUN_BITS) - 1;

  private final int[] sortedPositions;
  private final int spareBytes;
  private final int[] counts = new int[LfSteps.ALPHABET_SIZE];
  private final int[] paths = new int[LfSteps.ALPHABET_SIZE];
  private final int[] origins = new int[LfSteps.ALPHABET_SIZE];
  private final int[] nodeCounts = new int[WaveletBlock.MAX_LEVELS + 1];
  private int[] current = new int[0];
  private int[] ones = new int[0];
  private int[] chunks = new int[0];
  private int runs;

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
    findRuns(steps, from, length);
    int[] leaves = countSymbols(length);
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
    for (int i = 0; i < runs; i++) {
      current[i] = (paths[current[i] >>> RUN_BITS] << RUN_BITS) | (current[i] & RUN_MASK);
    }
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

  /** Lists the runs with their symbols for paths. None goes past a multiple of 32. */
  private void findRuns(int[] steps, int from, int length) {
    current = ArrayUtil.growNoCopy(current, length);
    ones = ArrayUtil.growNoCopy(ones, length);
    runs = 0;
    for (int start = 0; start < length; start += RUN_MASK + 1) {
      int last = from + Math.min(length - 1, start + RUN_MASK);
      int run = LfSteps.symbol(steps[from + start]) << RUN_BITS;
      int count = runs;
      for (int i = from + start; i < last; i++) {
        current[count] = run;
        int next = LfSteps.symbol(steps[i + 1]) << RUN_BITS;
        int goesOn = ((next ^ run) - (RUN_MASK + 1)) >> 31;
        count += 1 + goesOn;
        run = next | ((run + 1) & RUN_MASK & goesOn);
      }
      current[count] = run;
      runs = count + 1;
    }
  }

  /** Returns the block's symbols, the most frequent first. */
  private int[] countSymbols(int length) {
    Arrays.fill(counts, 0);
    for (int i = 0; i < runs; i++) {
      counts[current[i] >>> RUN_BITS] += (current[i] & RUN_MASK) + 1;
    }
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
      int zeros = sendDown(start);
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
      // Leaves come last, and have only the leading one of their paths left.
      while (runs > 0 && current[runs - 1] >>> RUN_BITS == 1) {
        runs--;
      }
    }
  }

  /** Records the next bit of each path, splits the runs stably by it, and counts the zeros. */
  private int sendDown(int start) {
    int[] level = current;
    int zeroRuns = 0;
    int zeros = 0;
    int bit = start;
    long pending = chunks[start >>> RunBits.CHUNK_SHIFT];
    for (int i = 0; i < runs; i++) {
      int run = level[i];
      int length = (run & RUN_MASK) + 1;
      int isOne = -((run >>> RUN_BITS) & 1);
      int shorter = ((run >>> 1) & ~RUN_MASK) | (run & RUN_MASK);
      level[zeroRuns] = shorter;
      ones[i - zeroRuns] = shorter;
      zeroRuns += 1 + isOne;
      zeros += length & ~isOne;
      pending |= (((1L << length) - 1) & isOne) << (bit & 31);
      chunks[bit >>> RunBits.CHUNK_SHIFT] = (int) pending;
      pending >>>= ((bit & 31) + length) & 32;
      bit += length;
    }
    chunks[bit >>> RunBits.CHUNK_SHIFT] = (int) pending;
    System.arraycopy(ones, 0, level, zeroRuns, runs - zeroRuns);
    return zeros;
  }
}
