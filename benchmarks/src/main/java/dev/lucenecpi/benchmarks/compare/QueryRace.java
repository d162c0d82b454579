package dev.lucenecpi.benchmarks.compare;

import dev.lucenecpi.benchmarks.Contender;
import dev.lucenecpi.benchmarks.OpenIndexes;
import dev.lucenecpi.benchmarks.Pace;
import dev.lucenecpi.benchmarks.Race;
import dev.lucenecpi.benchmarks.Samples;
import dev.lucenecpi.measure.Units;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;

/** Checks that entrants find BlockTree's documents for some needles, then times their counts. */
final class QueryRace {

  /** An index, and whether it is asked through {@code CpiWildcardQuery}. */
  record Entrant(Contender contender, boolean cpiQuery) {
    static final Entrant BASELINE = new Entrant(Contender.BLOCK_TREE, false);
    static final Entrant RIVAL = new Entrant(Contender.TRIGRAMS, false);

    Supplier<Query> query(Needle needle) {
      if (contender == Contender.TRIGRAMS) {
        return () -> Trigrams.query(needle);
      }
      return cpiQuery ? needle.cpiQuery() : needle.stockQuery();
    }

    @Override
    public String toString() {
      return cpiQuery ? contender + " with CpiWildcardQuery" : contender.toString();
    }
  }

  /** One entrant's median time for one needle. */
  record Timing(Needle needle, long hits, Entrant entrant, double nanos) {}

  private final List<Needle> needles;
  private final List<Race.Question> questions = new ArrayList<>();
  private final Map<Entrant, Race.Lane> lanes = new LinkedHashMap<>();

  /** Runs the race. The baseline always takes part. */
  QueryRace(
      OpenIndexes indexes,
      Corpus corpus,
      List<Needle> needles,
      List<Entrant> challengers,
      Pace pace)
      throws IOException {
    this.needles = needles;
    for (Needle needle : needles) {
      Hits oracle = hits(indexes, corpus, Entrant.BASELINE, needle);
      for (Entrant entrant : challengers) {
        hits(indexes, corpus, entrant, needle)
            .checkSameAs(oracle, entrant.toString(), needle.toString());
      }
      questions.add(new Race.Question(needle.toString(), oracle.count()));
    }
    Race race = new Race(questions, pace);
    enter(race, indexes, Entrant.BASELINE);
    challengers.forEach(entrant -> enter(race, indexes, entrant));
    race.run();
  }

  private static Hits hits(OpenIndexes indexes, Corpus corpus, Entrant entrant, Needle needle)
      throws IOException {
    IndexSearcher searcher = indexes.get(entrant.contender()).searcher();
    return Hits.of(searcher, entrant.query(needle).get(), corpus);
  }

  private void enter(Race race, OpenIndexes indexes, Entrant entrant) {
    List<Supplier<Query>> queries = needles.stream().map(entrant::query).toList();
    Race.Answerer count =
        new Race.Answerer() {
          @Override
          public void prepare() throws IOException {
            indexes.cool(entrant.contender());
          }

          @Override
          public long answer(int question) throws IOException {
            return indexes.get(entrant.contender()).searcher().count(queries.get(question).get());
          }
        };
    lanes.put(entrant, race.enter(entrant.toString(), count));
  }

  /** The mean time for a needle, in each round. */
  Samples nanos(Entrant entrant) {
    return Objects.requireNonNull(lanes.get(entrant)).nanos();
  }

  String workload() {
    LongSummaryStatistics hits =
        questions.stream().mapToLong(Race.Question::answer).summaryStatistics();
    return Units.format("%d × %,d–%,d hits", hits.getCount(), hits.getMin(), hits.getMax());
  }

  List<Timing> timings() {
    List<Timing> timings = new ArrayList<>();
    for (int i = 0; i < needles.size(); i++) {
      for (Map.Entry<Entrant, Race.Lane> lane : lanes.entrySet()) {
        double nanos = lane.getValue().nanos(i).median();
        timings.add(new Timing(needles.get(i), questions.get(i).answer(), lane.getKey(), nanos));
      }
    }
    return timings;
  }
}
