package dev.lucenecpi.search;

import dev.lucenecpi.cost.CostModel;
import dev.lucenecpi.pattern.RequiredGrams;
import dev.lucenecpi.pattern.TermPattern;
import dev.lucenecpi.store.BlockSets;
import dev.lucenecpi.store.KeyBlock;
import dev.lucenecpi.store.Partition;
import dev.lucenecpi.store.TermCursor;
import dev.lucenecpi.work.Meter;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * The key blocks of a partition that may hold a match, as its {@link BlockSets} tell.
 *
 * @lucene.internal
 */
public final class CandidateBlocks {
  /** Reading sets may take this share of what scanning the blocks would. */
  private static final double SHARE_OF_SCAN = 1.0 / 4;

  /** Of the sets of one literal, only so many are read: the smallest. */
  private static final int MOST_SETS = 16;

  /**
   * After each so many members of a long list, we ask whether the rest will spare what they cost.
   */
  private static final int BATCH = 128;

  private final long[] bits;

  private CandidateBlocks(long[] bits) {
    this.bits = bits;
  }

  /**
   * Reads no term, and leaves the cursor where it is. Returns null if the partition has no sets, or
   * the pattern no grams. Only an {@linkplain TermPattern#analysed analysed} one is sure to know
   * them.
   */
  public static @Nullable CandidateBlocks of(
      TermPattern pattern, TermCursor cursor, Partition partition, Meter meter) throws IOException {
    return of(pattern.required().grams(), cursor, new Span(partition, 0, partition.terms()), meter);
  }

  /** As above, for the blocks that a span touches. */
  static @Nullable CandidateBlocks of(
      RequiredGrams grams, TermCursor cursor, Span span, Meter meter) throws IOException {
    Partition partition = span.partition();
    if (!partition.hasSets() || grams.isNothing()) {
      return null;
    }
    FixedBitSet blocks = new FixedBitSet(partition.blockCount());
    blocks.set(span.from() >>> KeyBlock.SHIFT, ((span.to() - 1) >>> KeyBlock.SHIFT) + 1);
    CostModel costs = cursor.costs(partition);
    long deadline = meter.spent() + (long) (SHARE_OF_SCAN * costs.match(span.terms()));
    new Sieve(
            cursor.sets(partition),
            (long) costs.readSet(),
            costs.match(KeyBlock.SIZE),
            deadline,
            meter)
        .retain(grams, blocks.getBits());
    return new CandidateBlocks(blocks.getBits());
  }

  /** Whether the term at a position of the partition may match. */
  public boolean mayHold(int position) {
    int block = position >>> KeyBlock.SHIFT;
    return (bits[block / Long.SIZE] >>> block & 1) == 1;
  }

  /** Returns the first position from one on that may match, or one beyond the partition. */
  int next(int position) {
    int block = position >>> KeyBlock.SHIFT;
    for (int word = block / Long.SIZE; word < bits.length; block = ++word * Long.SIZE) {
      long ahead = bits[word] >>> block;
      if (ahead != 0) {
        return Math.max(position, (block + Long.numberOfTrailingZeros(ahead)) << KeyBlock.SHIFT);
      }
    }
    return Integer.MAX_VALUE;
  }

  /** Clears the positions of all other blocks. */
  void retainIn(FixedBitSet positions) {
    long[] words = positions.getBits();
    for (int word = 0; word < words.length; word++) {
      int first = word * Long.SIZE;
      long low = mayHold(first) ? -1L >>> KeyBlock.SIZE : 0;
      words[word] &= low | (mayHold(first + KeyBlock.SIZE) ? -1L << KeyBlock.SIZE : 0);
    }
  }

  /** The number of blocks from that of a position on. */
  int countFrom(int position) {
    int block = position >>> KeyBlock.SHIFT;
    int count = Long.bitCount(bits[block / Long.SIZE] >>> block);
    for (int word = block / Long.SIZE + 1; word < bits.length; word++) {
      count += Long.bitCount(bits[word]);
    }
    return count;
  }

  /** Narrows a bitmap of blocks. Once the meter has passed a deadline, no more choices are made. */
  private record Sieve(BlockSets sets, long setCost, double blockCost, long deadline, Meter meter) {
    /** Returns whether any block is left. */
    boolean retain(RequiredGrams required, long[] blocks) throws IOException {
      if (!retainAll(required.grams(), blocks)) {
        return false;
      }
      for (List<RequiredGrams> choice : required.choices()) {
        if (!retainAny(choice, blocks)) {
          return false;
        }
      }
      return true;
    }

    private boolean retainAll(int[] grams, long[] blocks) throws IOException {
      meter.charge((long) (CostModel.GRAM * grams.length));
      int[] numbers = new int[grams.length];
      for (int i = 0; i < grams.length; i++) {
        numbers[i] = sets.setOf(grams[i]);
      }
      Arrays.sort(numbers);
      if (numbers.length > 0 && numbers[0] == BlockSets.NONE) {
        Arrays.fill(blocks, 0);
        return false;
      }
      for (int i = numbers.length - 1; i >= Math.max(0, numbers.length - MOST_SETS); i--) {
        meter.charge(setCost);
        if (numbers[i] != BlockSets.ALL && !sets.retain(numbers[i], blocks)) {
          return false;
        }
      }
      return true;
    }

    /** Each alternative is asked only about the blocks that no earlier one has claimed. */
    private boolean retainAny(List<RequiredGrams> alternatives, long[] blocks) throws IOException {
      long[] unclaimed = blocks.clone();
      long[] claimed = new long[blocks.length];
      double keptBefore = 1;
      for (int from = 0; from < alternatives.size(); from += BATCH) {
        int to = Math.min(from + BATCH, alternatives.size());
        int before = count(unclaimed);
        long start = meter.spent();
        for (RequiredGrams alternative : alternatives.subList(from, to)) {
          System.arraycopy(unclaimed, 0, claimed, 0, blocks.length);
          if (meter.spent() > deadline
              || (retain(alternative, claimed) && !remove(claimed, unclaimed))) {
            return true;
          }
        }
        // The rest are taken to go as the better of two batches did, since one may hold a common
        // literal.
        double kept = (double) count(unclaimed) / before;
        double batches = (double) (alternatives.size() - to) / BATCH;
        double spared = kept * before * Math.pow(Math.max(kept, keptBefore), batches);
        if (batches * (meter.spent() - start) > spared * blockCost) {
          return true;
        }
        keptBefore = kept;
      }
      return remove(unclaimed, blocks);
    }

    private static int count(long[] blocks) {
      int count = 0;
      for (long word : blocks) {
        count += Long.bitCount(word);
      }
      return count;
    }

    private static boolean remove(long[] some, long[] blocks) {
      long left = 0;
      for (int word = 0; word < blocks.length; word++) {
        blocks[word] &= ~some[word];
        left |= blocks[word];
      }
      return left != 0;
    }
  }
}
