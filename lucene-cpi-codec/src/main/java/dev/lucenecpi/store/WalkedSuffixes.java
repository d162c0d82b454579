package dev.lucenecpi.store;

import dev.lucenecpi.cost.CostModel;
import dev.lucenecpi.heap.Budget;
import dev.lucenecpi.heap.DecodingHeap;
import dev.lucenecpi.heap.Leases;
import dev.lucenecpi.permuterm.Permuterm;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Suffixes that are extracted from the permuterm index. Each is walked on its own until the walks
 * have cost what decoding the transform would. Then a window of them is decoded: the whole
 * partition, unless the heap that readers share is short.
 */
final class WalkedSuffixes extends BufferedSuffixes {

  private final FileView in;
  private final PartitionCursor owner;
  private final WalkingSearch search = new WalkingSearch(this);
  private final Leases.Lease<SuffixWindow> lease = new Leases.Lease<>();
  private long firstOrdinal = -1;
  private boolean leasing;

  /** What decoding costs, in steps. */
  private long decodingSteps;

  /** The steps that a window spares count too, so one that has paid is followed by the next. */
  private long stepsUntilDecoding;

  WalkedSuffixes(FileView in, PartitionCursor owner) {
    this.in = in;
    this.owner = owner;
  }

  @Override
  boolean holdsAll() {
    return true;
  }

  @Override
  void expect(Partition partition, double share) {
    CostModel costs = partition.costs(in.isPaged());
    if (firstOrdinal != partition.firstOrdinal()) {
      firstOrdinal = partition.firstOrdinal();
      release();
      decodingSteps = (long) (costs.decoding() / costs.lfStep());
      stepsUntilDecoding = decodingSteps;
    }
    if (costs.decoding() < share * partition.suffixBytes() * costs.lfStep()) {
      stepsUntilDecoding = 0;
    }
  }

  @Override
  void release() {
    if (leasing) {
      DecodingHeap.TERMS.release(lease);
      leasing = false;
    }
  }

  @Override
  int firstByte(KeyBlock block, int index, int from, boolean needed) throws IOException {
    return block.isFlagged() && index > 0
        ? branch(block, index)
        : super.firstByte(block, index, from, needed);
  }

  /** The first byte of any suffix but the first, in a flagged block. */
  static int branch(KeyBlock block, int index) throws IOException {
    return block.bodyByte(index - 1);
  }

  /** Returns the permuterm index, to a caller who will take about so many steps in it. */
  Permuterm walk(int steps) throws IOException {
    stepsUntilDecoding -= steps;
    return owner.permuterm();
  }

  @Override
  void decode(KeyBlock block, int wanted) throws IOException {
    int[] bounds = buffer.bounds;
    SuffixWindow window = windowOn(block.number());
    if (window != null) {
      window.copy(block.number(), buffer.suffixes.bytes, bounds[block.count()]);
      stepsUntilDecoding -= bounds[block.count()];
      decoded = -1;
      return;
    }
    for (int left = wanted; left != 0; left &= left - 1) {
      int index = Integer.numberOfTrailingZeros(left);
      int length = bounds[index + 1] - bounds[index];
      int position = (block.number() << KeyBlock.SHIFT) + index;
      walk(length).extract(position, length, buffer.suffixes.bytes, bounds[index + 1]);
    }
    decoded |= wanted;
  }

  /** Returns a window that holds a block, or null if its terms are to be walked. */
  private @Nullable SuffixWindow windowOn(int block) throws IOException {
    SuffixWindow window = lease.get();
    if (window != null && window.holds(block)) {
      return window;
    }
    if (stepsUntilDecoding > 0) {
      return null;
    }
    stepsUntilDecoding = decodingSteps;
    Partition partition = owner.partition();
    Budget.Reservation transform =
        DecodingHeap.TRANSFORMS.reserve(
            SuffixWindow.bytesToDecode(partition), Budget.AbortCheck.NEVER);
    try (transform) {
      long room = DecodingHeap.TERMS.offer(lease);
      boolean whole = room >= SuffixWindow.bytesOfAll(partition);
      // Each byte of a window spares one step.
      if (!whole && room < decodingSteps) {
        return null;
      }
      window = SuffixWindow.decode(in, partition, owner.permuterm(), whole ? 0 : block, room);
      DecodingHeap.TERMS.keep(lease, window, window.bytes());
      leasing = true;
      return window;
    }
  }

  @Override
  @Nullable WalkingSearch walkingSearch() {
    return stepsUntilDecoding > 0 && lease.get() == null ? search : null;
  }
}
