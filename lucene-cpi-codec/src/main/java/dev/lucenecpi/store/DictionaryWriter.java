package dev.lucenecpi.store;

import dev.lucenecpi.bytes.Prefixes;
import dev.lucenecpi.bytes.Utf8;
import dev.lucenecpi.permuterm.PermutermWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;

/** Writes one field's sorted terms, holding one partition of them at a time. */
public final class DictionaryWriter {
  /** This much of the first and last terms lets most lookups in the wrong segment end at once. */
  private static final int OUTER_BOUND_LENGTH = 16;

  /** Short terms compress no better in larger partitions, and are slower to build and to scan. */
  private static final int MAX_PARTITION_TERMS = 160 << 10;

  private final Layout layout;
  private final IndexOutput out;
  private final PermutermWriter permuterm;
  private final List<Partition> partitions = new ArrayList<>();
  private final BytesRefBuilder previous = new BytesRefBuilder();
  private KeyLevelWriter keys;
  private BytesRef lowerBound = new BytesRef();
  private long firstOrdinal;
  private int terms;
  private boolean wellFormed = true;

  public DictionaryWriter(Layout layout, IndexOutput out) {
    this.layout = layout;
    this.out = out;
    this.permuterm = new PermutermWriter(layout.blockShift());
    this.keys = newKeys(layout);
  }

  private static KeyLevelWriter newKeys(Layout layout) {
    return new KeyLevelWriter(
        layout.storesTerms() ? KeyLevelWriter.Keys.TERMS : KeyLevelWriter.Keys.TERM_LENGTHS);
  }

  /** Adds a term greater than all before it. */
  public void add(BytesRef term) throws IOException {
    if (term.length > IndexWriter.MAX_TERM_LENGTH) {
      throw new IllegalArgumentException(
          "a term has " + term.length + " bytes; the limit is " + IndexWriter.MAX_TERM_LENGTH);
    }
    boolean full =
        terms == MAX_PARTITION_TERMS
            || permuterm.rows() + term.length + 1 >= layout.partitionSize();
    if (terms > 0 && full) {
      writePartition();
    }
    if (terms == 0) {
      int length =
          firstOrdinal == 0 ? OUTER_BOUND_LENGTH : Prefixes.shared(previous.get(), term) + 1;
      lowerBound = Partition.head(term, Math.min(length, Partition.MAX_BOUND_LENGTH));
    }
    keys.add(term);
    permuterm.add(term);
    wellFormed = wellFormed && Utf8.isWellFormed(term);
    previous.copyBytes(term);
    terms++;
  }

  private void writePartition() throws IOException {
    long blocksAt = out.getFilePointer();
    int[] offsets = keys.writeBlocks(out);
    long offsetsAt = out.getFilePointer();
    for (int offset : offsets) {
      out.writeInt(offset);
    }
    partitions.add(
        new Partition(
            firstOrdinal,
            lowerBound,
            terms,
            permuterm.rows(),
            keys.suffixBytes(),
            wellFormed,
            blocksAt,
            offsetsAt,
            out.getFilePointer()));
    permuterm.write(out);
    keys = newKeys(layout);
    firstOrdinal += terms;
    terms = 0;
    wellFormed = true;
  }

  /** Writes the last partition, and then what {@link Dictionary#read} needs. Needs a term. */
  public void finish(DataOutput meta) throws IOException {
    writePartition();
    meta.writeByte((byte) (layout.storesTerms() ? 1 : 0));
    meta.writeByte((byte) layout.blockShift());
    Partition.writeBytes(Partition.head(previous.get(), OUTER_BOUND_LENGTH), meta);
    meta.writeVInt(partitions.size());
    for (Partition partition : partitions) {
      partition.write(meta);
    }
  }
}
