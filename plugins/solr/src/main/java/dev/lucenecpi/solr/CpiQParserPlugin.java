package dev.lucenecpi.solr;

import dev.lucenecpi.query.CpiWildcardQuery;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.search.QParser;
import org.apache.solr.search.QParserPlugin;
import org.jspecify.annotations.Nullable;

/**
 * Offers {@link CpiWildcardQuery} in Solr's query syntax: <code>
 * {!cpi f=url ignoreCase=true}*report*.pdf</code>. Register it in {@code solrconfig.xml}:
 *
 * <pre>{@code
 * <queryParser name="cpi" class="dev.lucenecpi.solr.CpiQParserPlugin"/>
 * }</pre>
 */
public final class CpiQParserPlugin extends QParserPlugin {

  /** Called by Solr. */
  public CpiQParserPlugin() {}

  @Override
  public QParser createParser(
      @Nullable String pattern,
      @Nullable SolrParams localParams,
      SolrParams params,
      SolrQueryRequest request) {
    return new CpiQParser(pattern, localParams, params, request);
  }
}
