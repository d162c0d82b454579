package dev.lucenecpi.heap;

import java.io.IOException;

/**
 * One flush's or merge's way to the heap that all writers share.
 *
 * <p>A writer first gathers a partition, and then builds it. A builder waits for nothing, not even
 * for its output, so its turn always ends. A merge can be paused for as long as its scheduler
 * likes, so it reserves nothing to gather, and nobody ever waits for it.
 *
 * @lucene.internal
 */
public record WritingHeap(boolean merging, Budget.AbortCheck abort) {
  public static final WritingHeap FLUSH = new WritingHeap(false, Budget.AbortCheck.NEVER);

  /** Gathering takes less heap than building, and more time. */
  public static final Budget GATHERING = new Budget(() -> Limit.WRITING.bytes() / 3);

  public static final Budget BUILDING = new Budget(() -> Limit.WRITING.bytes() / 3 * 2);

  public Budget.Reservation toGather(long bytes) throws IOException {
    return merging ? Budget.Reservation.NONE : GATHERING.reserve(bytes, abort);
  }

  public Budget.Reservation toBuild(long bytes) throws IOException {
    abort.run();
    return BUILDING.reserve(bytes, abort);
  }
}
