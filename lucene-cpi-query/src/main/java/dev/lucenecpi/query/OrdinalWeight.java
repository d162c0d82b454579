package dev.lucenecpi.query;

import java.io.IOException;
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
import org.apache.lucene.search.ScoreMode;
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
  private final Selection selection;
  private final ScoreMode mode;
  private final @Nullable QueryTimeout timeout;
  private volatile @Nullable Kept kept;

  /** The cache knows a weight by its query, and takes a multi-term one soonest. */
  OrdinalWeight(
      MultiTermQuery query,
      Selection selection,
      ScoreMode mode,
      float boost,
      @Nullable QueryTimeout timeout) {
    super(query, boost);
    this.query = query;
    this.selection = selection;
    this.mode = mode;
    this.timeout = timeout;
  }

  @Override
  public @Nullable SegmentSupplier scorerSupplier(LeafReaderContext context) throws IOException {
    Terms terms = context.reader().terms(query.getField());
    if (terms == null) {
      return null;
    }
    Segment segment = new Segment(context.reader(), query.getField(), terms, selection);
    return new SegmentSupplier(segment, new Hits(context.reader(), mode, score()), timeout);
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
      known = new Kept(context, collect(selection.to(terms, Route.UNTIMED)));
      kept = known;
    }
    if (known.terms == null) {
      return selection.to(terms, Route.UNTIMED);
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

  /**
   * The cache reads a scorer to its end whatever the time. So it gets none once time is up, and
   * under a timeout none for a long list, which may take many seconds over one segment.
   */
  @Override
  public boolean isCacheable(LeafReaderContext context) {
    boolean mayTakeLong = query instanceof WildcardListQuery list && list.isLong();
    return timeout == null || !(mayTakeLong || timeout.shouldExit());
  }
}
