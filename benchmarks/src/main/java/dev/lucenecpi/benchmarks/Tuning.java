package dev.lucenecpi.benchmarks;

import dev.lucenecpi.codec.CpiCodec;
import dev.lucenecpi.codec.CpiFastPostingsFormat;
import dev.lucenecpi.codec.CpiPostingsFormat;
import dev.lucenecpi.measure.Units;
import org.apache.lucene.codecs.Codec;

/** The two space/time knobs of the permuterm formats. */
public record Tuning(int blockSize, int partitionSize) {
  public static final Tuning DEFAULT =
      new Tuning(CpiPostingsFormat.DEFAULT_BLOCK_SIZE, CpiPostingsFormat.DEFAULT_PARTITION_SIZE);

  public Tuning {
    // The format refuses a bad value now, not after minutes of building the other contenders.
    var unused = new CpiPostingsFormat(blockSize, partitionSize);
  }

  Codec codec(Contender contender) {
    return switch (contender) {
      case CPI -> CpiCodec.forAllFields(new CpiPostingsFormat(blockSize, partitionSize));
      case CPI_FAST -> CpiCodec.forAllFields(new CpiFastPostingsFormat(blockSize, partitionSize));
      case BLOCK_TREE, TRIGRAMS -> Codec.getDefault();
    };
  }

  @Override
  public String toString() {
    return Units.format("blocks of %d symbols, partitions of %,d bytes", blockSize, partitionSize);
  }
}
