package dev.lucenecpi.query;

import dev.lucenecpi.search.DictionaryTerms;
import dev.lucenecpi.search.MatchingTerms;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.QueryTimeout;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.Matches;
import org.apache.lucene.search.MatchesUtils;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.ScorerSupplier;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefIterator;
import org.jspecify.annotations.Nullable;

/** Scores an {@link OrdinalQuery}, and looks at no term until a scorer or a cost is wanted. */
final class OrdinalWeight extends LuceneLine.BaseWeight {
  /** How many bytes of a segment's matching terms are kept from one hit's matches to the next. */
  private static final int MAX_KEPT_BYTES = 1 << 20;

  private static final int BYTES_PER_KEPT_TERM = 48;

  /** The matching terms of a segment, or null if there are too many to keep. */
  private record Kept(LeafReaderContext segment, @Nullable List<BytesRef> terms) {}

  private final MultiTermQuery query;
  private final ScoreMode mode;
  private final @Nullable QueryTimeout timeout;
  private volatile @Nullable Kept kept;

  OrdinalWeight(
      Query owner,
      MultiTermQuery query,
      ScoreMode mode,
      float boost,
      @Nullable QueryTimeout timeout) {
    super(owner, boost);
    this.query = query;
    this.mode = mode;
    this.timeout = timeout;
  }

  @Override
  public @Nullable ScorerSupplier scorerSupplier(LeafReaderContext context) throws IOException {
    Terms terms = context.reader().terms(query.getField());
    if (terms == null) {
      return null;
    }
    return new ScorerSupplier() {
      private long cost = -1;

      @Override
      public Scorer get(long leadCost) throws IOException {
        Expansion expansion =
            new Expansion(query.getTermsEnum(terms), terms, context.reader().maxDoc());
        // Lucene 10 asks for a scorer even beside a required clause that has no documents.
        return newScorer(mode, leadCost == 0 ? expansion.deferred() : expansion.documents(timeout));
      }

      @Override
      public long cost() {
        if (cost < 0) {
          cost = estimateCost(terms);
        }
        return cost;
      }
    };
  }

  /** As many postings as the terms that BackPerm counts would have on average. */
  private long estimateCost(Terms terms) {
    try {
      if (terms instanceof DictionaryTerms
          && query.getTermsEnum(terms) instanceof MatchingTerms matching) {
        double share = (double) matching.matches().estimate() / terms.size();
        return (long) Math.ceil(share * terms.getSumDocFreq());
      }
      return terms.getSumDocFreq();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public @Nullable Matches matches(LeafReaderContext context, int doc) throws IOException {
    Terms terms = context.reader().terms(query.getField());
    if (terms == null) {
      return null;
    }
    return MatchesUtils.forField(
        query.getField(),
        () ->
            MatchesUtils.disjunction(
                context, doc, query, query.getField(), matchingTerms(context, terms)));
  }

  private BytesRefIterator matchingTerms(LeafReaderContext context, Terms terms)
      throws IOException {
    Kept known = kept;
    if (known == null || known.segment != context) {
      known = new Kept(context, collect(query.getTermsEnum(terms)));
      kept = known;
    }
    if (known.terms == null) {
      return query.getTermsEnum(terms);
    }
    Iterator<BytesRef> each = known.terms.iterator();
    return () -> each.hasNext() ? each.next() : null;
  }

  private static @Nullable List<BytesRef> collect(TermsEnum matches) throws IOException {
    List<BytesRef> terms = new ArrayList<>();
    long bytes = 0;
    for (BytesRef term = matches.next(); term != null; term = matches.next()) {
      terms.add(BytesRef.deepCopyOf(term));
      bytes += BYTES_PER_KEPT_TERM + term.length;
      if (bytes > MAX_KEPT_BYTES) {
        return null;
      }
    }
    return terms;
  }

  /** The cache reads a scorer to its end without looking at the clock. */
  @Override
  public boolean isCacheable(LeafReaderContext context) {
    return timeout == null;
  }
}
