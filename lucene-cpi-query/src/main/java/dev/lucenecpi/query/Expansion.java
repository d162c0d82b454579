package dev.lucenecpi.query;

import dev.lucenecpi.search.Matches;
import dev.lucenecpi.search.MatchingTerms;
import java.io.IOException;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.QueryTimeout;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.DocIdSetBuilder;
import org.jspecify.annotations.Nullable;

/** Gathers the documents of a segment's matching terms, in steps between which it can stop. */
final class Expansion {
  private static final int MATCHES_PER_CLOCK_CHECK = 64;

  private final TermsEnum matches;
  private final DocIdSetBuilder builder;
  private final int maxDoc;
  private @Nullable PostingsEnum postings;

  Expansion(TermsEnum matches, Terms terms, int maxDoc) throws IOException {
    this.matches = matches;
    this.builder = new DocIdSetBuilder(maxDoc, terms);
    this.maxDoc = maxDoc;
  }

  /**
   * Returns the documents. If time runs out first, the rest of the work is put off until they are
   * read: the searcher checks its timeout before it reads any, and whoever does not loses no hit.
   */
  DocIdSetIterator documents(@Nullable QueryTimeout timeout) throws IOException {
    for (int untilCheck = 0; ; untilCheck--) {
      if (timeout != null && untilCheck <= 0) {
        if (timeout.shouldExit()) {
          return deferred();
        }
        untilCheck = MATCHES_PER_CLOCK_CHECK;
      }
      long outcome = step();
      if (outcome == Matches.END) {
        DocIdSetIterator documents = builder.build().iterator();
        return documents == null ? DocIdSetIterator.empty() : documents;
      }
      untilCheck = outcome == Matches.PAUSE ? 0 : untilCheck;
    }
  }

  /** Returns the documents, and puts off the work of finding them until they are read. */
  DocIdSetIterator deferred() {
    return new Deferred();
  }

  /** Adds at most one term, and returns {@link Matches#END}, {@link Matches#PAUSE} or neither. */
  private long step() throws IOException {
    long outcome;
    if (matches instanceof MatchingTerms ours) {
      outcome = ours.advance();
    } else if (matches instanceof VerifyingTermsEnum verifying) {
      BytesRef term = verifying.candidates().next();
      outcome = term == null ? Matches.END : verifying.matches(term) ? 0 : Matches.PAUSE;
    } else {
      outcome = matches.next() == null ? Matches.END : 0;
    }
    if (outcome >= 0) {
      postings = matches.postings(postings, PostingsEnum.NONE);
      if (matches instanceof MatchingTerms && matches.docFreq() == 1) {
        // Quicker than adding an iterator. A wrapper's docFreq may count documents that it hides.
        builder.grow(1).add(postings.nextDoc());
      } else {
        builder.add(postings);
      }
    }
    return outcome;
  }

  private final class Deferred extends DocIdSetIterator {
    private @Nullable DocIdSetIterator documents;

    private DocIdSetIterator finish() throws IOException {
      if (documents == null) {
        documents = documents(null);
      }
      return documents;
    }

    @Override
    public int docID() {
      return documents == null ? -1 : documents.docID();
    }

    @Override
    public int nextDoc() throws IOException {
      return finish().nextDoc();
    }

    @Override
    public int advance(int target) throws IOException {
      return finish().advance(target);
    }

    @Override
    public long cost() {
      return maxDoc;
    }
  }
}
