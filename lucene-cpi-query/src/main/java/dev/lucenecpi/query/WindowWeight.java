package dev.lucenecpi.query;

import dev.lucenecpi.query.window.Windows;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.lucene.index.ExitableDirectoryReader.ExitingReaderException;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.QueryTimeout;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.CollectionTerminatedException;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** Searches a segment as a keyword field if that gives the right hits, and else by candidates. */
final class WindowWeight extends LuceneLine.BaseWeight {
  private final WindowQuery query;
  private final IndexSearcher searcher;
  private final ScoreMode mode;
  private final @Nullable QueryTimeout timeout;
  private final @Nullable OrdinalWeight byTerms;

  WindowWeight(WindowQuery query, IndexSearcher searcher, ScoreMode mode, float boost) {
    super(query, boost);
    this.query = query;
    this.searcher = searcher;
    this.mode = mode;
    this.timeout = searcher.getTimeout();
    MultiTermQuery terms = query.pattern.termQuery();
    this.byTerms =
        terms == null
            ? null
            : (OrdinalWeight) new OrdinalQuery(terms).createWeight(searcher, mode, boost);
  }

  @Override
  public LuceneLine.@Nullable BaseSupplier scorerSupplier(LeafReaderContext context)
      throws IOException {
    Terms terms = context.reader().terms(query.field);
    if (terms == null) {
      return null;
    }
    boolean allWhole = !hasWindows(terms.iterator());
    if (byTerms != null && (allWhole || query.pattern.decidedByTerms())) {
      return byTerms.scorerSupplier(context);
    }
    Hits hits = new Hits(context.reader(), mode, score());
    return new WindowSupplier(query, terms, hits, this::checkTime);
  }

  /** Also refuses a layout that it would misread. */
  private boolean hasWindows(TermsEnum terms) throws IOException {
    if (Windows.firstFrom(terms, Windows.VERSION) == null) {
      return false;
    }
    BytesRef newer = Windows.firstFrom(terms, Windows.VERSION + 1);
    if (newer != null) {
      throw new IllegalStateException(
          "field \""
              + query.field
              + "\" has long values in layout version "
              + Windows.versionOf(newer)
              + ", and this release of lucene-cpi reads version "
              + Windows.VERSION);
    }
    return true;
  }

  /**
   * A check that is cut short has no right answer, since it may be negated, so it ends the
   * segment's search. Only Lucene's own scorer can tell a searcher that it timed out, so the
   * searcher is first given a query that it will drop at once.
   */
  @SuppressWarnings("deprecation") // Lucene 9 has no MatchAllDocsQuery.INSTANCE.
  private void checkTime() {
    if (timeout == null || !timeout.shouldExit()) {
      return;
    }
    try {
      searcher.search(new MatchAllDocsQuery(), 1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    throw searcher.timedOut()
        ? new CollectionTerminatedException()
        : new ExitingReaderException("time ran out while searching field \"" + query.field + '"');
  }

  /** The cache reads a scorer where the searcher does not expect it to stop. */
  @Override
  public boolean isCacheable(LeafReaderContext context) {
    return (byTerms != null && query.pattern.decidedByTerms())
        ? byTerms.isCacheable(context)
        : timeout == null;
  }
}
