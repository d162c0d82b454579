package dev.lucenecpi.codec;

import static dev.lucenecpi.testing.TermIndex.FIELD;
import static dev.lucenecpi.testing.TermIndex.term;

import com.carrotsearch.randomizedtesting.annotations.TimeoutSuite;
import dev.lucenecpi.testing.Dictionaries;
import dev.lucenecpi.testing.Fuzzer;
import dev.lucenecpi.testing.Fuzzer.Probe;
import dev.lucenecpi.testing.Patterns;
import dev.lucenecpi.testing.TermIndex;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.FuzzyQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.RegexpQuery;
import org.apache.lucene.search.WildcardQuery;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.tests.util.TimeUnits;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.automaton.RegExp;

/** Reading a damaged dictionary may throw, but never hangs or allocates without bound. */
@TimeoutSuite(millis = 10 * TimeUnits.MINUTE)
public class ReaderFuzzTest extends LuceneTestCase {
  public void testDamagedDictionaries() throws Exception {
    for (int round = atLeast(3); round > 0; round--) {
      Fuzzer.fuzz(40, ReaderFuzzTest::probes);
    }
  }

  private static List<Probe> probes(List<BytesRef> terms) {
    List<Probe> probes = new ArrayList<>();
    probes.add(reader -> Fuzzer.exhaust(reader.terms(FIELD).iterator()));
    probes.add(reader -> Fuzzer.exhaust(reader.getSortedSetDocValues(FIELD).termsEnum()));
    for (int i = 0; i < 5; i++) {
      BytesRef target = Dictionaries.near(terms);
      long ordinal = random().nextInt(terms.size());
      probes.add(reader -> seek(reader.terms(FIELD).iterator(), target, ordinal));
      probes.add(reader -> reader.getSortedSetDocValues(FIELD).lookupTerm(target));
      probes.add(reader -> reader.getSortedSetDocValues(FIELD).lookupOrd(ordinal));
    }
    for (Query query :
        List.of(
            new WildcardQuery(term(Patterns.wildcard(terms))),
            new WildcardQuery(term(Patterns.wildcard(terms))),
            new WildcardQuery(term(Patterns.wildcard(terms))),
            new RegexpQuery(term(Patterns.regexp(terms)), RegExp.ALL, Integer.MAX_VALUE),
            new FuzzyQuery(term(Patterns.head(Patterns.text(terms))), 1))) {
      probes.add(reader -> TermIndex.searcher(reader).count(query));
    }
    return probes;
  }

  private static void seek(TermsEnum terms, BytesRef target, long ordinal) throws IOException {
    terms.seekExact(target);
    if (terms.seekCeil(target) != TermsEnum.SeekStatus.END) {
      terms.postings(null).nextDoc();
    }
    terms.seekExact(ordinal);
    terms.term();
    terms.next();
  }
}
