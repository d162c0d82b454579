package dev.lucenecpi.node;

import java.io.IOException;
import java.util.function.Predicate;
import org.apache.lucene.index.FilteredTermsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.util.Accountable;
import org.apache.lucene.util.AttributeSource;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.RamUsageEstimator;
import org.jspecify.annotations.Nullable;

/**
 * Ignores the case of A to Z alone, as the hosts do. Our dictionary folds by Unicode, which finds
 * all such terms and a few more: {@code É} for {@code é}, and the Kelvin sign for {@code k}.
 */
final class AsciiCaseQuery extends MultiTermQuery implements Accountable {
  private final MultiTermQuery wider;
  private final PatternList patterns;

  /** Takes a query that folds these patterns by Unicode. */
  AsciiCaseQuery(MultiTermQuery wider, PatternList patterns) {
    super(wider.getField(), CONSTANT_SCORE_BLENDED_REWRITE);
    this.wider = wider;
    this.patterns = patterns;
  }

  @Override
  protected TermsEnum getTermsEnum(Terms terms, AttributeSource attributes) throws IOException {
    return new FilteredTermsEnum(wider.getTermsEnum(terms), false) {
      private @Nullable Predicate<BytesRef> test;

      @Override
      protected AcceptStatus accept(BytesRef term) {
        if (test == null) {
          test = patterns.newTest(terms);
        }
        return test.test(term) ? AcceptStatus.YES : AcceptStatus.NO;
      }
    };
  }

  @Override
  public void visit(QueryVisitor visitor) {
    wider.visit(visitor);
  }

  @Override
  public long ramBytesUsed() {
    return RamUsageEstimator.sizeOf(wider) + patterns.ramBytesUsed();
  }

  @Override
  public String toString(String defaultField) {
    return wider.toString(defaultField) + " (in ASCII)";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof AsciiCaseQuery query && wider.equals(query.wider);
  }

  @Override
  public int hashCode() {
    return 31 * classHash() + wider.hashCode();
  }
}
