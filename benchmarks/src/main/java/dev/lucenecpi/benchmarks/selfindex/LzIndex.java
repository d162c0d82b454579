package dev.lucenecpi.benchmarks.selfindex;

import dev.lucenecpi.permuterm.Permuterm;
import dev.lucenecpi.succinct.IntStack;
import dev.lucenecpi.succinct.Ranges;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.IntConsumer;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;

/**
 * Navarro's LZ-index ("Indexing text using the Ziv-Lempel trie", 2004). An occurrence lies within
 * one LZ78 phrase, across two, or across more, and each kind has its own search.
 *
 * <p>The map from phrases to nodes is the inverse of that from nodes to phrases. Sampling it is the
 * trade of time for space, as in Arroyuelo and Navarro's smaller version.
 */
final class LzIndex implements SelfIndex {
  private final LzTrie trie;

  /** From nodes to phrases. */
  private final Permutation phrases;

  /** Marks the last phrase of each term, so the rank of a phrase is its ordinal. */
  private final RankedBits lastPhrases;

  /** One phrase of each occurrence that spans several. */
  private final IntStack spanning = new IntStack();

  LzIndex(Lz78Parse parse, int inverseSpacing, MappedFiles files) throws IOException {
    int[] nodes = parse.preorder();
    int[] phraseOfNode = new int[parse.size()];
    FixedBitSet last = new FixedBitSet(parse.size());
    for (int phrase = 1; phrase < parse.size(); phrase++) {
      phraseOfNode[nodes[phrase]] = phrase;
      if (parse.symbol(phrase) == Permuterm.TERMINATOR) {
        last.set(phrase);
      }
    }
    this.trie = new LzTrie(parse, nodes, files);
    this.phrases = new Permutation(phraseOfNode, inverseSpacing, files);
    this.lastPhrases = new RankedBits(last, files);
  }

  @Override
  public long bytes() {
    return trie.bytes() + phrases.bytes() + lastPhrases.bytes();
  }

  @Override
  public int count(BytesRef pattern) throws IOException {
    findSpanning(pattern);
    int count = spanning.size();
    long ending = trie.endingWith(pattern, pattern.length);
    for (int place = Ranges.from(ending); place < Ranges.to(ending); place++) {
      int node = trie.reversed(place);
      count += trie.end(node) - node;
    }
    return count;
  }

  @Override
  public void locate(BytesRef pattern, IntConsumer ordinals) throws IOException {
    findSpanning(pattern);
    for (int i = 0; i < spanning.size(); i++) {
      ordinals.accept(lastPhrases.rank(spanning.get(i)));
    }
    // Within one phrase: the phrases that end with the pattern, and all that begin with those.
    long ending = trie.endingWith(pattern, pattern.length);
    for (int place = Ranges.from(ending); place < Ranges.to(ending); place++) {
      for (int node = trie.reversed(place), end = trie.end(node); node < end; node++) {
        ordinals.accept(lastPhrases.rank(phrases.get(node)));
      }
    }
  }

  /**
   * Tries each {@code split} of the pattern as the place where an occurrence's first phrase ends.
   */
  private void findSpanning(BytesRef pattern) throws IOException {
    spanning.clear();
    int[][] paths = new int[pattern.length][];
    for (int split = pattern.length - 1; split > 0; split--) {
      paths[split] = trie.path(pattern, split);
      for (int i = 0; i < paths[split].length; i++) {
        int rest = split + i + 1;
        if (rest == pattern.length) {
          findAcrossTwo(pattern, split, paths[split][i]);
          continue;
        }
        // Across more: the second phrase is whole, and no other phrase is spelled the same.
        int second = phrases.get(paths[split][i]);
        if (continues(second + 1, rest, paths) && endsWith(second - 1, pattern, split)) {
          spanning.push(second);
        }
      }
    }
  }

  /** Goes through the first phrases or the second ones, whichever are fewer. */
  private void findAcrossTwo(BytesRef pattern, int split, int subtree) throws IOException {
    long firsts = trie.endingWith(pattern, split);
    int end = trie.end(subtree);
    if (Ranges.size(firsts) < end - subtree) {
      for (int place = Ranges.from(firsts); place < Ranges.to(firsts); place++) {
        int second = phrases.get(trie.reversed(place)) + 1;
        int node = phrases.inverse(second);
        if (node >= subtree && node < end) {
          spanning.push(second);
        }
      }
    } else {
      for (int node = subtree; node < end; node++) {
        int second = phrases.get(node);
        if (endsWith(second - 1, pattern, split)) {
          spanning.push(second);
        }
      }
    }
  }

  private boolean endsWith(int phrase, BytesRef pattern, int length) throws IOException {
    return trie.endsWith(phrases.inverse(phrase), pattern, length);
  }

  /** Whether the text from a phrase on begins with {@code pattern[at..]}. */
  private boolean continues(int phrase, int at, int[][] paths) throws IOException {
    for (; ; phrase++) {
      int[] path = paths[at];
      int node = phrases.inverse(phrase);
      if (at + path.length == paths.length && node >= path[path.length - 1]) {
        return node < trie.end(path[path.length - 1]);
      }
      int depth = Arrays.binarySearch(path, node);
      if (depth < 0) {
        return false;
      }
      at += depth + 1;
    }
  }

  @Override
  public void extract(int ordinal, int length, byte[] dest) throws IOException {
    int phrase = lastPhrases.select(ordinal);
    int node = phrases.inverse(phrase);
    for (int i = length - 1; i >= 0; i--) {
      node = trie.parent(node);
      if (node == LzTrie.ROOT) {
        node = phrases.inverse(--phrase);
      }
      dest[i] = (byte) Permuterm.label(trie.symbol(node));
    }
  }
}
