package dev.lucenecpi.benchmarks.selfindex;

import dev.lucenecpi.succinct.BitPacker;
import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.store.RandomAccessInput;

/** Ints that are not negative, each in as many bits as the greatest needs. */
final class PackedArray {
  private final RandomAccessInput in;
  private final int size;
  private final int bits;

  PackedArray(int[] values, MappedFiles files) throws IOException {
    this.size = values.length;
    this.bits = BitPacker.bitsNeeded(Arrays.stream(values).max().orElse(0));
    this.in =
        files.write(
            out -> {
              BitPacker packer = new BitPacker(out);
              for (int value : values) {
                packer.add(value, bits);
              }
              packer.finish();
            });
  }

  int get(int index) throws IOException {
    assert index >= 0 && index < size;
    long bit = (long) index * bits;
    return (int) ((in.readLong(bit >>> 3) >>> (bit & 7)) & ((1L << bits) - 1));
  }

  int size() {
    return size;
  }

  long bytes() {
    return in.length();
  }
}
