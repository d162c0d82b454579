package dev.lucenecpi.store;

import dev.lucenecpi.bytes.Prefixes;
import java.io.IOException;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.util.BytesRef;

/**
 * The sorted terms of one field of one segment. Immutable and shared; cursors do the reading.
 *
 * @lucene.internal
 */
public final class Dictionary {
  /** The version of the file format that is written. */
  public static final int VERSION = 4;

  interface PartitionReader {
    Partition read(DataInput in, long firstOrdinal) throws IOException;
  }

  private final String field;
  private final IndexInput file;
  private final BytesRef lastHead;
  private final Partition[] partitions;
  private final long size;
  private final boolean readInOrder;

  Dictionary(String field, IndexInput file, DataInput meta, PartitionReader reader)
      throws IOException {
    this.field = field;
    this.file = file;
    this.lastHead = Partition.readBytes(meta);
    this.partitions = new Partition[meta.readVInt()];
    for (int i = 0; i < partitions.length; i++) {
      partitions[i] = reader.read(meta, i == 0 ? 0 : partitions[i - 1].endOrdinal());
      assert i == 0 || partitions[i - 1].lowerBound().compareTo(partitions[i].lowerBound()) <= 0;
    }
    this.size = partitions[partitions.length - 1].endOrdinal();
    this.readInOrder = false;
  }

  private Dictionary(Dictionary original) {
    this.field = original.field;
    this.file = original.file;
    this.lastHead = original.lastHead;
    this.partitions = original.partitions;
    this.size = original.size;
    this.readInOrder = true;
  }

  /** Returns this dictionary for a merge, whose cursors will read every term in order. */
  public Dictionary forMerging() {
    return new Dictionary(this);
  }

  /** Opens what the writer wrote, from metadata whose checksum has been verified. */
  public static Dictionary read(String field, IndexInput file, DataInput meta, int version)
      throws IOException {
    return switch (version) {
      case 1 -> Version1.read(field, file, meta);
      case 2 -> new Dictionary(field, file, meta, Version2::read);
      default ->
          new Dictionary(field, file, meta, (in, first) -> Partition.read(in, first, version));
    };
  }

  /** The number of terms, at least one. */
  public long size() {
    return size;
  }

  public TermCursor newCursor() {
    return new TermCursor(this, FileView.of(file), readInOrder ? 0 : TermCursor.SCAN_LEAD);
  }

  public String field() {
    return field;
  }

  public int partitionCount() {
    return partitions.length;
  }

  public Partition partition(int index) {
    return partitions[index];
  }

  public Partition partitionAt(long ordinal) {
    return partitions[partitionOf(ordinal)];
  }

  /** Returns the index of the partition that holds an ordinal. */
  public int partitionOf(long ordinal) {
    int low = 0;
    for (int high = partitions.length - 1; low < high; ) {
      int middle = (low + high + 1) >>> 1;
      if (partitions[middle].firstOrdinal() <= ordinal) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  /** Returns a partition before which no term has a prefix, without reading the file. */
  public Partition firstPartitionFor(BytesRef prefix) {
    // A bound that was cut short cannot be told from so long a prefix.
    BytesRef head =
        new BytesRef(
            prefix.bytes, prefix.offset, Math.min(prefix.length, Partition.MAX_BOUND_LENGTH - 1));
    int low = 0;
    for (int high = partitions.length - 1; low < high; ) {
      int middle = (low + high + 1) >>> 1;
      if (partitions[middle].lowerBound().compareTo(head) <= 0) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return partitions[low];
  }

  /** Returns bytes that all terms of a partition begin with, without reading the file. */
  public BytesRef commonPrefix(Partition partition) {
    BytesRef lower = partition.lowerBound();
    BytesRef upper =
        partition.endOrdinal() == size
            ? lastHead
            : partitionAt(partition.endOrdinal()).lowerBound();
    return new BytesRef(lower.bytes, lower.offset, Prefixes.shared(lower, upper));
  }

  /** Whether a string is plainly greater than every term. False says nothing. */
  boolean endsBefore(Sought target) {
    return target.isBeyond(lastHead);
  }
}
