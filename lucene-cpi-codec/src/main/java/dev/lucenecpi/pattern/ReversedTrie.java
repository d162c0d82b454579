package dev.lucenecpi.pattern;

import dev.lucenecpi.match.CaseFolding;
import java.util.Comparator;
import java.util.List;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** Makes one probe of many texts, so that those that end alike share their steps of BackPerm. */
final class ReversedTrie {
  private final ProbeNode root = new ProbeNode();
  private final boolean ignoreCase;

  private ReversedTrie(boolean ignoreCase) {
    this.ignoreCase = ignoreCase;
  }

  /** Takes texts that are not empty. */
  static Probe of(List<RequiredText> texts, boolean ignoreCase) {
    ReversedTrie trie = new ReversedTrie(ignoreCase);
    // Shortest first, and of equals the loosest: it is found wherever a text that ends in it is.
    texts.stream()
        .sorted(
            Comparator.<RequiredText>comparingInt(required -> required.text().length())
                .thenComparing(RequiredText::atStart))
        .forEach(trie::add);
    boolean atEnd = texts.stream().allMatch(RequiredText::atEnd);
    boolean exact = texts.stream().allMatch(each -> each.sufficient() && each.atEnd() == atEnd);
    return new Probe(trie.root, atEnd, exact);
  }

  private void add(RequiredText required) {
    String text = required.text();
    ProbeNode node = root;
    for (int end = text.length(); end > 0 && node != ProbeNode.FOUND; ) {
      int character = text.codePointBefore(end);
      end -= Character.charCount(character);
      ProbeNode next = end == 0 && !required.atStart() ? ProbeNode.FOUND : null;
      for (int variant : ignoreCase ? CaseFolding.variants(character) : new int[] {character}) {
        next = link(node, new BytesRef(Character.toString(variant)), next);
      }
      node = next == null ? node : next;
    }
    if (node != ProbeNode.FOUND) {
      node.setFoundAtStart();
    }
  }

  /** Returns where a character leads; if nowhere yet, to {@code target} or else to a new node. */
  private static ProbeNode link(ProbeNode node, BytesRef character, @Nullable ProbeNode target) {
    for (int at = character.length - 1; at >= 0; at--) {
      int label = character.bytes[at] & 0xFF;
      ProbeNode next = node.follow(label);
      if (next == null) {
        next = at == 0 && target != null ? target : new ProbeNode();
        node.add(label, label, next);
      }
      node = next;
    }
    return node;
  }
}
