package dev.lucenecpi.heap;

import java.util.Collections;
import java.util.Comparator;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Heap that cursors keep from one call to the next. Nobody closes a cursor, and a query may keep a
 * thousand waiting, so such heap cannot be waited for. It is lent instead, and taken back from
 * whoever has more than an equal share when another needs it.
 *
 * @lucene.internal
 */
public final class Leases {
  /** The place of one cursor's value, which may be emptied at any time. */
  public static final class Lease<T> {
    private volatile @Nullable T value;

    /** Guarded by the lender. */
    private long bytes;

    /** Creates an empty lease. */
    public Lease() {}

    public @Nullable T get() {
      return value;
    }
  }

  private final LongSupplier capacity;

  /** Weak, so that a cursor which is dropped halfway takes its value with it. */
  private final Set<Lease<?>> holders = Collections.newSetFromMap(new WeakHashMap<>());

  public Leases(LongSupplier capacity) {
    this.capacity = capacity;
  }

  /** Returns how many bytes a holder can have in place of its own: what is free, or its share. */
  public synchronized long offer(Lease<?> lease) {
    int others = holders.size() - (holders.contains(lease) ? 1 : 0);
    return Math.max(
        capacity.getAsLong() - lent() + lease.bytes, capacity.getAsLong() / (others + 1));
  }

  /** Keeps a value, and makes room by emptying the largest leases. */
  public synchronized <T> void keep(Lease<T> lease, T value, long bytes) {
    holders.add(lease);
    lease.value = value;
    lease.bytes = bytes;
    while (lent() > capacity.getAsLong()) {
      Lease<?> largest = Collections.max(holders, Comparator.comparingLong(each -> each.bytes));
      largest.value = null;
      largest.bytes = 0;
    }
  }

  /** Ends a holder's claim. */
  public synchronized void release(Lease<?> lease) {
    holders.remove(lease);
    lease.value = null;
    lease.bytes = 0;
  }

  public synchronized long lent() {
    return holders.stream().mapToLong(each -> each.bytes).sum();
  }
}
