package dev.lucenecpi.cli.source;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.io.IOException;
import java.util.PriorityQueue;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.jspecify.annotations.Nullable;

/**
 * Lists a field's terms across segments, leaving out those that only deleted documents hold.
 * Lucene's {@code MultiTerms} would list those too, and hides each segment's format from a query.
 */
public final class LiveTerms {
  /** Chooses some of one segment's terms. */
  @FunctionalInterface
  public interface Selector {
    /** Returns the chosen terms, in order. */
    TermsEnum select(Terms terms) throws IOException;
  }

  private LiveTerms() {}

  /** Passes on each selected term once, in order, and returns their number. */
  public static long forEach(
      IndexReader reader, String field, Selector selector, TermConsumer consumer)
      throws IOException {
    PriorityQueue<Cursor> queue = new PriorityQueue<>((a, b) -> a.term.compareTo(b.term));
    for (LeafReaderContext leaf : reader.leaves()) {
      Terms terms = leaf.reader().terms(field);
      if (terms != null) {
        Cursor cursor = new Cursor(selector.select(terms), leaf.reader().getLiveDocs());
        if (cursor.advance()) {
          queue.add(cursor);
        }
      }
    }
    long count = 0;
    BytesRefBuilder previous = new BytesRefBuilder();
    for (Cursor first; (first = queue.poll()) != null; ) {
      if (count == 0 || !first.term.equals(previous.get())) {
        previous.copyBytes(first.term);
        consumer.accept(first.term);
        count++;
      }
      if (first.advance()) {
        queue.add(first);
      }
    }
    return count;
  }

  private static final class Cursor {
    private final TermsEnum terms;
    private final @Nullable Bits liveDocs;
    private @Nullable PostingsEnum postings;
    private BytesRef term = new BytesRef();

    Cursor(TermsEnum terms, @Nullable Bits liveDocs) {
      this.terms = terms;
      this.liveDocs = liveDocs;
    }

    boolean advance() throws IOException {
      for (BytesRef next; (next = terms.next()) != null; ) {
        if (liveDocs == null || hasDocumentIn(liveDocs)) {
          term = next;
          return true;
        }
      }
      return false;
    }

    private boolean hasDocumentIn(Bits docs) throws IOException {
      postings = terms.postings(postings, PostingsEnum.NONE);
      for (int doc; (doc = postings.nextDoc()) != NO_MORE_DOCS; ) {
        if (docs.get(doc)) {
          return true;
        }
      }
      return false;
    }
  }
}
