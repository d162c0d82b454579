package dev.lucenecpi.query;

import dev.lucenecpi.pattern.Wildcard;
import dev.lucenecpi.search.DictionaryTerms;
import java.io.IOException;
import java.util.Objects;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.WildcardQuery;
import org.apache.lucene.util.Accountable;
import org.apache.lucene.util.AttributeSource;
import org.apache.lucene.util.RamUsageEstimator;
import org.jspecify.annotations.Nullable;

/**
 * A constant-score query with the syntax and the hits of {@link WildcardQuery} that builds no
 * automaton: {@code *} is any text, {@code ?} is one character, and a backslash takes the next
 * character literally.
 *
 * <p>On a segment in another format, or behind a reader that wraps its terms, it finds the same
 * hits through {@link Terms#intersect}. It also answers the patterns that {@link WildcardQuery}
 * finds too complex.
 */
@SuppressWarnings("exports") // Callers need no nullness annotations.
public final class CpiWildcardQuery extends MultiTermQuery implements Accountable {
  /** The longest pattern, in bytes: room for the longest term with every byte escaped. */
  public static final int MAX_PATTERN_LENGTH = 1 << 16;

  private static final long SHALLOW_BYTES =
      RamUsageEstimator.shallowSizeOfInstance(CpiWildcardQuery.class);

  private final Term pattern;
  private final boolean ignoreCase;

  /**
   * Creates a query that minds case.
   *
   * @param pattern the field and the pattern
   * @throws IllegalArgumentException if the pattern is over {@link #MAX_PATTERN_LENGTH}
   */
  public CpiWildcardQuery(Term pattern) {
    this(pattern, false);
  }

  private CpiWildcardQuery(Term pattern, boolean ignoreCase) {
    super(pattern.field(), CpiRewrite.INSTANCE);
    if (pattern.bytes().length > MAX_PATTERN_LENGTH) {
      throw new IllegalArgumentException(
          "the pattern has "
              + pattern.bytes().length
              + " bytes, over the limit of "
              + MAX_PATTERN_LENGTH);
    }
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
    return new CpiWildcardQuery(pattern, true);
  }

  /** {@return the field and the pattern} */
  public Term getTerm() {
    return pattern;
  }

  /** {@return whether case is ignored} */
  public boolean ignoresCase() {
    return ignoreCase;
  }

  @Override
  protected TermsEnum getTermsEnum(Terms terms, AttributeSource attributes) throws IOException {
    String text = pattern.text();
    if (text.chars().allMatch(c -> c == '*')) {
      // Lucene makes these special: no stars match nothing, and stars alone may match any bytes.
      String stars = text.substring(0, Math.min(text.length(), 2));
      return new WildcardQuery(new Term(field, stars)).getTermsEnum(terms);
    }
    // Parsed anew each time, so that a query in a cache holds nothing but its text.
    Wildcard wildcard = Wildcard.parse(text, ignoreCase);
    return terms instanceof DictionaryTerms ours
        ? ours.intersect(wildcard)
        : VerifyingTermsEnum.over(terms, wildcard);
  }

  @Override
  public void visit(QueryVisitor visitor) {
    if (visitor.acceptField(field)) {
      visitor.consumeTermsMatching(
          this, field, () -> new WildcardRunAutomaton(Wildcard.parse(pattern.text(), ignoreCase)));
    }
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
