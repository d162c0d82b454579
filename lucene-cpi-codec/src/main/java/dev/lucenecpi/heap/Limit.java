package dev.lucenecpi.heap;

/**
 * A number of bytes that follows from the heap's size, unless a system property or a call sets it.
 *
 * @lucene.internal
 */
public final class Limit {
  /** For partitions that are being gathered or built. */
  public static final Limit WRITING = new Limit("dev.lucenecpi.heap.writing");

  /** For terms that are decoded from permuterm indexes. */
  public static final Limit DECODING = new Limit("dev.lucenecpi.heap.decoding");

  /** Servers promise most of the heap to their own buffers and caches. */
  private static final int DEFAULT_SHARE = 8;

  private static final String UNITS = "kmg";

  private volatile long bytes = Runtime.getRuntime().maxMemory() / DEFAULT_SHARE;

  Limit(String property) {
    String size = System.getProperty(property);
    try {
      set(size == null ? bytes : parse(size));
    } catch (IllegalArgumentException | ArithmeticException e) {
      // This may run in a flush, where an exception would lose documents.
      System.getLogger("dev.lucenecpi")
          .log(
              System.Logger.Level.ERROR,
              property
                  + " must be a size such as 256m, not '"
                  + size
                  + "'; using "
                  + bytes
                  + " bytes");
    }
  }

  private static long parse(String size) {
    int last = size.length() - 1;
    int unit = last < 0 ? -1 : UNITS.indexOf(Character.toLowerCase(size.charAt(last)));
    long count = Long.parseLong(unit < 0 ? size : size.substring(0, last));
    return Math.multiplyExact(count, 1L << (10 * (unit + 1)));
  }

  public long bytes() {
    return bytes;
  }

  public void set(long bytes) {
    if (bytes < 1) {
      throw new IllegalArgumentException("a heap budget must be at least 1 byte, not " + bytes);
    }
    this.bytes = bytes;
  }
}
