package dev.lucenecpi.node;

import dev.lucenecpi.codec.TermCounts;
import dev.lucenecpi.codec.ValueCheck;
import java.io.IOException;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.index.Terms;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.FilterWeight;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.ScorerSupplier;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.Accountable;
import org.apache.lucene.util.RamUsageEstimator;
import org.jspecify.annotations.Nullable;

/**
 * Finds the matching terms, unless a selective clause beside it makes it cheaper to check that
 * clause's documents by their doc values. Our queries make the same choice by themselves, but not
 * behind a host's wrappers, which might change the terms.
 */
final class TermsOrValuesQuery extends Query implements Accountable {
  /** Checking is thought of only if the other clauses leave fewer than one document in so many. */
  private static final int SELECTIVE = 32;

  private final MultiTermQuery terms;
  private final MultiTermQuery counted;
  private final PatternList patterns;

  /** Takes a field whose doc values are its terms. The dictionary counts for {@code counted}. */
  TermsOrValuesQuery(MultiTermQuery terms, MultiTermQuery counted, PatternList patterns) {
    this.counted = counted;
    this.terms = terms;
    this.patterns = patterns;
  }

  @Override
  public Weight createWeight(IndexSearcher searcher, ScoreMode mode, float boost)
      throws IOException {
    Weight byTerms = searcher.rewrite(terms).createWeight(searcher, mode, boost);
    return new FilterWeight(this, byTerms) {
      @Override
      public @Nullable ScorerSupplier scorerSupplier(LeafReaderContext context) throws IOException {
        Terms field = context.reader().terms(terms.getField());
        if (field == null) {
          return null;
        }

        int documents = field.getDocCount();
        return new LuceneLine.DeferredSupplier(byTerms, context, mode, boost) {
          @Override
          public long cost() {
            return documents;
          }

          @Override
          public Scorer get(long leadCost) throws IOException {
            DocIdSetIterator few = checked(leadCost, context.reader(), field);
            return few == null ? delegate(leadCost) : scorerOf(few);
          }
        };
      }
    };
  }

  /** Returns the documents in two phases, or null if finding the terms is the better way. */
  private @Nullable DocIdSetIterator checked(long leadCost, LeafReader reader, Terms field)
      throws IOException {
    SortedSetDocValues values =
        leadCost < field.getDocCount() / SELECTIVE
            ? reader.getSortedSetDocValues(terms.getField())
            : null;
    // Checking a document takes about as long as locating a term. A long list is scanned for.
    if (values == null || (!patterns.isLong() && mostMatches(field) <= leadCost)) {
      return null;
    }
    return ValueCheck.documents(values, patterns.newTest(field));
  }

  private long mostMatches(Terms field) throws IOException {
    return TermCounts.bound(
        field, counted::getTermsEnum, field.size() < 0 ? Long.MAX_VALUE : field.size());
  }

  @Override
  public void visit(QueryVisitor visitor) {
    terms.visit(visitor);
  }

  @Override
  public long ramBytesUsed() {
    return RamUsageEstimator.sizeOf(terms) + patterns.ramBytesUsed();
  }

  @Override
  public String toString(String defaultField) {
    return terms.toString(defaultField);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TermsOrValuesQuery query && terms.equals(query.terms);
  }

  @Override
  public int hashCode() {
    return 31 * classHash() + terms.hashCode();
  }
}
