package dev.lucenecpi.query;

import dev.lucenecpi.query.window.ValueMatcher;
import java.util.List;
import org.apache.lucene.search.MultiTermQuery;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link WindowQuery} looks for, and the ways to find it.
 *
 * @param source what the user asked for; equal sources have equal hits
 * @param matcher judges a value
 * @param termQuery selects just the terms that the matcher accepts, if any query can
 * @param decidedByTerms whether a value matches just if the matcher accepts one of its terms
 * @param filters each selects some term of every matching value; there may be none
 * @param leading the filter for all the windows in which a match can begin, if the matcher can
 *     clear those
 */
record ValuePattern(
    Source source,
    ValueMatcher matcher,
    @Nullable MultiTermQuery termQuery,
    boolean decidedByTerms,
    List<MultiTermQuery> filters,
    @Nullable MultiTermQuery leading) {

  /** Patterns as they are shown, and the options that they came with. */
  record Source(List<String> texts, String options) {}
}
