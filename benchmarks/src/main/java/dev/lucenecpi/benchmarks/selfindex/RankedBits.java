package dev.lucenecpi.benchmarks.selfindex;

import java.io.IOException;
import org.apache.lucene.store.RandomAccessInput;
import org.apache.lucene.util.FixedBitSet;

/** A bit vector with rank and select, from a count of the ones before each word. */
final class RankedBits {
  private final RandomAccessInput words;
  private final PackedArray ranks;

  RankedBits(FixedBitSet bits, MappedFiles files) throws IOException {
    long[] source = bits.getBits();
    int[] before = new int[source.length];
    for (int word = 1; word < source.length; word++) {
      before[word] = before[word - 1] + Long.bitCount(source[word - 1]);
    }
    this.ranks = new PackedArray(before, files);
    this.words =
        files.write(
            out -> {
              for (long word : source) {
                out.writeLong(word);
              }
            });
  }

  boolean get(int index) throws IOException {
    return (word(index >>> 6) & (1L << index)) != 0;
  }

  /** The number of ones before an index. */
  int rank(int index) throws IOException {
    return ranks.get(index >>> 6) + Long.bitCount(word(index >>> 6) & ((1L << index) - 1));
  }

  /** The index of the one that has {@code rank} ones before it. */
  int select(int rank) throws IOException {
    int word = Bisection.first(0, ranks.size(), i -> ranks.get(i) > rank) - 1;
    long ones = word(word);
    for (int skipped = ranks.get(word); skipped < rank; skipped++) {
      ones &= ones - 1;
    }
    return word * Long.SIZE + Long.numberOfTrailingZeros(ones);
  }

  private long word(int word) throws IOException {
    return words.readLong((long) word * Long.BYTES);
  }

  long bytes() {
    return words.length() + ranks.bytes();
  }
}
