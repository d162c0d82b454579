package dev.lucenecpi.query;

import java.io.IOException;
import org.apache.lucene.search.FuzzyQuery;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.RegexpQuery;
import org.apache.lucene.search.WildcardQuery;
import org.apache.lucene.util.IOFunction;

/**
 * Runs {@link WildcardQuery}, {@link PrefixQuery} and {@link RegexpQuery} by the ordinal route of
 * {@link CpiWildcardQuery}, with constant scores. Any other query is rewritten as it is by default.
 *
 * <pre>{@code
 * parser.setMultiTermRewriteMethod(CpiRewrite.INSTANCE);
 * }</pre>
 */
public final class CpiRewrite extends LuceneLine.BaseRewrite {
  /** The rewrite method. */
  public static final CpiRewrite INSTANCE = new CpiRewrite();

  private CpiRewrite() {}

  @Override
  Query rewrite(MultiTermQuery query, IOFunction<MultiTermQuery.RewriteMethod, Query> other)
      throws IOException {
    if (OrdinalQuery.suits(query)) {
      return new OrdinalQuery(query);
    }
    MultiTermQuery.RewriteMethod usual =
        query instanceof FuzzyQuery
            ? FuzzyQuery.defaultRewriteMethod(FuzzyQuery.defaultMaxExpansions)
            : MultiTermQuery.CONSTANT_SCORE_BLENDED_REWRITE;
    return other.apply(usual);
  }

  @Override
  public String toString() {
    return "CpiRewrite";
  }
}
