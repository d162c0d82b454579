package dev.lucenecpi.pattern;

import dev.lucenecpi.bytes.Prefixes;
import dev.lucenecpi.cost.CostModel;
import dev.lucenecpi.match.ByteDfa;
import dev.lucenecpi.match.Effort;
import dev.lucenecpi.match.FoldedText;
import dev.lucenecpi.match.MultiPatternFilter;
import dev.lucenecpi.match.TermMatcher;
import dev.lucenecpi.match.WildcardListMatcher;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.lucene.util.Accountable;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.RamUsageEstimator;
import org.apache.lucene.util.StringHelper;
import org.jspecify.annotations.Nullable;

/**
 * The terms that match any of many wildcards, found by one search or one scan for them all.
 *
 * @lucene.internal
 */
public final class WildcardList implements Accountable {
  /** A search takes a step for each character. Past this many, no partition is slower to scan. */
  private static final int MAX_PROBED_CHARACTERS = 1 << 16;

  /** Required texts of this many bytes or more share a filter: longer windows add little. */
  private static final int LONG_TEXT = 6;

  private final boolean ignoreCase;
  private final BytesRef[] prefixes;
  private final List<MultiPatternFilter> filters;
  private final boolean allAtStart;
  private final long characters;

  /** The texts to search for, or none if the list can only be scanned for. */
  private final List<RequiredText> probed;

  private final long bytesAtFirst;

  /** Made when first worth it. Threads that race make the same. */
  private volatile @Nullable ReversedTrie trie;

  private volatile @Nullable Guide guide;

  /** Takes one wildcard or more, all parsed with this choice of case. */
  public WildcardList(List<Wildcard> wildcards, boolean ignoreCase, Effort effort) {
    List<RequiredText> texts = RequiredText.ofEach(wildcards, effort);
    this.ignoreCase = ignoreCase;
    this.prefixes = shortestPrefixes(wildcards, effort);
    this.filters = filters(wildcards, texts, ignoreCase, effort);
    this.allAtStart = prefixes[0].length > 0 && texts.stream().allMatch(RequiredText::atStart);
    this.characters = texts.stream().mapToLong(each -> each.text().length()).sum();
    boolean canBeProbed =
        characters <= MAX_PROBED_CHARACTERS
            && texts.stream().noneMatch(each -> each.text().isEmpty());
    this.probed = canBeProbed ? texts : List.of();
    this.bytesAtFirst = countBytes(wildcards, effort);
  }

  private static BytesRef[] shortestPrefixes(List<Wildcard> wildcards, Effort effort) {
    BytesRef[] all = wildcards.stream().map(Wildcard::prefix).toArray(BytesRef[]::new);
    Arrays.sort(
        all,
        (one, other) -> {
          effort.spend(one.length);
          return one.compareTo(other);
        });
    List<BytesRef> kept = new ArrayList<>();
    for (BytesRef prefix : all) {
      effort.spend(prefix.length);
      if (kept.isEmpty() || !StringHelper.startsWith(prefix, kept.get(kept.size() - 1))) {
        kept.add(prefix);
      }
    }
    return kept.toArray(BytesRef[]::new);
  }

  /** A filter's window is as short as its shortest text, so short texts are kept apart. */
  private static List<MultiPatternFilter> filters(
      List<Wildcard> wildcards, List<RequiredText> texts, boolean ignoreCase, Effort effort) {
    Map<Integer, List<MultiPatternFilter.Member>> byLength = new TreeMap<>();
    for (int i = 0; i < wildcards.size(); i++) {
      RequiredText each = texts.get(i);
      effort.spend(each.text().length());
      boolean sufficient = each.sufficient() && !each.atStart() && !each.atEnd() && !ignoreCase;
      BytesRef text = new BytesRef(each.text());
      text = ignoreCase ? FoldedText.of(text) : text;
      int least = text.length < 2 ? text.length : Math.min(text.length & ~1, LONG_TEXT);
      byLength
          .computeIfAbsent(least, unused -> new ArrayList<>())
          .add(new MultiPatternFilter.Member(wildcards.get(i).pieces(), text, sufficient));
    }
    return byLength.values().stream().map(each -> new MultiPatternFilter(each, effort)).toList();
  }

  private long countBytes(List<Wildcard> wildcards, Effort effort) {
    long bytes = RamUsageEstimator.shallowSizeOf(prefixes);
    for (Wildcard wildcard : wildcards) {
      effort.spend(wildcard.pieces().size());
      bytes += wildcard.parsedBytes();
    }
    return bytes
        + filters.stream().mapToLong(MultiPatternFilter::ramBytesUsed).sum()
        + probed.stream().mapToLong(RequiredText::ramBytesUsed).sum();
  }

  /** Includes the wildcards. It grows when a plan first needs the trie or the guide. */
  @Override
  public long ramBytesUsed() {
    return bytesAtFirst + bytesOf(trie) + bytesOf(guide);
  }

  private static long bytesOf(@Nullable Accountable part) {
    return part == null ? 0 : part.ramBytesUsed();
  }

  /**
   * Returns the list for one search. A plan counts its work in terms, but here one term may take as
   * long as the list is. So the pattern runs a checkpoint of its own, which may throw.
   */
  public TermPattern toPattern(Runnable checkpoint) {
    return new Checked(checkpoint);
  }

  private final class Checked implements TermPattern {
    private final Runnable checkpoint;

    Checked(Runnable checkpoint) {
      this.checkpoint = checkpoint;
    }

    @Override
    public BytesRef prefix() {
      BytesRef first = prefixes[0];
      int shared = Prefixes.shared(first, prefixes[prefixes.length - 1]);
      return new BytesRef(first.bytes, first.offset, shared);
    }

    @Override
    public double analysisCost() {
      return characters * CostModel.PROBED_CHARACTER;
    }

    @Override
    public TermPattern analysed() {
      return this;
    }

    @Override
    public RequiredLiterals required() {
      ReversedTrie known = trie;
      if (known == null && !probed.isEmpty()) {
        known = new ReversedTrie(probed, ignoreCase, new Effort(checkpoint));
        trie = known;
      }
      return known == null ? RequiredLiterals.NONE : known.required();
    }

    @Override
    public boolean decidesEarly() {
      return allAtStart;
    }

    @Override
    public ByteDfa newDfa() {
      Guide known = guide;
      if (known == null) {
        known = Guide.of(prefixes, new Effort(checkpoint));
        guide = known;
      }
      return known.newDfa();
    }

    @Override
    public TermMatcher newMatcher() {
      return new WildcardListMatcher(prefixes, filters, ignoreCase, new Effort(checkpoint));
    }
  }
}
