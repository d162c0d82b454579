package dev.lucenecpi.store;

import dev.lucenecpi.permuterm.Permuterm;
import java.io.IOException;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * Reads one partition after another: its tree, its key blocks, its terms by position and its
 * permuterm index. Nothing outside it knows where the suffixes are. Belongs to one thread.
 *
 * @lucene.internal
 */
public final class PartitionCursor {
  /**
   * With so few bytes of suffixes, copying them all is quicker than finding those that a term
   * needs.
   */
  private static final int SHORT_BLOCK = KeyBlock.SIZE * Long.BYTES;

  private final FileView in;
  private final Separators separators;
  private final KeyBlock block;
  private final KeyBuffer key = new KeyBuffer();
  private final BytesRef term = new BytesRef();
  private Partition partition;
  private SuffixSource source;
  private @Nullable DecodedBlock decoded;
  private @Nullable Permuterm permuterm;
  private boolean isPermutermOpen;

  /** The position of the term in {@link #key}, or -1. */
  private int held = -1;

  PartitionCursor(FileView in, Partition first) {
    this.in = in;
    this.separators = first.version() < 3 ? new OldSeparators(in) : new Separators(in);
    this.block = new KeyBlock(in);
    this.partition = first;
    this.source = newSource(first.suffixes());
    separators.open(first);
    source.expect(first, 0);
  }

  private SuffixSource newSource(Suffixes suffixes) {
    return switch (suffixes) {
      case PLAIN -> PlainSuffixes.INSTANCE;
      case PHRASES -> new PhraseSuffixes(in);
      case WALKED -> new WalkedSuffixes(in, this);
      case LZ4 -> new Version1.Lz4Suffixes(in);
      case RUN_ON_PHRASES -> new Version2.RunOnSuffixes(in);
    };
  }

  void open(Partition next) {
    if (next.firstOrdinal() != partition.firstOrdinal()) {
      separators.open(next);
      if (next.suffixes() != partition.suffixes()) {
        source.release();
        source = newSource(next.suffixes());
      }
      partition = next;
      source.expect(next, 0);
      block.close();
      if (decoded != null) {
        decoded.number = -1;
      }
      isPermutermOpen = false;
      held = -1;
    }
  }

  /** Says that at least a share of the partition, from 0 to 1, will be read in order. */
  public void expect(double share) {
    source.expect(partition, share);
  }

  void release() {
    source.release();
  }

  Partition partition() {
    return partition;
  }

  public Separators separators() {
    return separators;
  }

  /** Returns a key block, before its first key. */
  KeyBlock block(int number) throws IOException {
    if (block.number() == number) {
      block.rewind();
    } else {
      block.open(partition.blockAt(in, number), number, partition.terms(), source);
    }
    return block;
  }

  /** Returns the open key block if its current key is the {@linkplain #held held} term. */
  @Nullable KeyBlock blockAtHeld() {
    return held >= 0
            && block.number() == held >>> KeyBlock.SHIFT
            && block.index() == held % KeyBlock.SIZE
        ? block
        : null;
  }

  BytesRef held() {
    return term;
  }

  /** Returns the ordinal of the held term if it is less than a target, or else -1. */
  long heldOrdinalBelow(Sought target) {
    return held >= 0 && target.isAbove(term) ? partition.firstOrdinal() + held : -1;
  }

  /** Returns the lengths of a key block. */
  public DecodedBlock lengths(int number) throws IOException {
    if (decoded == null) {
      decoded = new DecodedBlock();
    }
    if (decoded.number != number || block.number() != number) {
      decoded.unpack(block(number));
    }
    return decoded;
  }

  /** Returns the lengths and the suffixes of a key block. */
  public DecodedBlock decode(int number) throws IOException {
    DecodedBlock whole = lengths(number);
    if (!whole.hasSuffixes) {
      whole.number = -1;
      block.source().readAll(block, whole);
      whole.hasSuffixes = true;
      whole.number = number;
    }
    return whole;
  }

  /**
   * Returns a way to look for a literal in a share of the partition without decoding it, if there
   * is one that pays.
   *
   * @param positions for each byte, a bit for each position of the literal that it fits
   */
  public @Nullable PhraseFilter newFilter(int[] positions, int length, double share)
      throws IOException {
    return source.newFilter(block, positions, length, share * partition.suffixBytes());
  }

  /** Whether all terms of a key block are known to have more than so many characters. */
  public boolean isAllLonger(int number, int characters) throws IOException {
    Partition.Extent shortest = partition.blocks().shortest();
    return characters < Partition.LONGEST_SHORTEST
        && shortest.length() > 0
        && (in.random().readByte(shortest.at() + number) & 0xFF) > characters;
  }

  public Permuterm permuterm() throws IOException {
    if (permuterm == null) {
      permuterm = new Permuterm(in.random());
    }
    if (!isPermutermOpen) {
      permuterm.open(
          partition.index().extent().at(),
          partition.terms(),
          partition.rows(),
          partition.index().blockShift(),
          partition.index().sampleSpacing());
      isPermutermOpen = true;
    }
    return permuterm;
  }

  /** Returns the term at a position, which is valid until the cursor is next used. */
  public BytesRef term(int position) throws IOException {
    if (position == held) {
      return term;
    }
    DecodedBlock lengths = lengths(position >>> KeyBlock.SHIFT);
    if (position == held + 1) {
      return hold(
          position, read(lengths, position % KeyBlock.SIZE, key, IndexWriter.MAX_TERM_LENGTH));
    }
    int known = held < position ? held : -1;
    held = -1;
    boolean isShort = lengths.hasSuffixes && lengths.bounds[block.count()] <= SHORT_BLOCK;
    return hold(
        position, isShort ? replay(lengths, known, position) : assemble(lengths, known, position));
  }

  /** Builds each term up to one, from a known term or the block's start, and returns its length. */
  private int replay(DecodedBlock whole, int known, int position) throws IOException {
    int first = position & -KeyBlock.SIZE;
    spellShared(known, first, whole.shared[0]);
    int end = 0;
    for (int index = Math.max(0, known + 1 - first); index <= position - first; index++) {
      end = read(whole, index, key, IndexWriter.MAX_TERM_LENGTH);
    }
    return end;
  }

  /** Builds a term out of those before it that share less and less, and returns its length. */
  private int assemble(DecodedBlock lengths, int known, int position) throws IOException {
    int first = position & -KeyBlock.SIZE;
    int needed = 0;
    int missing = Integer.MAX_VALUE;
    for (int index = position - first, stop = Math.max(known - first, -1); index > stop; index--) {
      needed |= ((lengths.shared[index] - missing) >>> 31) << index;
      missing = Math.min(missing, lengths.shared[index]);
    }
    spellShared(known, first, missing);
    int index = Integer.numberOfTrailingZeros(needed);
    for (needed &= needed - 1; needed != 0; needed &= needed - 1) {
      int next = Integer.numberOfTrailingZeros(needed);
      read(lengths, index, key, lengths.shared[next] - lengths.shared[index]);
      index = next;
    }
    return read(lengths, index, key, IndexWriter.MAX_TERM_LENGTH);
  }

  /** Takes the first bytes of a block's first term from the tree, unless a known term has them. */
  private void spellShared(int known, int first, int length) throws IOException {
    if (known < first - 1) {
      separators.spell(first >>> KeyBlock.SHIFT, length, known >> KeyBlock.SHIFT, key);
    }
  }

  /** The first byte of a suffix of the open block, which is not yet decoded. */
  public int firstByte(DecodedBlock lengths, int index) throws IOException {
    return block.source().firstByte(block, index, lengths.bounds[index], true);
  }

  /** As {@link #firstByte}, for a few bytes, as a {@link Heads head}. */
  public long head(DecodedBlock lengths, int index) throws IOException {
    return block.source().head(block, index, lengths.bounds[index], lengths.bounds[index + 1]);
  }

  /** Puts at least {@code wanted} bytes of a suffix in place, or all, and returns their end. */
  public int read(DecodedBlock lengths, int index, KeyBuffer key, int wanted) throws IOException {
    int at = lengths.shared[index];
    int from = lengths.bounds[index];
    int to = lengths.bounds[index + 1];
    return lengths.hasSuffixes
        ? key.put(at, lengths.suffixes.bytes, from, Math.min(to - from, wanted))
        : block.source().read(block, index, from, to, key, at, wanted);
  }

  /** Holds the term at a position, given its bytes. */
  void adopt(int position, BytesRef bytes) {
    System.arraycopy(bytes.bytes, bytes.offset, key.room(bytes.length), 0, bytes.length);
    hold(position, bytes.length);
  }

  /** Holds the open block's current key, given a string that has the bytes which it shares. */
  void adoptCurrent(BytesRef neighbour) throws IOException {
    held = -1;
    System.arraycopy(
        neighbour.bytes, neighbour.offset, key.room(block.shared()), 0, block.shared());
    int length = block.read(key, IndexWriter.MAX_TERM_LENGTH);
    hold((block.number() << KeyBlock.SHIFT) + block.index(), length);
  }

  private BytesRef hold(int position, int length) {
    held = position;
    if (term.bytes != key.bytes) {
      term.bytes = key.bytes;
    }
    term.offset = 0;
    term.length = length;
    return term;
  }
}
