package dev.lucenecpi.heap;

/**
 * A number of bytes that follows from the heap's size, unless a system property or a call sets it.
 *
 * @lucene.internal
 */
public final class Limit {
  /** For partitions that are being gathered or built. */
  public static final Limit WRITING = new Limit("dev.lucenecpi.heap.writing", 8);

  /** For terms that are decoded from permuterm indexes. */
  public static final Limit DECODING = new Limit("dev.lucenecpi.heap.decoding", 4);

  private static final String UNITS = "kmg";

  private volatile long bytes;

  /** By default, the limit is one of so many parts of the heap. */
  Limit(String property, int parts) {
    bytes = Runtime.getRuntime().maxMemory() / parts;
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
