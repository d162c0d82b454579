package dev.lucenecpi.benchmarks;

import dev.lucenecpi.codec.CpiCodec;
import dev.lucenecpi.codec.CpiFastPostingsFormat;
import dev.lucenecpi.codec.CpiPostingsFormat;
import dev.lucenecpi.measure.Units;
import dev.lucenecpi.writer.Layout;
import java.util.OptionalInt;
import org.apache.lucene.codecs.Codec;

/**
 * The space/time knobs of the permuterm formats.
 *
 * @param scanBelow the bytes for {@code scanningBelow}, or none for the formats' default
 * @param cpiSharesDocValues whether {@code CPI} shares its dictionary, as {@code CPIFast} does
 */
public record Tuning(
    int blockSize, int partitionSize, OptionalInt scanBelow, boolean cpiSharesDocValues) {
  public static final Tuning DEFAULT =
      new Tuning(
          CpiPostingsFormat.DEFAULT_BLOCK_SIZE,
          CpiPostingsFormat.DEFAULT_PARTITION_SIZE,
          OptionalInt.empty(),
          false);

  public Tuning {
    // The format refuses a bad value now, not after minutes of building the other contenders.
    var unused = new CpiPostingsFormat(blockSize, partitionSize).scanningBelow(scanBelow.orElse(0));
  }

  /** For measuring the permuterm index itself, which is then built however few the terms are. */
  public Tuning(int blockSize, int partitionSize) {
    this(blockSize, partitionSize, OptionalInt.of(0), false);
  }

  Codec codec(Contender contender) {
    return switch (contender) {
      case CPI -> cpi();
      case CPI_FAST -> cpiFast();
      case BLOCK_TREE, TRIGRAMS -> Codec.getDefault();
    };
  }

  private Codec cpi() {
    CpiPostingsFormat format = new CpiPostingsFormat(blockSize, partitionSize);
    CpiCodec codec =
        CpiCodec.forAllFields(
            scanBelow.isEmpty() ? format : format.scanningBelow(scanBelow.getAsInt()));
    return cpiSharesDocValues ? codec.withSharedDocValues() : codec;
  }

  private Codec cpiFast() {
    CpiFastPostingsFormat format = new CpiFastPostingsFormat(blockSize, partitionSize);
    return CpiCodec.forAllFields(
        scanBelow.isEmpty() ? format : format.scanningBelow(scanBelow.getAsInt()));
  }

  /** Gives a default as its number, so that an index is not reused once the default has changed. */
  @Override
  public String toString() {
    int usual = new Layout(false, blockSize, partitionSize).scanningBelow();
    return Units.format(
        "blocks of %d symbols, partitions of %,d bytes, scanning below %,d bytes%s",
        blockSize,
        partitionSize,
        scanBelow.orElse(usual),
        cpiSharesDocValues ? ", CPI with shared doc values" : "");
  }
}
