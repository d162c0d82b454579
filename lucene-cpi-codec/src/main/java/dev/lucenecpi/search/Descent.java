package dev.lucenecpi.search;

import dev.lucenecpi.cost.CostModel;
import dev.lucenecpi.pattern.TermPattern;
import dev.lucenecpi.store.KeyBlock;
import dev.lucenecpi.store.PartitionCursor;
import dev.lucenecpi.store.Separators;
import dev.lucenecpi.work.Meter;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Walks a partition's tree of separators and an automaton together, and drops a subtree at one
 * refusal.
 */
final class Descent extends MatchIterator {
  private final Target target;
  private final PartitionCursor terms;
  private final Separators tree;
  private final Frontier frontier;
  private final Leaves leaves;
  private final Meter meter;
  private final boolean exact;
  private final int maxCharacters;
  private final double termCost;

  /** The block that was read last, or -1. */
  private int leaf = -1;

  private @Nullable Verifier verifier;

  /** Takes what it costs to read a term whole and match it. */
  Descent(Span span, PartitionCursor terms, Target target, double termCost, Meter meter) {
    super(span);
    TermPattern pattern = target.pattern();
    this.target = target;
    this.terms = terms;
    this.tree = terms.separators();
    this.frontier = new Frontier(target.dfa(), span.partition().wellFormed());
    this.leaves = new Leaves(terms, span.partition(), frontier, pattern.lengths());
    this.exact = pattern.isDfaExact();
    this.maxCharacters = pattern.lengths().most();
    this.meter = meter;
    // It reads about half of each term that it judges.
    this.termCost = termCost / 2;
  }

  /** Whether going on would judge a span's terms from its first. */
  boolean goesOnWith(Target current, Span rest) {
    return current.pattern().equals(target.pattern())
        && hasNext()
        && position == rest.from()
        && span.partition().firstOrdinal() == rest.partition().firstOrdinal();
  }

  @Override
  int next() throws IOException {
    int following = leaf + 1;
    leaf = nextLeaf();
    int first = leaf << KeyBlock.SHIFT;
    if (leaf < 0 || first >= span.to()) {
      position = span.to();
      return 0;
    }
    int from = Math.max(first, position);
    position = Math.min(first + KeyBlock.SIZE, span.to());
    spent += CostModel.BLOCK + (leaf == following ? 0 : CostModel.SKIP);
    if (terms.isAllLonger(leaf, maxCharacters)) {
      return 0;
    }
    int matches = leaves.acceptedIn(leaf) & bits(from - first, position - first);
    spent += leaves.judged * termCost;
    return exact || matches == 0 ? matches : verifier().verify(from, position, matches);
  }

  private Verifier verifier() {
    if (verifier == null) {
      verifier = new Verifier(terms, span.matcherOf(target.pattern(), meter));
    }
    return verifier;
  }

  /** Returns the next block that may hold a match, or -1. */
  private int nextLeaf() throws IOException {
    if (leaf < 0) {
      frontier.aimOn();
      return descend(tree.levels(), 0);
    }
    if (leaf + 1 < tree.size(1) && Separators.shared(tree.entry(1, leaf + 1)) >= frontier.sinkAt) {
      return leaf + 1;
    }
    frontier.sinkAt = Frontier.NO_SINK;
    return descend(1, ~leaf);
  }

  /**
   * Goes down to the first block that may hold a match, from a key that has been reached. The
   * complement of a key says that all below it is done.
   */
  private int descend(int level, int key) throws IOException {
    while (level > 0 && !frontier.isExhausted()) {
      if (key < 0) {
        key = ~key + 1;
        if (key == tree.size(level)) {
          return -1;
        }
        reach(tree.entry(level, key));
      } else {
        // The first key of the next node is the upper bound of this one's last child.
        int bound = (key | (KeyBlock.SIZE - 1)) + 1;
        int end = Math.min(bound + 1, tree.size(level));
        key = tree.seek(level, key + 1, end, frontier.depth, frontier.label);
        if (key > bound) {
          key = bound;
        } else if (key == end || mayMatchBefore(tree.entry(level, key))) {
          if (key << (KeyBlock.SHIFT * level) <= position) {
            key = ~(key - 1);
          } else {
            key = level == 1 ? key - 1 : (key - 1) << KeyBlock.SHIFT;
            level--;
          }
          continue;
        } else {
          reach(tree.entry(level, key));
        }
      }
      for (; key % KeyBlock.SIZE == 0; level++) {
        key >>>= KeyBlock.SHIFT;
      }
    }
    return frontier.isExhausted() ? -1 : key;
  }

  /** Whether the automaton may accept something that is still to come and is below a separator. */
  private boolean mayMatchBefore(long separator) throws IOException {
    return !Separators.branchesAt(separator, frontier.depth, frontier.label)
        || frontier.mayMatchBelow(tree.read(separator, frontier.path));
  }

  /** Makes a separator the last key, unless it is plainly below all that may match. */
  private void reach(long separator) throws IOException {
    int shared = Separators.shared(separator);
    frontier.makeRoom(shared + Separators.length(separator));
    if (shared <= frontier.depth && frontier.run(shared, tree.read(separator, frontier.path))) {
      frontier.aimOn();
    } else if (frontier.label == 0) {
      frontier.aimPast(frontier.depth);
    }
  }
}
