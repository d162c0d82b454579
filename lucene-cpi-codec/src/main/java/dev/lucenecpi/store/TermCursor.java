package dev.lucenecpi.store;

import dev.lucenecpi.bytes.Prefixes;
import dev.lucenecpi.cost.CostModel;
import java.io.IOException;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.store.RandomAccessInput;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.apache.lucene.util.StringHelper;

/**
 * Maps between a dictionary's terms and ordinals. It remembers where it was, so nearby ordinals,
 * and the one that a seek just found, come cheaply. Belongs to one thread.
 *
 * @lucene.internal
 */
public final class TermCursor {
  /** Whoever reads this many terms in a row, from the start of a range, likely reads all of it. */
  public static final int SCAN_LEAD = 256;

  /** Receives a part of the file that will soon be read. */
  public interface Prefetcher {
    void prefetch(RandomAccessInput in, long at, int length) throws IOException;
  }

  private final Dictionary dictionary;
  private final FileView in;
  private final PartitionCursor terms;
  private final Sought sought = new Sought();
  private final TermSeeker seeker;

  /** After so many terms from the first on, the rest are expected. */
  private final int lead;

  /** How many terms in a row have been selected in order. */
  private long run;

  private long lastSelected = -1;

  TermCursor(Dictionary dictionary, FileView in, int lead) {
    this.lead = lead;
    this.dictionary = dictionary;
    this.in = in;
    this.terms = new PartitionCursor(in, dictionary.partition(0));
    this.seeker = new TermSeeker(terms, sought);
  }

  public Dictionary dictionary() {
    return dictionary;
  }

  /** Makes a partition current, and returns the cursor on it. */
  public PartitionCursor open(Partition partition) {
    terms.open(partition);
    return terms;
  }

  /** Returns the block sets of a partition that has them. The open partition stays open. */
  public BlockSets sets(Partition partition) {
    return new BlockSets(in.random(), partition);
  }

  public CostModel costs(Partition partition) {
    return partition.costs(in.isPaged());
  }

  /** Lets go of what was decoded or copied for the open partition. */
  public void release() {
    terms.release();
  }

  /** Returns the term of an ordinal, which is valid until the cursor is next used. */
  public BytesRef select(long ordinal) throws IOException {
    run = ordinal == lastSelected + 1 ? run + 1 : 0;
    lastSelected = ordinal;
    Partition last = terms.partition();
    // Whoever has read a whole partition in order will likely read the next.
    if ((ordinal == lead && run > ordinal)
        || (ordinal == last.endOrdinal() && run >= last.terms())) {
      open(dictionary.partitionAt(ordinal)).expect(1);
    }
    return term(ordinal);
  }

  /** As {@link #select}, for a caller who has said how much it will read, and needs no guessing. */
  public BytesRef term(long ordinal) throws IOException {
    if (ordinal < terms.partition().firstOrdinal() || ordinal >= terms.partition().endOrdinal()) {
      terms.open(dictionary.partitionAt(ordinal));
    }
    return terms.term((int) (ordinal - terms.partition().firstOrdinal()));
  }

  /** Says that many terms will be read from the block of an ordinal in the open partition. */
  public void expectMostOfBlockAt(long ordinal) throws IOException {
    Partition partition = terms.partition();
    if (partition.suffixes() != Suffixes.WALKED) {
      terms.decode((int) (ordinal - partition.firstOrdinal()) >>> KeyBlock.SHIFT);
    }
  }

  /** Returns the ordinal of a term, or -1. */
  public long rank(BytesRef term) throws IOException {
    sought.copy(term);
    int nearby = seeker.findNearby();
    if (nearby != TermSeeker.ELSEWHERE) {
      return Math.max(-1, ordinalOf(nearby));
    }
    return openPartition() ? finishRank(seeker.blockFor()) : -1;
  }

  /**
   * Does the part of {@link #rank} that reads only the tree, and names the block that the rest will
   * read. Returns that block's number, or -1 if the term is plainly absent.
   */
  public int startRank(BytesRef term, Prefetcher prefetcher) throws IOException {
    sought.copy(term);
    if (!openPartition()) {
      return -1;
    }
    int number = seeker.blockFor();
    Partition.Extent block = terms.partition().blockAt(in, number);
    prefetcher.prefetch(in.random(), block.at(), block.length());
    return number;
  }

  /** Does the rest. The cursor must not have been used since {@link #startRank}. */
  public long finishRank(int block) throws IOException {
    return Math.max(-1, ordinalOf(seeker.rank(block)));
  }

  /** Returns the ordinal of a target, or the complement of the one that it would have. */
  public long find(BytesRef target) throws IOException {
    sought.copy(target);
    long passed = terms.heldOrdinalBelow(sought);
    long found = search();
    // Whoever seeks onward until a term suits would otherwise go round for ever.
    if ((found < 0 ? ~found : found) <= passed) {
      throw new CorruptIndexException("the terms are out of order", in.toString());
    }
    return found;
  }

  private long search() throws IOException {
    int nearby = seeker.findNearby();
    if (nearby != TermSeeker.ELSEWHERE) {
      return ordinalOf(nearby);
    }
    if (!openPartition()) {
      return dictionary.endsBefore(sought) ? ~dictionary.size() : ~0;
    }
    return ordinalOf(seeker.find());
  }

  /** Turns a position in the open partition into an ordinal, and a complement into a complement. */
  private long ordinalOf(int position) {
    long first = terms.partition().firstOrdinal();
    return position < 0 ? position - first : position + first;
  }

  /** Returns the number of terms below a target, which is the ordinal of its ceiling. */
  public long ceiling(BytesRef target) throws IOException {
    long ordinal = find(target);
    return ordinal < 0 ? ~ordinal : ordinal;
  }

  /** Returns the ordinal of the first term that begins with a prefix, or would. */
  public long prefixStart(BytesRef prefix) throws IOException {
    return prefix.length == 0 ? 0 : ceiling(prefix);
  }

  /** Returns the ordinal after the last term that begins with a prefix, or would. */
  public long prefixEnd(BytesRef prefix) throws IOException {
    BytesRefBuilder above = new BytesRefBuilder();
    above.copyBytes(prefix);
    return Prefixes.increment(above) ? ceiling(above.get()) : dictionary.size();
  }

  /**
   * Opens the last partition that starts at or below the target; false if it is plainly in none.
   */
  private boolean openPartition() throws IOException {
    if (dictionary.endsBefore(sought)) {
      return false;
    }
    int low = -1;
    for (int high = dictionary.partitionCount() - 1; low < high; ) {
      int middle = (low + high + 1) >>> 1;
      if (startsAbove(dictionary.partition(middle))) {
        high = middle - 1;
      } else {
        low = middle;
      }
    }
    if (low >= 0) {
      terms.open(dictionary.partition(low));
    }
    return low >= 0;
  }

  private boolean startsAbove(Partition partition) throws IOException {
    BytesRef bound = partition.lowerBound();
    if (bound.length == Partition.MAX_BOUND_LENGTH
        && StringHelper.startsWith(sought.get(), bound)) {
      // Through another cursor, so that this one keeps its place.
      bound = dictionary.newCursor().term(partition.firstOrdinal());
    }
    return sought.isBelow(bound);
  }
}
