package dev.lucenecpi.store;

import java.io.EOFException;
import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.RandomAccessInput;
import org.apache.lucene.util.BitUtil;

/**
 * A few whole pages of a file for which every read is a system call. Lucene's own buffer holds one
 * kilobyte, and a step through the permuterm index reads from three places. Belongs to one thread.
 */
final class Pages implements RandomAccessInput {
  private static final int PAGE_SHIFT = 12;
  static final int PAGE_BYTES = 1 << PAGE_SHIFT;

  /** Enough for what every step needs to stay, and few enough for a thousand waiting enums. */
  private static final int PAGES = 8;

  /** A lookup reads a few numbers from each of a few places, so the first pages are small. */
  private static final int FIRST_PAGE_SHIFT = 8;

  private static final int FIRST_LOADS = 16;

  private final IndexInput file;
  private final byte[][] pages = new byte[PAGES][];
  private final long[] numbers = new long[PAGES];
  private int shift = FIRST_PAGE_SHIFT;
  private int loads;

  Pages(IndexInput file) {
    this.file = file;
    Arrays.fill(numbers, -1);
  }

  /** Returns the page of a position. The pages are kept in the order of their last use. */
  private byte[] pageOf(long position) throws IOException {
    if (loads == FIRST_LOADS && shift != PAGE_SHIFT) {
      shift = PAGE_SHIFT;
      Arrays.fill(numbers, -1);
      Arrays.fill(pages, null);
    }
    long number = position >>> shift;
    if (position < 0 || position >= file.length()) {
      throw new EOFException("no position " + position + " in " + file);
    }
    if (numbers[0] != number) {
      int age = 1;
      while (age < PAGES - 1 && numbers[age] != number) {
        age++;
      }
      byte[] page = numbers[age] == number ? pages[age] : load(number, age);
      System.arraycopy(pages, 0, pages, 1, age);
      System.arraycopy(numbers, 0, numbers, 1, age);
      pages[0] = page;
      numbers[0] = number;
    }
    return pages[0];
  }

  /** A page takes in the start of the next, so that no number lies across two. */
  private byte[] load(long number, int age) throws IOException {
    byte[] page = pages[age] == null ? new byte[(1 << shift) + Long.BYTES] : pages[age];
    numbers[age] = -1;
    loads++;
    long start = number << shift;
    file.seek(start);
    file.readBytes(page, 0, (int) Math.min(page.length, file.length() - start), false);
    return page;
  }

  private int inPage(long position) {
    return (int) position & ((1 << shift) - 1);
  }

  @Override
  public long length() {
    return file.length();
  }

  @Override
  public byte readByte(long position) throws IOException {
    return pageOf(position)[inPage(position)];
  }

  @Override
  public short readShort(long position) throws IOException {
    return (short) BitUtil.VH_LE_SHORT.get(pageOf(position), inPage(position));
  }

  @Override
  public int readInt(long position) throws IOException {
    return (int) BitUtil.VH_LE_INT.get(pageOf(position), inPage(position));
  }

  @Override
  public long readLong(long position) throws IOException {
    return (long) BitUtil.VH_LE_LONG.get(pageOf(position), inPage(position));
  }

  @Override
  public String toString() {
    return file.toString();
  }
}
