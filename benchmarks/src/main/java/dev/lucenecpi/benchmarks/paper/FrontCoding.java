package dev.lucenecpi.benchmarks.paper;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.store.ByteArrayDataInput;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.apache.lucene.util.StringHelper;

/**
 * The paper's rival: sorted terms in buckets, where the first term is whole and each other one is
 * the length it shares with the one before, then the rest. A search is a binary search of the first
 * terms, then a scan of one bucket.
 */
final class FrontCoding {
  private final int bucketSize;
  private final int size;
  private final byte[] coded;
  private final int[] bucketStarts;
  private final ByteArrayDataInput in = new ByteArrayDataInput();
  private final BytesRefBuilder term = new BytesRefBuilder();

  FrontCoding(List<BytesRef> sortedTerms, int bucketSize) throws IOException {
    this.bucketSize = bucketSize;
    size = sortedTerms.size();
    bucketStarts = new int[(size + bucketSize - 1) / bucketSize];
    ByteBuffersDataOutput out = new ByteBuffersDataOutput();
    for (int i = 0; i < size; i++) {
      BytesRef next = sortedTerms.get(i);
      int shared = 0;
      if (i % bucketSize == 0) {
        bucketStarts[i / bucketSize] = Math.toIntExact(out.size());
      } else {
        shared = StringHelper.bytesDifference(sortedTerms.get(i - 1), next);
      }
      out.writeVInt(shared);
      out.writeVInt(next.length - shared);
      out.writeBytes(next.bytes, next.offset + shared, next.length - shared);
    }
    coded = out.toArrayCopy();
  }

  long bytes() {
    return coded.length + (long) Integer.BYTES * bucketStarts.length;
  }

  /** How many terms start with a prefix. */
  int count(BytesRef prefix) {
    return firstAbove(prefix, 0) - firstAbove(prefix, -1);
  }

  /** The ordinal of the first term whose start compares to the prefix as more than {@code sign}. */
  private int firstAbove(BytesRef prefix, int sign) {
    int low = 0;
    int high = bucketStarts.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      open(middle);
      if (compareNext(prefix) > sign) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    if (low == 0) {
      return 0;
    }
    open(low - 1);
    int ordinal = (low - 1) * bucketSize;
    int end = Math.min(size, low * bucketSize);
    while (ordinal < end && compareNext(prefix) <= sign) {
      ordinal++;
    }
    return ordinal;
  }

  private void open(int bucket) {
    in.reset(coded, bucketStarts[bucket], coded.length - bucketStarts[bucket]);
  }

  private int compareNext(BytesRef prefix) {
    int shared = in.readVInt();
    int rest = in.readVInt();
    term.grow(shared + rest);
    in.readBytes(term.bytes(), shared, rest);
    int compared = Math.min(shared + rest, prefix.length);
    return Integer.signum(
        Arrays.compareUnsigned(
            term.bytes(), 0, compared, prefix.bytes, prefix.offset, prefix.offset + prefix.length));
  }
}
