package dev.lucenecpi.pattern;

import dev.lucenecpi.bytes.Prefixes;
import dev.lucenecpi.cost.CostModel;
import dev.lucenecpi.match.ByteDfa;
import dev.lucenecpi.match.FoldedText;
import dev.lucenecpi.match.MultiPatternFilter;
import dev.lucenecpi.match.TermMatcher;
import dev.lucenecpi.match.WildcardListMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;
import org.jspecify.annotations.Nullable;

/**
 * The terms that match any of many wildcards, found by one search or one scan for them all.
 *
 * @lucene.internal
 */
public final class WildcardList implements TermPattern {
  /** A search takes a step for each character. Past this many, no partition is slower to scan. */
  private static final int MAX_PROBED_CHARACTERS = 1 << 16;

  /** Required texts of this many bytes or more share a filter: longer windows add little. */
  private static final int LONG_TEXT = 6;

  private final List<RequiredText> texts;
  private final boolean ignoreCase;
  private final BytesRef[] prefixes;
  private final List<MultiPatternFilter> filters;
  private final boolean allAtStart;

  private final long characters;
  private final boolean canBeProbed;

  /** Found when first worth it. Threads that race find the same. */
  private volatile @Nullable RequiredLiterals required;

  private volatile @Nullable Guide guide;

  /** Takes one wildcard or more, all parsed with this choice of case. */
  public WildcardList(List<Wildcard> wildcards, boolean ignoreCase) {
    this.texts = RequiredText.ofEach(wildcards);
    this.ignoreCase = ignoreCase;
    this.prefixes = shortestPrefixes(wildcards);
    this.allAtStart = texts.stream().allMatch(RequiredText::atStart) && prefixes[0].length > 0;
    this.characters = texts.stream().mapToLong(each -> each.text().length()).sum();
    this.canBeProbed =
        characters <= MAX_PROBED_CHARACTERS
            && texts.stream().noneMatch(each -> each.text().isEmpty());
    // A filter's window is as short as its shortest text, so short texts are kept apart.
    Map<Integer, List<MultiPatternFilter.Member>> byLength = new TreeMap<>();
    for (int i = 0; i < wildcards.size(); i++) {
      RequiredText each = texts.get(i);
      boolean sufficient = each.sufficient() && !each.atStart() && !each.atEnd() && !ignoreCase;
      BytesRef text = new BytesRef(each.text());
      text = ignoreCase ? FoldedText.of(text) : text;
      int least = text.length < 2 ? text.length : Math.min(text.length & ~1, LONG_TEXT);
      byLength
          .computeIfAbsent(least, unused -> new ArrayList<>())
          .add(new MultiPatternFilter.Member(wildcards.get(i).pieces(), text, sufficient));
    }
    this.filters = byLength.values().stream().map(MultiPatternFilter::new).toList();
  }

  private static BytesRef[] shortestPrefixes(List<Wildcard> wildcards) {
    List<BytesRef> kept = new ArrayList<>();
    for (BytesRef prefix : wildcards.stream().map(Wildcard::prefix).sorted().toList()) {
      if (kept.isEmpty() || !StringHelper.startsWith(prefix, kept.get(kept.size() - 1))) {
        kept.add(prefix);
      }
    }
    return kept.toArray(BytesRef[]::new);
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
    RequiredLiterals known = required;
    if (known == null && canBeProbed) {
      known = RequiredLiterals.of(List.of(ReversedTrie.of(texts, ignoreCase)));
      required = known;
    }
    return known == null ? RequiredLiterals.NONE : known;
  }

  @Override
  public boolean decidesEarly() {
    return allAtStart;
  }

  @Override
  public ByteDfa newDfa() {
    Guide known = guide;
    if (known == null) {
      known = Guide.of(prefixes);
      guide = known;
    }
    return known.newDfa();
  }

  @Override
  public TermMatcher newMatcher() {
    return new WildcardListMatcher(prefixes, filters, ignoreCase);
  }
}
