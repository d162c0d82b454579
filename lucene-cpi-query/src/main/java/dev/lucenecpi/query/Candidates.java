package dev.lucenecpi.query;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import dev.lucenecpi.query.window.Value;
import dev.lucenecpi.query.window.ValueMatcher;
import dev.lucenecpi.query.window.Verdict;
import dev.lucenecpi.query.window.Windows;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.stream.LongStream;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefHash;
import org.apache.lucene.util.DocIdSetBuilder;

/**
 * The documents of a segment that may match: those that a term has proved to, and those with a long
 * value that is still to be checked. A value is checked once, however many documents have it.
 */
final class Candidates {
  private final ValueMatcher matcher;
  private final Value value;
  private final DocIdSetIterator proved;
  private final BytesRefHash keys = new BytesRefHash();

  /** In order, each a document in the high half and the index of a key in the low half. */
  private final long[] unproved;

  private final BitSet checked = new BitSet();
  private final BitSet accepted = new BitSet();
  private int next;
  private int doc = -1;

  /** Reads all the terms of a plan. */
  Candidates(WindowQuery query, Terms terms, WindowPlan plan, int maxDoc, Runnable checkpoint)
      throws IOException {
    matcher = query.pattern.matcher();
    value = new Value(query.windows, terms.iterator(), checkpoint);
    DocIdSetBuilder hits = new DocIdSetBuilder(maxDoc, terms);
    LongStream.Builder pairs = LongStream.builder();
    PostingsEnum postings = null;
    TermsEnum found =
        plan.wholeValues() == null ? TermsEnum.EMPTY : plan.wholeValues().to(terms, checkpoint);
    for (BytesRef term = found.next(); term != null; term = found.next()) {
      value.spend(term.length);
      if (Windows.isWhole(term)) {
        postings = found.postings(postings, PostingsEnum.NONE);
        hits.add(postings);
      }
    }
    found = plan.route().to(terms, checkpoint);
    for (BytesRef term = found.next(); term != null; term = found.next()) {
      value.spend(term.length);
      Verdict verdict = judge(term, query.pattern.decidedByTerms(), plan.leading());
      if (verdict == Verdict.PROVED) {
        postings = found.postings(postings, PostingsEnum.NONE);
        hits.add(postings);
      } else if (verdict == Verdict.UNSURE
          && keys.add(Windows.keyOf(term)) >= 0) { // A value's terms have the same documents.
        postings = found.postings(postings, PostingsEnum.NONE);
        while (postings.nextDoc() != NO_MORE_DOCS) {
          pairs.add(((long) postings.docID() << 32) | (keys.size() - 1));
        }
      }
    }
    proved = Objects.requireNonNullElse(hits.build().iterator(), DocIdSetIterator.empty());
    unproved = pairs.build().toArray();
    Arrays.sort(unproved);
  }

  private Verdict judge(BytesRef term, boolean decided, boolean leading) throws IOException {
    if (decided || Windows.isWhole(term)) {
      return matcher.matches(value.of(term)) ? Verdict.PROVED : Verdict.CLEARED;
    }
    // A head holds nothing that the first window does not.
    Verdict verdict =
        Windows.isWindow(term) ? matcher.judge(value.ofWindow(term)) : Verdict.CLEARED;
    return verdict == Verdict.CLEARED && !leading ? Verdict.UNSURE : verdict;
  }

  /** Moves to the first candidate at or after a document, and returns it. */
  int advance(int target) throws IOException {
    while (documentAt(next) < target) {
      next++;
    }
    int nextProved = proved.docID() < target ? proved.advance(target) : proved.docID();
    doc = Math.min(nextProved, documentAt(next));
    return doc;
  }

  private int documentAt(int index) {
    return index < unproved.length ? (int) (unproved[index] >>> 32) : NO_MORE_DOCS;
  }

  /** Returns whether the current candidate matches. */
  boolean matches() throws IOException {
    boolean matches = proved.docID() == doc;
    for (int i = next; !matches && documentAt(i) == doc; i++) {
      matches = check((int) unproved[i]);
    }
    return matches;
  }

  private boolean check(int key) throws IOException {
    if (!checked.get(key)) {
      accepted.set(key, matcher.matches(value.withKey(keys.get(key, new BytesRef()))));
      checked.set(key);
    }
    return accepted.get(key);
  }
}
