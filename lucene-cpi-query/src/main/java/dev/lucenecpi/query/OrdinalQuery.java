package dev.lucenecpi.query;

import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.RegexpQuery;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Weight;
import org.apache.lucene.search.WildcardQuery;
import org.apache.lucene.util.Accountable;
import org.apache.lucene.util.RamUsageEstimator;
import org.jspecify.annotations.Nullable;

/** What {@link CpiRewrite} gives: the documents of a query's terms, which it need not decode. */
final class OrdinalQuery extends Query implements Accountable {
  private static final long SHALLOW_BYTES =
      RamUsageEstimator.shallowSizeOfInstance(OrdinalQuery.class);

  private final MultiTermQuery terms;

  OrdinalQuery(MultiTermQuery terms) {
    this.terms = terms;
  }

  /** A subclass of {@link WildcardQuery} may match other terms than its text says. */
  static boolean suits(MultiTermQuery query) {
    return query instanceof CpiWildcardQuery
        || query instanceof WildcardListQuery
        || query instanceof PrefixQuery
        || query instanceof RegexpQuery
        || query.getClass() == WildcardQuery.class;
  }

  @Override
  public Weight createWeight(IndexSearcher searcher, ScoreMode mode, float boost) {
    MultiTermQuery key = terms instanceof WildcardListQuery list ? list.uncompiled() : terms;
    return new OrdinalWeight(key, selection(), mode, boost, searcher.getTimeout());
  }

  Selection selection() {
    if (terms instanceof CpiWildcardQuery wildcard) {
      return wildcard.selection();
    } else if (terms instanceof WildcardListQuery list) {
      return list.selection();
    } else if (terms instanceof WildcardQuery stock
        && !WildcardSelection.isSpecial(stock.getTerm().text())) {
      return new WildcardSelection(stock);
    }
    return new StockSelection(terms);
  }

  @Override
  public void visit(QueryVisitor visitor) {
    if (visitor.acceptField(terms.getField())) {
      terms.visit(visitor.getSubVisitor(BooleanClause.Occur.FILTER, this));
    }
  }

  @Override
  public long ramBytesUsed() {
    return SHALLOW_BYTES + RamUsageEstimator.sizeOf(terms);
  }

  @Override
  public String toString(String defaultField) {
    return terms.toString(defaultField);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof OrdinalQuery query && terms.equals(query.terms);
  }

  @Override
  public int hashCode() {
    return 31 * classHash() + terms.hashCode();
  }
}
