package dev.lucenecpi.search;

import dev.lucenecpi.bytes.Utf8;
import dev.lucenecpi.match.LengthBounds;
import dev.lucenecpi.store.DecodedBlock;
import dev.lucenecpi.store.Partition;
import dev.lucenecpi.store.PartitionCursor;
import java.io.IOException;
import org.apache.lucene.index.IndexWriter;

/**
 * Judges the terms of each key block that a {@link Descent} comes to, and moves its frontier on.
 */
final class Leaves {
  /** A long suffix is decoded in growing parts, since it may yet be refused. */
  private static final int FIRST_READ = 8;

  private static final int GROWTH = 8;

  /**
   * Where so many of a block's terms are undecided by their first bytes, so many blocks after it
   * are read whole.
   */
  private static final int CROWDED = 16;

  private static final int WHOLE_BLOCKS = 15;

  /** The terms that were read in the last block. */
  int judged;

  private final PartitionCursor terms;
  private final Frontier frontier;
  private final LengthBounds lengths;

  /** Whether most of the terms' bytes lie beyond the end of any match, and are best left unread. */
  private final boolean areLong;

  private int wholeBlocksLeft;

  Leaves(PartitionCursor terms, Partition partition, Frontier frontier, LengthBounds lengths) {
    this.terms = terms;
    this.frontier = frontier;
    this.lengths = lengths;
    this.areLong = partition.rows() / partition.terms() / 2 > lengths.most();
  }

  /** Returns a bit for each term of a block that the automaton accepts. */
  int acceptedIn(int leaf) throws IOException {
    DecodedBlock block = wholeBlocksLeft > 0 && !areLong ? terms.decode(leaf) : terms.lengths(leaf);
    return wholeBlocksLeft > 0 || block.isDecoded() ? byWholeTerms(block) : byHeads(block);
  }

  private int byHeads(DecodedBlock block) throws IOException {
    int matches = 0;
    int survivors = 0;
    judged = 0;
    for (int index = 0; index < block.count(); index++) {
      if (block.shared[index] >= frontier.sinkAt) {
        matches |= 1 << index;
        continue;
      }
      frontier.sinkAt = Frontier.NO_SINK;
      index = nextSurvivor(block, index);
      if (index < block.count()) {
        matches |= (acceptsRest(block, index) ? 1 : 0) << index;
        survivors += frontier.sinkAt == Frontier.NO_SINK ? 1 : 0;
      }
    }
    wholeBlocksLeft = survivors >= CROWDED ? WHOLE_BLOCKS : 0;
    return matches;
  }

  /** Most terms are refused by the few bytes that one read gives. Returns the first that is not. */
  private int nextSurvivor(DecodedBlock block, int index) throws IOException {
    Frontier at = frontier;
    for (int count = block.count(); index < count; index++) {
      int shared = block.shared[index];
      if (shared <= at.depth
          && (at.label == 0 || shared < at.depth || terms.firstByte(block, index) >= at.label)) {
        judged++;
        if (at.runHead(shared, terms.head(block, index))) {
          break;
        }
        // A refused first byte shows a state with few labels, where finding the next one pays.
        if (at.depth == shared) {
          at.aimPast(shared);
        }
      }
    }
    return index;
  }

  /** Goes on from the head of a term to its end. */
  private boolean acceptsRest(DecodedBlock block, int index) throws IOException {
    for (int wanted = FIRST_READ; !frontier.acceptsAllBeyond(); wanted *= GROWTH) {
      int end = terms.read(block, index, frontier.path, wanted);
      frontier.makeRoom(end);
      if (!frontier.run(frontier.depth, end)) {
        return false;
      }
      if (end < block.shared[index] + wanted) {
        return frontier.accepts();
      }
    }
    return true;
  }

  /** Where nothing is being skipped, a term is read first, and run only if its length suits. */
  private int byWholeTerms(DecodedBlock block) throws IOException {
    Frontier at = frontier;
    int matches = 0;
    int survivors = 0;
    // From here on the path has not been run.
    int unseen = Integer.MAX_VALUE;
    for (int index = 0, count = block.count(); index < count; index++) {
      int shared = block.shared[index];
      if (shared >= at.sinkAt) {
        matches |= 1 << index;
      } else if (shared <= at.depth) {
        int end = areLong ? readUnlessTooLong(block, index) : block.putSuffix(index, at.path);
        at.makeRoom(end);
        at.sinkAt = Frontier.NO_SINK;
        unseen = Math.min(unseen, shared);
        if (lengths.admit(at.path.bytes, 0, end)) {
          if (at.run(unseen, end)) {
            survivors++;
            matches |= (at.accepts() ? 1 : 0) << index;
          }
          unseen = Integer.MAX_VALUE;
        } else {
          survivors++;
          at.depth = end;
        }
      }
    }
    if (unseen < Integer.MAX_VALUE) {
      at.run(unseen, at.depth);
    }
    judged = block.count();
    wholeBlocksLeft = survivors >= CROWDED ? Math.max(0, wholeBlocksLeft - 1) : 0;
    return matches;
  }

  /** Reads a term, or enough to show that it is too long, and returns where the bytes end. */
  private int readUnlessTooLong(DecodedBlock block, int index) throws IOException {
    int wanted = Math.max(1, lengths.most() + 1 - block.shared[index]);
    int end = terms.read(block, index, frontier.path, wanted);
    return end < block.shared[index] + wanted
            || Utf8.characters(frontier.path.bytes, 0, end) > lengths.most()
        ? end
        : terms.read(block, index, frontier.path, IndexWriter.MAX_TERM_LENGTH);
  }
}
