package dev.lucenecpi.store;

import dev.lucenecpi.bytes.Prefixes;
import dev.lucenecpi.cost.CostModel;
import dev.lucenecpi.permuterm.Permuterm;
import java.io.IOException;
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

  private final Dictionary dictionary;
  private final KeyLevel terms;
  private final TermSeeker seeker;
  private final FileView in;
  private final PermutermSource permuterms;
  private final SuffixSource phrases;
  private final SuffixSource walks;
  private SuffixSource source = PlainSuffixes.INSTANCE;

  /** The ordinals of the open partition. */
  private long first;

  private long end;

  /** How many terms in a row have been selected in order. */
  private long run;

  private long lastSelected = -1;

  TermCursor(Dictionary dictionary, FileView in) {
    this.dictionary = dictionary;
    this.in = in;
    this.terms = new KeyLevel(in);
    this.seeker = new TermSeeker(terms);
    this.permuterms = new PermutermSource(in);
    this.phrases = new PhraseSuffixes(in);
    this.walks = new WalkedSuffixes(in, permuterms);
  }

  /** Returns the term of an ordinal, which is valid until the cursor is next used. */
  public BytesRef select(long ordinal) throws IOException {
    run = ordinal == lastSelected + 1 ? run + 1 : 0;
    lastSelected = ordinal;
    if (ordinal < first || ordinal >= end) {
      // Whoever has read a whole partition in order will likely read the next.
      open(dictionary.partitionAt(ordinal), end > 0 && run >= end - first ? 1 : 0);
    } else if (ordinal == SCAN_LEAD && run > ordinal) {
      open(dictionary.partitionAt(ordinal), 1);
    }
    return terms.keyAt((int) (ordinal - first));
  }

  /** As {@link #select}, for a caller who has said how much it will read, and needs no guessing. */
  public BytesRef term(long ordinal) throws IOException {
    return ordinal < first || ordinal >= end
        ? select(ordinal)
        : terms.keyAt((int) (ordinal - first));
  }

  /** Returns the ordinal of a term, or -1. */
  public long rank(BytesRef term) throws IOException {
    if (dictionary.endsBefore(term) || !openPartitionFor(term)) {
      return -1;
    }
    int position = seeker.find(term, source.walkingSearch());
    return position < 0 ? -1 : first + position;
  }

  /** Receives a part of the file that will soon be read. */
  public interface Prefetcher {
    void prefetch(RandomAccessInput in, long at, int length) throws IOException;
  }

  /** Names the block that {@link #rank} will read for a term, unless that reads none. */
  public void prefetch(BytesRef term, Prefetcher prefetcher) throws IOException {
    if (openPartitionFor(term)) {
      Partition.Extent block = seeker.blockFor(term);
      prefetcher.prefetch(in.random(), block.at(), block.length());
    }
  }

  /** Returns the number of terms below a target, which is the ordinal of its ceiling. */
  public long ceiling(BytesRef target) throws IOException {
    if (dictionary.endsBefore(target)) {
      return dictionary.size();
    }
    return openPartitionFor(target) ? first + seeker.ceiling(target, source.walkingSearch()) : 0;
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

  /** Opens the last partition that starts at or below a target; false if there is none. */
  private boolean openPartitionFor(BytesRef target) throws IOException {
    int low = -1;
    for (int high = dictionary.partitionCount() - 1; low < high; ) {
      int middle = (low + high + 1) >>> 1;
      if (startsAbove(dictionary.partition(middle), target)) {
        high = middle - 1;
      } else {
        low = middle;
      }
    }
    if (low >= 0) {
      open(dictionary.partition(low), 0);
    }
    return low >= 0;
  }

  private boolean startsAbove(Partition partition, BytesRef target) throws IOException {
    BytesRef bound = partition.lowerBound();
    if (bound.length == Partition.MAX_BOUND_LENGTH && StringHelper.startsWith(target, bound)) {
      // Through another cursor, since the target may be this one's term.
      bound = dictionary.newCursor().select(partition.firstOrdinal());
    }
    return bound.compareTo(target) > 0;
  }

  /**
   * Makes a partition current, and returns the cursor on its terms.
   *
   * @param share how much of it is known to be wanted, from 0 to 1
   */
  public KeyLevel open(Partition partition, double share) {
    if (partition.endOrdinal() != end) {
      first = partition.firstOrdinal();
      end = partition.endOrdinal();
      source = sourceOf(partition);
      terms.open(partition, source);
      seeker.forget();
    }
    source.open(partition, share);
    return terms;
  }

  /** As {@link #open}, with nothing new to say of how much is wanted. */
  public KeyLevel keysOf(Partition partition) {
    return partition.endOrdinal() == end ? terms : open(partition, 0);
  }

  private SuffixSource sourceOf(Partition partition) {
    return switch (partition.suffixes()) {
      case PLAIN -> PlainSuffixes.INSTANCE;
      case LZ4 -> Version1.LZ4_SUFFIXES;
      case PHRASES -> phrases;
      case WALKED -> walks;
    };
  }

  public Dictionary dictionary() {
    return dictionary;
  }

  /** Lets go of what was decoded or copied for the open partition. */
  public void release() {
    source.release();
  }

  /** From the start of a block, passes over those whose terms all have more characters. */
  public int nextShortEnough(Partition partition, int position, int end, int characters)
      throws IOException {
    return ShortestTerms.next(in, partition, position, end, characters);
  }

  public Permuterm permuterm(Partition partition) throws IOException {
    return permuterms.of(partition);
  }

  public CostModel costs(Partition partition) {
    return partition.costs(in.isPaged());
  }
}
