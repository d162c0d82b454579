package dev.lucenecpi.query;

import dev.lucenecpi.testing.TermIndex;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.LRUQueryCache;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryCachingPolicy;

/** A query cache that takes every query, on every segment, the first time it sees it. */
final class EagerCache extends LRUQueryCache implements QueryCachingPolicy {
  EagerCache() {
    super(10, 1 << 24, leaf -> true, Float.MAX_VALUE);
  }

  IndexSearcher searcher(TermIndex index) {
    IndexSearcher searcher = new IndexSearcher(index.reader());
    searcher.setQueryCache(this);
    searcher.setQueryCachingPolicy(this);
    return searcher;
  }

  @Override
  public void onUse(Query query) {}

  @Override
  public boolean shouldCache(Query query) {
    return true;
  }
}
