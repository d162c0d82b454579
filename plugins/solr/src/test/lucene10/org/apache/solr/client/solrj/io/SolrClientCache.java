package org.apache.solr.client.solrj.io;

import org.apache.solr.client.solrj.impl.HttpSolrClientBase;

/**
 * Lets Solr 10 start beside 9.10.1's streaming jar, whose class of this name does not link. A
 * standalone node only creates and closes one, unless it runs a streaming expression.
 */
public final class SolrClientCache {
  public SolrClientCache(HttpSolrClientBase unused) {}

  public void close() {}
}
