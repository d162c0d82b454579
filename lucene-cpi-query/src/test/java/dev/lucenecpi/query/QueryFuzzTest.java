package dev.lucenecpi.query;

import static dev.lucenecpi.testing.TermIndex.FIELD;
import static dev.lucenecpi.testing.TermIndex.term;

import com.carrotsearch.randomizedtesting.annotations.TimeoutSuite;
import dev.lucenecpi.testing.Dictionaries;
import dev.lucenecpi.testing.Fuzzer;
import dev.lucenecpi.testing.Fuzzer.Probe;
import dev.lucenecpi.testing.Patterns;
import dev.lucenecpi.testing.TermIndex;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.tests.util.TimeUnits;
import org.apache.lucene.util.BytesRef;

/** The ordinal route over a damaged dictionary may throw, but ends, and in bounded memory. */
@TimeoutSuite(millis = 10 * TimeUnits.MINUTE)
public class QueryFuzzTest extends LuceneTestCase {
  public void testDamagedDictionaries() throws Exception {
    for (int round = atLeast(3); round > 0; round--) {
      Fuzzer.fuzz(40, QueryFuzzTest::probes);
    }
  }

  private static List<Probe> probes(List<BytesRef> terms) {
    List<Probe> probes = new ArrayList<>();
    for (int i = 0; i < 2; i++) {
      MultiTermQuery exact = new CpiWildcardQuery(term(Patterns.wildcard(terms)));
      MultiTermQuery folded = CpiWildcardQuery.ignoringCase(term(Patterns.wildcard(terms)));
      BytesRef near = Dictionaries.near(terms);
      BytesRef piece = new BytesRef(Patterns.middle(Patterns.text(terms)));
      probes.add(reader -> TermIndex.searcher(reader).count(exact));
      probes.add(reader -> Fuzzer.exhaust(TermDictionary.of(reader, FIELD).terms(folded)));
      probes.add(reader -> TermDictionary.of(reader, FIELD).count(piece, piece));
      probes.add(reader -> TermDictionary.of(reader, FIELD).longestPrefixRange(near));
      if (piece.length > 0) {
        probes.add(
            reader -> {
              var occurrences = TermDictionary.of(reader, FIELD).occurrences(piece);
              Fuzzer.exhaustSteps(occurrences::next);
            });
      }
    }
    return probes;
  }
}
