package dev.lucenecpi.solr;

import dev.lucenecpi.query.CpiRewrite;
import java.io.IOException;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.IOSupplier;

/** All that the plugin does differently on Lucene 10. It has a twin for Lucene 9. */
abstract class BaseRewrite extends MultiTermQuery.RewriteMethod {
  /** {@code byOrdinals} gives what {@link CpiRewrite} makes of the query. */
  abstract Query rewrite(MultiTermQuery query, IOSupplier<Query> byOrdinals) throws IOException;

  @Override
  public final Query rewrite(IndexSearcher searcher, MultiTermQuery query) throws IOException {
    return rewrite(query, () -> CpiRewrite.INSTANCE.rewrite(searcher, query));
  }
}
