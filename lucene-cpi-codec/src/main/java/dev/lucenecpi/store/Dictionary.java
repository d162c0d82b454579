package dev.lucenecpi.store;

import java.io.IOException;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.util.BytesRef;

/** The sorted terms of one field of one segment. Immutable and shared; cursors do the reading. */
public final class Dictionary {
  private final String field;
  private final IndexInput file;
  private final boolean storesTerms;
  private final int blockShift;
  private final BytesRef lastHead;
  private final Partition[] partitions;

  private Dictionary(String field, IndexInput file, DataInput meta) throws IOException {
    this.field = field;
    this.file = file;
    this.storesTerms = meta.readByte() == 1;
    this.blockShift = meta.readByte();
    this.lastHead = Partition.readBytes(meta);
    this.partitions = new Partition[meta.readVInt()];
    for (int i = 0; i < partitions.length; i++) {
      partitions[i] = Partition.read(meta, i == 0 ? 0 : partitions[i - 1].endOrdinal());
    }
  }

  /** Opens what {@link DictionaryWriter} wrote, from metadata whose checksum has been verified. */
  public static Dictionary read(String field, IndexInput file, DataInput meta) throws IOException {
    return new Dictionary(field, file, meta);
  }

  /** The number of terms, at least one. */
  public long size() {
    return partitions[partitions.length - 1].endOrdinal();
  }

  public TermCursor newCursor() {
    IndexInput in = file.clone();
    PermutermSource permuterms = new PermutermSource(in, blockShift);
    SuffixSource source =
        storesTerms ? StoredSuffixes.INSTANCE : new WalkedSuffixes(in, permuterms);
    return new TermCursor(this, new KeyLevel(in, source), source, permuterms);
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

  /** Whether a string is plainly greater than every term. False says nothing. */
  boolean endsBefore(BytesRef target) {
    for (int i = 0; i < Math.min(target.length, lastHead.length); i++) {
      int order = Byte.compareUnsigned(lastHead.bytes[i], target.bytes[target.offset + i]);
      if (order != 0) {
        return order < 0;
      }
    }
    return false;
  }
}
