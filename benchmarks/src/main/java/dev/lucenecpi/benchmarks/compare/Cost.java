package dev.lucenecpi.benchmarks.compare;

import dev.lucenecpi.benchmarks.Contender;
import dev.lucenecpi.benchmarks.Indexes;
import dev.lucenecpi.benchmarks.OpenIndexes;
import dev.lucenecpi.benchmarks.Pace;
import dev.lucenecpi.benchmarks.Race;
import dev.lucenecpi.benchmarks.Samples;
import dev.lucenecpi.benchmarks.Units;
import dev.lucenecpi.benchmarks.compare.Row.Heading;
import dev.lucenecpi.benchmarks.compare.Row.Measure;
import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.apache.lucene.util.IOFunction;

/** The rows that need no query: what a dictionary costs to keep, to build and to walk. */
enum Cost {
  SEEK("seek", "`seekExact` time", Measure.TIME),
  SEEK_ABSENT("seek-absent", "`seekExact` time, absent term", Measure.TIME),
  NEXT("next", "`next` time", Measure.TIME),
  DICTIONARY("dictionary", "dictionary size", Measure.SIZE),
  INDEX("index", "index size", Measure.SIZE),
  BUILD("build", "time to index and merge", Measure.TIME);

  /** Enough that the blocks they touch do not stay in the processor's nearer caches. */
  private static final int SOUGHT_TERMS = 10_000;

  private final String id;
  private final String label;
  private final Measure measure;

  Cost(String id, String label, Measure measure) {
    this.id = id;
    this.label = label;
    this.measure = measure;
  }

  Heading heading() {
    return new Heading(id, label, measure);
  }

  /** The 3-gram index has no dictionary of the terms. */
  List<Contender> among(List<Contender> challengers) {
    return this == INDEX || this == BUILD
        ? challengers
        : challengers.stream().filter(Contender::isPermuterm).toList();
  }

  Row measure(OpenIndexes indexes, Corpus corpus, Workshop workshop, Pace pace) throws IOException {
    List<BytesRef> present = corpus.sample(SOUGHT_TERMS).terms();
    return switch (this) {
      case SEEK -> race(indexes, pace, present.size(), reader -> seek(reader, present));
      case SEEK_ABSENT -> {
        List<BytesRef> absent = present.stream().map(Cost::nearMiss).toList();
        yield race(indexes, pace, absent.size(), reader -> seek(reader, absent));
      }
      case NEXT -> race(indexes, pace, corpus.size(), Cost::scan);
      case DICTIONARY ->
          row(
              indexes,
              "",
              each -> Samples.of((double) Indexes.dictionaryBytes(indexes.get(each).directory())));
      case INDEX ->
          row(
              indexes,
              "",
              each -> Samples.of((double) Indexes.indexBytes(indexes.get(each).directory())));
      case BUILD -> row(indexes, "", workshop::buildNanos);
    };
  }

  private Row race(OpenIndexes indexes, Pace pace, int calls, IOFunction<IndexReader, Long> walk)
      throws IOException {
    long oracle = walk.apply(indexes.get(Contender.BLOCK_TREE).reader());
    Race race = new Race(List.of(new Race.Question("the checksum of row " + id, oracle)), pace);
    Map<Contender, Race.Lane> lanes = new EnumMap<>(Contender.class);
    for (Contender contender : indexes.contenders()) {
      if (contender != Contender.TRIGRAMS) {
        IndexReader reader = indexes.get(contender).reader();
        lanes.put(contender, race.enter(contender.toString(), unused -> walk.apply(reader)));
      }
    }
    race.run();
    return row(
        indexes,
        Units.format("%,d terms", calls),
        each -> Objects.requireNonNull(lanes.get(each)).nanos().map(nanos -> nanos / calls));
  }

  private Row row(OpenIndexes indexes, String workload, IOFunction<Contender, Samples> figure)
      throws IOException {
    Map<Contender, Samples> figures = new EnumMap<>(Contender.class);
    for (Contender contender : among(indexes.challengers())) {
      figures.put(contender, figure.apply(contender));
    }
    return new Row(heading(), workload, figure.apply(Contender.BLOCK_TREE), figures);
  }

  /** Seeks each term in each segment, and returns a checksum of what was found. */
  private static long seek(IndexReader reader, List<BytesRef> terms) throws IOException {
    long checksum = 0;
    for (LeafReaderContext leaf : reader.leaves()) {
      TermsEnum dictionary = Terms.getTerms(leaf.reader(), Corpus.FIELD).iterator();
      for (BytesRef term : terms) {
        checksum = 31 * checksum + (dictionary.seekExact(term) ? 1 : 0);
      }
    }
    return checksum;
  }

  /** Visits each term. The checksum is cheap, as its time would bring every ratio closer to 1. */
  private static long scan(IndexReader reader) throws IOException {
    long checksum = 0;
    for (LeafReaderContext leaf : reader.leaves()) {
      TermsEnum dictionary = Terms.getTerms(leaf.reader(), Corpus.FIELD).iterator();
      for (BytesRef term = dictionary.next(); term != null; term = dictionary.next()) {
        int last = term.length == 0 ? 0 : term.bytes[term.offset + term.length - 1];
        checksum = 31 * checksum + term.length + last;
      }
    }
    return checksum;
  }

  /** The hardest miss: it follows a real term to its last byte. */
  private static BytesRef nearMiss(BytesRef term) {
    BytesRefBuilder miss = new BytesRefBuilder();
    miss.copyBytes(term.bytes, term.offset, Math.max(0, term.length - 1));
    miss.append((byte) 1);
    return miss.toBytesRef();
  }
}
