package dev.lucenecpi.testing;

import static org.junit.Assert.assertEquals;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IOUtils;

/** One dictionary indexed three times: by stock Lucene, the oracle, and in each of our formats. */
public final class Duel implements Closeable {
  private final List<TermIndex> all = new ArrayList<>();

  public Duel(List<BytesRef> terms, Function<Format, PostingsFormat> sizes) throws IOException {
    all.add(TermIndex.stock(terms));
    for (Format format : Format.values()) {
      all.add(new TermIndex(sizes.apply(format), terms));
    }
  }

  public TermIndex stock() {
    return all.get(0);
  }

  public List<TermIndex> ours() {
    return all.subList(1, all.size());
  }

  public List<TermIndex> all() {
    return all;
  }

  /** Asserts that the query finds in our formats what it finds in stock Lucene's. */
  public void assertSameHits(Query query) throws IOException {
    assertHits(stock().hits(query), query, ours());
  }

  /** Asserts that the query finds these terms in all three indexes. */
  public void assertHits(List<BytesRef> expected, Query query) throws IOException {
    assertHits(expected, query, all);
  }

  private static void assertHits(List<BytesRef> expected, Query query, List<TermIndex> indexes)
      throws IOException {
    for (TermIndex index : indexes) {
      assertSameTerms(query + " on " + index, expected, index.hits(query));
    }
  }

  /** Names the first difference, where {@code assertEquals} would print two whole dictionaries. */
  public static void assertSameTerms(String what, List<BytesRef> expected, List<BytesRef> actual) {
    if (expected.equals(actual)) {
      return;
    }
    String sizes = what + ": expected " + expected.size() + " terms, got " + actual.size();
    for (int i = 0; i < Math.max(expected.size(), actual.size()); i++) {
      assertEquals(
          sizes + "; term " + i,
          i < expected.size() ? expected.get(i) : null,
          i < actual.size() ? actual.get(i) : null);
    }
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(all);
  }
}
