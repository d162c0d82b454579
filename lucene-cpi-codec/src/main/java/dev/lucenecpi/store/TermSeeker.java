package dev.lucenecpi.store;

import dev.lucenecpi.bytes.Prefixes;
import java.io.IOException;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.jspecify.annotations.Nullable;

/** Moves a cursor on a partition's terms to a target. */
final class TermSeeker {
  private final KeyLevel terms;
  private final LevelSearch search;

  /** A copy, since a target may be the term that the cursor holds. */
  private final BytesRefBuilder target = new BytesRefBuilder();

  private boolean hasSought;

  TermSeeker(KeyLevel terms) {
    this.terms = terms;
    this.search = new LevelSearch(terms);
  }

  /** Says that the cursor has moved to another partition. */
  void forget() {
    hasSought = false;
  }

  /** Returns the position of a term, which is then held, or a negative number. */
  int find(BytesRef sought, @Nullable WalkingSearch walks) throws IOException {
    aimAt(sought);
    int index =
        walks == null
            ? search.search(target.get())
            : walks.find(terms.block, target.get(), search.matchedAbove());
    return index < 0 ? -1 : terms.adopt(index, target.get());
  }

  /** Returns the position of the least term that is not below a target, which is then held. */
  int ceiling(BytesRef sought, @Nullable WalkingSearch walks) throws IOException {
    aimAt(sought);
    int index =
        walks == null || !terms.block.hasBranches
            ? search.search(target.get())
            : walks.search(terms.block, target.get(), search.matchedAbove());
    int position = (terms.block.number << KeyBlock.SHIFT) + (index < 0 ? ~index : index);
    if (position < terms.size()) {
      // The target lies between this term and the one before, so it has what those two share.
      terms.extendFrom(target.get(), position);
    }
    return position;
  }

  /** Returns where in the file a target's block is, having read only the levels above it. */
  Partition.Extent blockFor(BytesRef sought) throws IOException {
    int common = remember(sought);
    search.restart();
    return terms.extentOf(search.numberFor(target.get(), common));
  }

  private void aimAt(BytesRef sought) throws IOException {
    int common = remember(sought);
    if (common == sought.length) {
      // The same again: the last search may have gone past it.
      search.restart();
    }
    search.openBlockFor(target.get(), common);
  }

  /** Copies a target, and returns what it shares with the one before, if it is no less. */
  private int remember(BytesRef next) {
    int common = hasSought ? sharedIfAscending(target.get(), next) : LevelSearch.AFRESH;
    hasSought = true;
    target.copyBytes(next);
    return common;
  }

  private static int sharedIfAscending(BytesRef last, BytesRef next) {
    int common = Prefixes.shared(last, next);
    boolean ascends =
        common == last.length
            || (common < next.length
                && Byte.compareUnsigned(last.bytes[common], next.bytes[next.offset + common]) < 0);
    return ascends ? common : LevelSearch.AFRESH;
  }
}
