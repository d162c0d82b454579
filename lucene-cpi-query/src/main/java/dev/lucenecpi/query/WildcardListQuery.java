package dev.lucenecpi.query;

import dev.lucenecpi.codec.TermTests;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import org.apache.lucene.index.PrefixCodedTerms;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.MultiTermQuery.RewriteMethod;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.util.Accountable;
import org.apache.lucene.util.AttributeSource;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.RamUsageEstimator;
import org.jspecify.annotations.Nullable;

/** What {@link CpiWildcardQuery#anyOf} gives for two patterns or more. */
final class WildcardListQuery extends MultiTermQuery implements Accountable {
  private static final long SHALLOW_BYTES =
      RamUsageEstimator.shallowSizeOfInstance(WildcardListQuery.class)
          + RamUsageEstimator.shallowSizeOfInstance(ListCompiler.class);

  /** Servers log a query's text, and highlighters label each match with it. */
  private static final int MAX_PATTERNS_SHOWN = 10;

  private final PrefixCodedTerms patterns;
  private final boolean ignoreCase;
  private final ListCompiler compiler;

  /** Takes patterns of which none {@link WildcardSelection#isSpecial is special}. */
  WildcardListQuery(
      String field, SortedSet<BytesRef> patterns, boolean ignoreCase, RewriteMethod rewrite) {
    this(field, pack(field, patterns), ignoreCase, rewrite);
  }

  private WildcardListQuery(
      String field, PrefixCodedTerms patterns, boolean ignoreCase, RewriteMethod rewrite) {
    super(field, rewrite);
    this.patterns = patterns;
    this.ignoreCase = ignoreCase;
    this.compiler = new ListCompiler(patterns, ignoreCase);
  }

  private static PrefixCodedTerms pack(String field, SortedSet<BytesRef> patterns) {
    PrefixCodedTerms.Builder builder = new PrefixCodedTerms.Builder();
    patterns.forEach(pattern -> builder.add(field, pattern));
    return builder.finish();
  }

  /** Returns an equal query that holds only the text, for the query cache to keep as its key. */
  WildcardListQuery uncompiled() {
    return new WildcardListQuery(field, patterns, ignoreCase, getRewriteMethod());
  }

  boolean isLong() {
    return patterns.size() > TermTests.MAX_SHORT_LIST;
  }

  private List<String> firstPatterns(long count) {
    List<String> texts = new ArrayList<>();
    PrefixCodedTerms.TermIterator each = patterns.iterator();
    for (BytesRef pattern; texts.size() < count && (pattern = each.next()) != null; ) {
      texts.add(pattern.utf8ToString());
    }
    return texts;
  }

  Selection selection() {
    return new ListSelection(compiler);
  }

  @Override
  protected TermsEnum getTermsEnum(Terms terms, AttributeSource attributes) throws IOException {
    return selection().to(terms, Route.UNTIMED);
  }

  @Override
  public void visit(QueryVisitor visitor) {
    if (visitor.acceptField(field)) {
      visitor.consumeTermsMatching(this, field, () -> compiler.get(Route.UNTIMED).runAutomaton());
    }
  }

  @Override
  public long ramBytesUsed() {
    return SHALLOW_BYTES + patterns.ramBytesUsed() + compiler.ramBytesUsed();
  }

  @Override
  public String toString(@Nullable String defaultField) {
    long more = patterns.size() - MAX_PATTERNS_SHOWN;
    return (field.equals(defaultField) ? "(" : field + ":(")
        + String.join(" ", firstPatterns(MAX_PATTERNS_SHOWN))
        + (more > 0 ? " and " + more + " more)" : ")")
        + (ignoreCase ? " (ignoring case)" : "");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof WildcardListQuery query
        && super.equals(query)
        && ignoreCase == query.ignoreCase
        && patterns.equals(query.patterns);
  }

  @Override
  public int hashCode() {
    return Objects.hash(classHash(), patterns, ignoreCase);
  }
}
