package dev.lucenecpi.benchmarks.selfindex;

import dev.lucenecpi.succinct.BitPacker;
import java.io.IOException;
import org.apache.lucene.store.DataOutput;

/** Writes Elias's codes of positive ints, lowest bit first. Neither stores the leading one. */
final class EliasWriter {
  private final BitPacker packer;
  private int position;

  EliasWriter(DataOutput out) {
    this.packer = new BitPacker(out);
  }

  /** The number of bits written. */
  int position() {
    return position;
  }

  /** Writes the low bits of a value. */
  void fixed(int value, int bits) throws IOException {
    packer.add(value & ((1L << bits) - 1), bits);
    position += bits;
  }

  /** A zero for each bit below the leading one, then a one, then those bits. */
  void gamma(int value) throws IOException {
    int lowBits = BitPacker.bitsNeeded(value) - 1;
    fixed(1 << lowBits, lowBits + 1);
    fixed(value, lowBits);
  }

  /** The γ code of the number of bits, then those below the leading one. */
  void delta(int value) throws IOException {
    int bits = BitPacker.bitsNeeded(value);
    gamma(bits);
    fixed(value, bits - 1);
  }

  void finish() throws IOException {
    packer.finish();
  }
}
