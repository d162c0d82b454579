package dev.lucenecpi.search;

import dev.lucenecpi.bytes.Prefixes;
import dev.lucenecpi.permuterm.Permuterm;
import dev.lucenecpi.store.Dictionary;
import dev.lucenecpi.store.Partition;
import dev.lucenecpi.store.TermCursor;
import dev.lucenecpi.succinct.IntStack;
import dev.lucenecpi.succinct.Ranges;
import java.io.IOException;
import java.util.stream.LongStream;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.apache.lucene.util.StringHelper;
import org.jspecify.annotations.Nullable;

/**
 * What BackPerm tells of plain bytes in a dictionary's terms. Belongs to one thread.
 *
 * @lucene.internal
 */
public final class Substrings {
  /** An offset in a term fits this many bits. */
  private static final int OFFSET_BITS = 15;

  private final Dictionary dictionary;
  private final TermCursor cursor;

  public Substrings(Dictionary dictionary) {
    this.dictionary = dictionary;
    this.cursor = dictionary.newCursor();
  }

  /** The number of terms that are a prefix, then any bytes, then a suffix. */
  public long countTerms(BytesRef prefix, BytesRef suffix) throws IOException {
    long count = 0;
    long end = cursor.prefixEnd(prefix);
    for (long from = cursor.prefixStart(prefix); from < end; ) {
      Partition partition = dictionary.partitionAt(from);
      long to = Math.min(end, partition.endOrdinal());
      long first = partition.firstOrdinal();
      long ordinals = Ranges.of((int) (from - first), (int) (to - first));
      count +=
          partition.isIndexed()
              ? Ranges.size(cursor.open(partition).permuterm().backPerm(suffix, ordinals))
              : scanForEndings(from, to, suffix);
      from = to;
    }
    return count - countOverlapping(prefix, suffix);
  }

  private int scanForEndings(long from, long to, BytesRef suffix) throws IOException {
    int count = 0;
    for (long ordinal = from; ordinal < to; ordinal++) {
      count += StringHelper.endsWith(cursor.select(ordinal), suffix) ? 1 : 0;
    }
    return count;
  }

  /** BackPerm also finds aba for ab*ba. Each way to overlap spells one term, so look those up. */
  private int countOverlapping(BytesRef prefix, BytesRef suffix) throws IOException {
    int count = 0;
    BytesRefBuilder term = new BytesRefBuilder();
    for (int length = Math.min(prefix.length, suffix.length); length > 0; length--) {
      if (Prefixes.overlap(prefix, suffix, length)) {
        term.copyBytes(prefix);
        term.append(suffix.bytes, suffix.offset + length, suffix.length - length);
        count += cursor.rank(term.get()) < 0 ? 0 : 1;
      }
    }
    return count;
  }

  /** The number of places where some bytes occur. */
  public long countOccurrences(BytesRef bytes) throws IOException {
    long count = 0;
    for (int index = 0; index < partitionCount(); index++) {
      Partition partition = dictionary.partition(index);
      if (partition.isIndexed()) {
        Permuterm permuterm = cursor.open(partition).permuterm();
        count += Ranges.size(permuterm.backPerm(bytes, permuterm.allRows()));
      } else {
        count += scanForPlaces(partition, bytes).length;
      }
    }
    return count;
  }

  public int partitionCount() {
    return dictionary.partitionCount();
  }

  /**
   * Returns the places in one partition where some bytes, at least one, occur. They are in order;
   * read them with {@link #ordinal} and {@link #offset}.
   */
  public long[] locate(int partitionIndex, BytesRef bytes) throws IOException {
    Partition partition = dictionary.partition(partitionIndex);
    long[] places = partition.isIndexed() ? walkToPlaces(partition, bytes) : null;
    return places == null ? scanForPlaces(partition, bytes) : places;
  }

  /** Gives up where a scan is cheaper, as in long runs, whose walks add up to a square. */
  private long @Nullable [] walkToPlaces(Partition partition, BytesRef bytes) throws IOException {
    Permuterm permuterm = cursor.open(partition).permuterm();
    long range = permuterm.backPerm(bytes, permuterm.allRows());
    IntStack rows = new IntStack();
    if (range != Ranges.EMPTY) {
      rows.push(Ranges.from(range), Ranges.size(range));
    }
    LongStream.Builder places = LongStream.builder();
    boolean finished =
        permuterm.locate(
            rows,
            partition.rows(),
            (from, to, offset) -> {
              for (int position = from; position < to; position++) {
                places.add(place(partition.firstOrdinal() + position, offset));
              }
            });
    return finished ? places.build().sorted().toArray() : null;
  }

  private long[] scanForPlaces(Partition partition, BytesRef bytes) throws IOException {
    LongStream.Builder places = LongStream.builder();
    cursor.open(partition).expect(1);
    for (long ordinal = partition.firstOrdinal(); ordinal < partition.endOrdinal(); ordinal++) {
      BytesRef term = cursor.select(ordinal);
      BytesRef window = new BytesRef(term.bytes, term.offset, 0);
      window.length = bytes.length;
      for (int offset = 0; offset + bytes.length <= term.length; offset++, window.offset++) {
        if (window.bytesEquals(bytes)) {
          places.add(place(ordinal, offset));
        }
      }
    }
    return places.build().toArray();
  }

  private static long place(long ordinal, int offset) {
    return (ordinal << OFFSET_BITS) | offset;
  }

  public static long ordinal(long place) {
    return place >>> OFFSET_BITS;
  }

  public static int offset(long place) {
    return (int) place & ((1 << OFFSET_BITS) - 1);
  }
}
