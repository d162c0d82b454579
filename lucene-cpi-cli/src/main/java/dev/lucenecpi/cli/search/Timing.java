package dev.lucenecpi.cli.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;

/**
 * How long a warmed-up {@link IndexSearcher} takes to count a query's hits, with no query cache.
 *
 * @param millis the median time, which includes building the query
 * @param documents the hits
 */
record Timing(double millis, int documents) {
  private static final long WARM_UP_NANOS = 600_000_000;
  private static final long MEASURED_NANOS = 200_000_000;

  static Timing of(IndexReader reader, Supplier<Query> query) throws IOException {
    IndexSearcher searcher = new IndexSearcher(reader);
    searcher.setQueryCache(null);
    repeat(searcher, query, WARM_UP_NANOS);
    return repeat(searcher, query, MEASURED_NANOS);
  }

  private static Timing repeat(IndexSearcher searcher, Supplier<Query> query, long nanos)
      throws IOException {
    List<Long> times = new ArrayList<>();
    int documents = 0;
    for (long spent = 0; spent < nanos; ) {
      long start = System.nanoTime();
      documents = searcher.count(query.get());
      long time = System.nanoTime() - start;
      times.add(time);
      spent += time;
    }
    Collections.sort(times);
    return new Timing(times.get(times.size() / 2) / 1e6, documents);
  }
}
