package dev.lucenecpi.succinct;

import java.io.IOException;
import org.apache.lucene.util.ArrayUtil;

/**
 * Finds the step of every position of a block at once, without rank, by sending all positions down
 * the levels together. Each travels as {@code node << 16 | position}.
 */
final class BlockDecoder {
  private int[] chunks = new int[0];
  private int[] current = new int[0];
  private int[] children = new int[0];

  void decode(WaveletBlock block, int length, int[] steps, int offset) throws IOException {
    if (block.levels() == 0) {
      int first = block.step(0);
      for (int i = 0; i < length; i++) {
        steps[offset + i] = first + i;
      }
      return;
    }
    prepare(block, length);
    int start = 0;
    int nodes = 1;
    int firstLeaf = 0;
    for (int depth = 0; depth < block.levels(); depth++) {
      long level = block.readLevel(depth);
      int next = WaveletBlock.nextNodes(level);
      int onesBefore = WaveletBlock.zeroShift(level) - length;
      int zeros = WaveletBlock.oneShift(level) + onesBefore - (start + length);
      sendDown(start, length, zeros, nodes);
      start += length;
      // Leaves come last among the children; what is left is the next level.
      while (length > 0 && children[length - 1] >>> 16 >= next) {
        int child = children[length - 1] >>> 16;
        int origin = block.readLeaf(firstLeaf + child - next);
        for (; length > 0 && children[length - 1] >>> 16 == child; length--) {
          steps[offset + (children[length - 1] & 0xFFFF)] =
              LfSteps.plus(origin, start + length - 1);
        }
      }
      firstLeaf += 2 * nodes - next;
      nodes = next;
      int[] spare = current;
      current = children;
      children = spare;
    }
  }

  private void prepare(WaveletBlock block, int length) throws IOException {
    chunks = block.expand(chunks);
    current = ArrayUtil.grow(current, length);
    children = ArrayUtil.grow(children, length);

    for (int i = 0; i < length; i++) {
      current[i] = i;
    }
  }

  /** Splits a level stably by its bits, which begin at {@code start}. */
  private void sendDown(int start, int length, int zeros, int nodes) {
    int[] from = current;
    int[] to = children;
    int toOneChild = nodes << 16;
    int zero = 0;
    int one = zeros;
    for (int i = 0; i < length; ) {
      int chunk = chunks[(start + i) >>> RunBits.CHUNK_SHIFT];
      int skipped = (start + i) & 31;
      int end = Math.min(length, i + 32 - skipped);
      if (chunk == 0) {
        System.arraycopy(from, i, to, zero, end - i);
        zero += end - i;
        i = end;
      } else if (chunk == -1) {
        for (; i < end; i++) {
          to[one++] = from[i] + toOneChild;
        }
      } else {
        for (chunk >>>= skipped; i < end; i++, chunk >>>= 1) {
          int isOne = -(chunk & 1);
          to[zero ^ ((zero ^ one) & isOne)] = from[i] + (toOneChild & isOne);
          one -= isOne;
          zero += 1 + isOne;
        }
      }
    }
  }
}
