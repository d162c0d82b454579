package dev.lucenecpi.solr;

import dev.lucenecpi.query.CpiRewrite;
import java.io.IOException;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.IOSupplier;

/** {@link CpiRewrite} under a request's limits. */
final class LimitedRewrite extends BaseRewrite {
  static final LimitedRewrite INSTANCE = new LimitedRewrite();

  private LimitedRewrite() {}

  @Override
  Query rewrite(MultiTermQuery query, IOSupplier<Query> byOrdinals) throws IOException {
    return new LimitedQuery(byOrdinals.get());
  }
}
