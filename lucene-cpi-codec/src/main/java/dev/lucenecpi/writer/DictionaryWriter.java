package dev.lucenecpi.writer;

import dev.lucenecpi.bytes.Prefixes;
import dev.lucenecpi.store.Dictionary;
import dev.lucenecpi.store.Partition;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.BytesRef;

/**
 * Writes the sorted terms of one field after another, holding one partition of them at a time.
 *
 * @lucene.internal
 */
public final class DictionaryWriter {
  /** Short terms compress no better in larger partitions, and are slower to build and to scan. */
  private static final int MAX_PARTITION_TERMS = 160 << 10;

  private final int partitionSize;
  private final PartitionWriter open;
  private final List<Partition> partitions = new ArrayList<>();

  private BytesRef lowerBound = new BytesRef();
  private long firstOrdinal;

  public DictionaryWriter(Layout layout, IndexOutput out) {
    this.partitionSize = layout.partitionSize();
    this.open = new PartitionWriter(layout, out);
  }

  /** Adds a term greater than all before it in its field. */
  public void add(BytesRef term) throws IOException {
    if (term.length > IndexWriter.MAX_TERM_LENGTH) {
      throw new IllegalArgumentException(
          "a term has " + term.length + " bytes; the limit is " + IndexWriter.MAX_TERM_LENGTH);
    }
    boolean full =
        open.terms() == MAX_PARTITION_TERMS || open.rows() + term.length + 1 >= partitionSize;
    if (open.terms() == 0) {
      lowerBound = Partition.head(term, term.length);
    } else if (full) {
      int shared = Prefixes.shared(open.last(), term);
      writePartition();
      lowerBound = Partition.head(term, shared + 1);
    }
    open.add(term);
  }

  private void writePartition() throws IOException {
    Partition written = open.write(firstOrdinal, lowerBound);
    partitions.add(written);
    firstOrdinal = written.endOrdinal();
  }

  /** Ends a field, which needs a term, and writes what {@link Dictionary#read} needs. */
  public void finish(DataOutput meta) throws IOException {
    Partition.writeBytes(Partition.head(open.last(), open.last().length), meta);
    writePartition();
    meta.writeVInt(partitions.size());
    for (Partition partition : partitions) {
      partition.write(meta);
    }
    partitions.clear();
    firstOrdinal = 0;
  }
}
