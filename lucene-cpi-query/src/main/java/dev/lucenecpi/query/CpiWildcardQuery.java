package dev.lucenecpi.query;

import dev.lucenecpi.match.CaseFolding;
import java.io.IOException;
import java.util.Collection;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.MultiTermQuery.RewriteMethod;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.WildcardQuery;
import org.apache.lucene.util.Accountable;
import org.apache.lucene.util.AttributeSource;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.RamUsageEstimator;
import org.apache.lucene.util.automaton.Automata;
import org.apache.lucene.util.automaton.ByteRunAutomaton;
import org.jspecify.annotations.Nullable;

/**
 * A constant-score query with the syntax and the hits of {@link WildcardQuery} that builds no
 * automaton: {@code *} is any text, {@code ?} is one character, and a backslash takes the next
 * character literally.
 *
 * <p>It keeps its speed behind a reader that wraps the terms and hands {@link Terms#intersect} on.
 * For segments in other formats it compiles an automaton, once. It also answers the patterns that
 * {@link WildcardQuery} finds too complex, and {@linkplain #anyOf whole lists of patterns}.
 *
 * <pre>{@code
 * searcher.search(new CpiWildcardQuery(new Term("url", "*report*.pdf")), 10);
 * searcher.count(CpiWildcardQuery.ignoringCase(new Term("url", "*.exe")));
 * searcher.count(CpiWildcardQuery.anyOf("url", List.of("*.exe", "*wp-login*")));
 * }</pre>
 */
@SuppressWarnings("exports") // Callers need no nullness annotations.
public final class CpiWildcardQuery extends MultiTermQuery implements Accountable {
  /** The longest pattern, in bytes: room for the longest term with every byte escaped. */
  public static final int MAX_PATTERN_LENGTH = 1 << 16;

  /**
   * The most patterns in {@linkplain #anyOf a list}, repeated ones included.
   *
   * @lucene.experimental
   */
  public static final int MAX_LIST_SIZE = 2_000_000;

  /**
   * The most that the {@linkplain String#length lengths} of a list's patterns may add up to.
   *
   * @lucene.experimental
   */
  public static final int MAX_LIST_CHARACTERS = 100_000_000;

  private static final long SHALLOW_BYTES =
      RamUsageEstimator.shallowSizeOfInstance(CpiWildcardQuery.class);

  private final Term pattern;
  private final boolean ignoreCase;
  private final SoftMemo<Selection> selection = new SoftMemo<>();

  /**
   * Creates a query that minds case.
   *
   * @param pattern the field and the pattern
   * @throws IllegalArgumentException if the pattern is over {@link #MAX_PATTERN_LENGTH}
   */
  public CpiWildcardQuery(Term pattern) {
    this(pattern, CpiRewrite.INSTANCE);
  }

  /**
   * Creates a query that minds case, and is rewritten in a given way. A query parser should pass
   * its own method, which it may change inside a phrase:
   *
   * <pre>{@code
   * new QueryParser("body", analyzer) {
   *   protected Query newWildcardQuery(Term pattern) {
   *     return new CpiWildcardQuery(pattern, getMultiTermRewriteMethod());
   *   }
   * };
   * }</pre>
   *
   * @param pattern the field and the pattern
   * @param rewrite any of Lucene's methods, or {@link CpiRewrite#INSTANCE}, which is the fastest
   * @throws IllegalArgumentException if the pattern is over {@link #MAX_PATTERN_LENGTH}
   */
  public CpiWildcardQuery(Term pattern, RewriteMethod rewrite) {
    this(pattern, false, rewrite);
  }

  private CpiWildcardQuery(Term pattern, boolean ignoreCase, RewriteMethod rewrite) {
    super(pattern.field(), rewrite);
    checkLength(pattern.bytes());
    this.pattern = pattern;
    this.ignoreCase = ignoreCase;
  }

  /**
   * Creates a query that ignores case, by Unicode simple case folding, on terms that keep theirs.
   *
   * @param pattern the field and the pattern
   * @return the query
   * @throws IllegalArgumentException if the pattern is over {@link #MAX_PATTERN_LENGTH}
   */
  public static CpiWildcardQuery ignoringCase(Term pattern) {
    return ignoringCase(pattern, CpiRewrite.INSTANCE);
  }

  /**
   * As {@link #ignoringCase(Term)}, rewritten in a given way.
   *
   * @param pattern the field and the pattern
   * @param rewrite any of Lucene's methods, or {@link CpiRewrite#INSTANCE}
   * @return the query
   */
  public static CpiWildcardQuery ignoringCase(Term pattern, RewriteMethod rewrite) {
    return new CpiWildcardQuery(pattern, true, rewrite);
  }

  /**
   * Creates one constant-score query for the documents that match any of some patterns. The query
   * counts as one clause, however many there are. Equal sets give equal queries.
   *
   * <pre>{@code
   * Query blocked = CpiWildcardQuery.anyOf("url", List.of("*.exe", "*phish*", "ftp:*"));
   * }</pre>
   *
   * @param field the field's name
   * @param patterns the patterns; if there are none, nothing matches
   * @return the query
   * @throws IllegalArgumentException if a pattern is over {@link #MAX_PATTERN_LENGTH}, or the list
   *     is over {@link #MAX_LIST_SIZE} or {@link #MAX_LIST_CHARACTERS}
   */
  public static MultiTermQuery anyOf(String field, Collection<String> patterns) {
    return anyOf(field, patterns, false, CpiRewrite.INSTANCE);
  }

  /**
   * As {@link #anyOf(String, Collection)}, ignoring case as {@link #ignoringCase(Term)} does.
   *
   * @param field the field's name
   * @param patterns the patterns
   * @return the query
   */
  public static MultiTermQuery anyOfIgnoringCase(String field, Collection<String> patterns) {
    return anyOf(field, patterns, true, CpiRewrite.INSTANCE);
  }

  /**
   * As {@link #anyOf(String, Collection)}, with every choice.
   *
   * @param field the field's name
   * @param patterns the patterns
   * @param ignoreCase whether to ignore case
   * @param rewrite any of Lucene's methods, or {@link CpiRewrite#INSTANCE}
   * @return the query
   */
  public static MultiTermQuery anyOf(
      String field, Collection<String> patterns, boolean ignoreCase, RewriteMethod rewrite) {
    checkSize(patterns);
    SortedSet<BytesRef> ordinary = new TreeSet<>();
    SortedSet<BytesRef> stars = new TreeSet<>();
    for (String text : patterns) {
      BytesRef pattern = checkLength(new BytesRef(text));
      if (!text.isEmpty()) {
        (WildcardSelection.isSpecial(text) ? stars : ordinary).add(pattern);
      }
    }
    if (stars.isEmpty() && ordinary.size() > 1) {
      return new WildcardListQuery(field, ordinary, ignoreCase, rewrite);
    }
    // The fewest stars match all that the other patterns do, and the empty pattern nothing.
    SortedSet<BytesRef> deciding = stars.isEmpty() ? ordinary : stars;
    BytesRef only = deciding.isEmpty() ? new BytesRef() : deciding.first();
    return new CpiWildcardQuery(new Term(field, only), ignoreCase, rewrite);
  }

  /**
   * Tells which characters are equal to a query that ignores case, as {@code foldCase('Σ') ==
   * foldCase('ς')} does.
   *
   * @param codePoint a character
   * @return one value for all the characters that differ from it only in case
   */
  public static int foldCase(int codePoint) {
    return CaseFolding.fold(codePoint);
  }

  private static void checkSize(Collection<String> patterns) {
    checkLimit("the list", patterns.size(), "patterns", MAX_LIST_SIZE);
    long characters = 0;
    for (String pattern : patterns) {
      characters += Objects.requireNonNull(pattern, "a null pattern").length();
    }
    checkLimit("the list", characters, "characters", MAX_LIST_CHARACTERS);
  }

  private static BytesRef checkLength(BytesRef pattern) {
    checkLimit("the pattern", pattern.length, "bytes", MAX_PATTERN_LENGTH);
    return pattern;
  }

  private static void checkLimit(String what, long count, String unit, int limit) {
    if (count > limit) {
      throw new IllegalArgumentException(
          what + " has " + count + " " + unit + ", over the limit of " + limit);
    }
  }

  /** {@return the field and the pattern} */
  public Term getTerm() {
    return pattern;
  }

  /** {@return whether case is ignored} */
  public boolean ignoresCase() {
    return ignoreCase;
  }

  Selection selection() {
    return selection.get(
        () -> {
          String text = pattern.text();
          return WildcardSelection.isSpecial(text)
              ? new StockSelection(
                  new WildcardQuery(new Term(field, text.substring(0, Math.min(text.length(), 2)))))
              : new WildcardSelection(text, ignoreCase);
        });
  }

  @Override
  protected TermsEnum getTermsEnum(Terms terms, AttributeSource attributes) throws IOException {
    return selection().to(terms, Route.UNTIMED);
  }

  @Override
  public void visit(QueryVisitor visitor) {
    String text = pattern.text();
    // To Lucene, the empty pattern matches nothing.
    if (text.isEmpty() || !visitor.acceptField(field)) {
      return;
    }
    if (!ignoreCase && text.chars().noneMatch(c -> "*?\\".indexOf(c) >= 0)) {
      // A monitor can index a stored query by a term, but not by an automaton.
      visitor.consumeTerms(this, new Term(field, text));
    } else {
      visitor.consumeTermsMatching(this, field, this::runAutomaton);
    }
  }

  private ByteRunAutomaton runAutomaton() {
    return selection() instanceof WildcardSelection wildcard
        ? wildcard.runAutomaton()
        : new ByteRunAutomaton(Automata.makeAnyString());
  }

  @Override
  public long ramBytesUsed() {
    return SHALLOW_BYTES + pattern.ramBytesUsed();
  }

  @Override
  public String toString(@Nullable String defaultField) {
    return (field.equals(defaultField) ? "" : field + ":")
        + pattern.text()
        + (ignoreCase ? " (ignoring case)" : "");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CpiWildcardQuery query
        && super.equals(query)
        && pattern.equals(query.pattern)
        && ignoreCase == query.ignoreCase;
  }

  @Override
  public int hashCode() {
    return Objects.hash(classHash(), pattern, ignoreCase);
  }
}
