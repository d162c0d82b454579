package dev.lucenecpi.benchmarks.selfindex;

import dev.lucenecpi.permuterm.Permuterm;
import dev.lucenecpi.succinct.Ranges;
import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.util.BytesRef;

/**
 * Finds LZ78 phrases by how they begin or end. A <i>node</i> is a phrase's place in the preorder of
 * their trie, so a subtree is a range of nodes.
 *
 * <p>This departs from Navarro's tries in two ways. The shape is in {@link DirectCodes}, which are
 * larger than balanced parentheses but need no search. And the reverse trie is only its nodes in
 * order, which is smaller but needs a binary search.
 */
final class LzTrie {
  static final int ROOT = 0;

  private final PackedArray symbols;
  private final DirectCodes descendants;
  private final DirectCodes parentDistances;
  private final PackedArray reversed;

  /** {@code nodes} is the parse's {@link Lz78Parse#preorder}. */
  LzTrie(Lz78Parse parse, int[] nodes, MappedFiles files) throws IOException {
    int[] byPhrase = parse.descendants();
    int[] symbols = new int[nodes.length];
    int[] descendants = new int[nodes.length];
    int[] parentDistances = new int[nodes.length];
    for (int phrase = 0; phrase < nodes.length; phrase++) {
      int node = nodes[phrase];
      symbols[node] = parse.symbol(phrase);
      descendants[node] = byPhrase[phrase];
      parentDistances[node] = node - nodes[parse.parent(phrase)];
    }
    this.symbols = new PackedArray(symbols, files);
    this.descendants = new DirectCodes(descendants, files);
    this.parentDistances = new DirectCodes(parentDistances, files);
    this.reversed =
        new PackedArray(Arrays.stream(parse.byReversal()).map(p -> nodes[p]).toArray(), files);
  }

  int symbol(int node) throws IOException {
    return symbols.get(node);
  }

  int parent(int node) throws IOException {
    return node - parentDistances.get(node);
  }

  /** The first node after a subtree. */
  int end(int node) throws IOException {
    return node + 1 + descendants.get(node);
  }

  /** The nodes of ever longer prefixes of {@code pattern[from..]}, as long as they are phrases. */
  int[] path(BytesRef pattern, int from) throws IOException {
    int[] path = new int[pattern.length - from];
    for (int depth = 0, node = ROOT; depth < path.length; depth++) {
      node = child(node, Permuterm.symbol(pattern.bytes[pattern.offset + from + depth]));
      if (node == ROOT) {
        return Arrays.copyOf(path, depth);
      }
      path[depth] = node;
    }
    return path;
  }

  /** The root if there is none. Siblings descend, so the many terminators are never passed. */
  private int child(int node, int symbol) throws IOException {
    int end = end(node);
    int child = node + 1;
    while (child < end && symbol(child) > symbol) {
      child = end(child);
    }
    return child < end && symbol(child) == symbol ? child : ROOT;
  }

  /** The {@link Ranges range} of {@link #reversed} that ends with {@code pattern[0..length)}. */
  long endingWith(BytesRef pattern, int length) throws IOException {
    int size = reversed.size();
    int from = Bisection.first(0, size, i -> compareEnd(reversed(i), pattern, length) >= 0);
    int to = Bisection.first(from, size, i -> compareEnd(reversed(i), pattern, length) > 0);
    return Ranges.of(from, to);
  }

  /** The node at a place in the order of the reversed phrases. */
  int reversed(int place) throws IOException {
    return reversed.get(place);
  }

  boolean endsWith(int node, BytesRef pattern, int length) throws IOException {
    return compareEnd(node, pattern, length) == 0;
  }

  private int compareEnd(int node, BytesRef pattern, int length) throws IOException {
    for (int i = length - 1; i >= 0; i--, node = parent(node)) {
      int difference = symbol(node) - Permuterm.symbol(pattern.bytes[pattern.offset + i]);
      if (difference != 0) {
        return difference;
      }
    }
    return 0;
  }

  long bytes() {
    return symbols.bytes() + descendants.bytes() + parentDistances.bytes() + reversed.bytes();
  }
}
