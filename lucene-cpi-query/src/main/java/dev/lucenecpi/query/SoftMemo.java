package dev.lucenecpi.query;

import java.lang.ref.SoftReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A value that is made once, and again only if memory ran short. So a query that is kept, in a
 * cache or as a stored rule, need not compile again, and yet weighs no more than its text.
 */
final class SoftMemo<T> {
  private volatile @Nullable SoftReference<T> kept;

  T get(Supplier<T> maker) {
    T value = peek();
    if (value == null) {
      value = maker.get();
      kept = new SoftReference<>(value);
    }
    return value;
  }

  /** Returns the value if it is there, and makes nothing. */
  @Nullable T peek() {
    SoftReference<T> reference = kept;
    return reference == null ? null : reference.get();
  }
}
