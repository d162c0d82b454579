package dev.lucenecpi.query;

import java.io.IOException;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.RegexpQuery;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.automaton.ByteRunAutomaton;
import org.jspecify.annotations.Nullable;

/** The terms that one of Lucene's queries lists by itself. */
record StockSelection(MultiTermQuery query) implements Selection {
  @Override
  public TermsEnum to(Terms terms, Runnable checkpoint) throws IOException {
    return query.getTermsEnum(terms);
  }

  @Override
  public @Nullable Predicate<BytesRef> newTest() {
    // A subclass may list other terms than its automaton accepts.
    if (query.getClass() != PrefixQuery.class && query.getClass() != RegexpQuery.class) {
      return null;
    }
    AutomatonFinder finder = new AutomatonFinder();
    query.visit(finder);
    ByteRunAutomaton automaton = finder.found;
    return automaton == null ? null : term -> automaton.run(term.bytes, term.offset, term.length);
  }

  private static final class AutomatonFinder extends QueryVisitor {
    /** Stays null for a single term and for an NFA. */
    private @Nullable ByteRunAutomaton found;

    @Override
    public void consumeTermsMatching(Query query, String field, Supplier<ByteRunAutomaton> terms) {
      found = terms.get();
    }
  }
}
