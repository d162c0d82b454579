package dev.lucenecpi.cli.inspect;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lucenecpi.measure.Band;
import dev.lucenecpi.measure.BandDraw;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.WildcardQuery;
import org.apache.lucene.util.BytesRef;

/** Draws stock {@code *text*} queries from a sample, the same ones on every run. */
final class Needles {
  private static final int QUERIES = 5;
  private static final int CANDIDATES = 400;
  private static final int MAX_CHARACTERS = 12;

  private Needles() {}

  /** None, if no text is found in that share of the terms. */
  static List<MultiTermQuery> draw(Sample sample, Band band) {
    Random random = new Random(0);
    List<String> terms = new ArrayList<>();
    for (BytesRef term : sample.list()) {
      terms.add(new String(term.bytes, term.offset, term.length, UTF_8));
    }
    Collections.shuffle(terms, random);
    Stream<String> candidates =
        Stream.generate(() -> piece(terms.get(random.nextInt(terms.size())), random))
            .limit(CANDIDATES)
            .filter(text -> text.matches("[^*?\\\\\\x{FFFD}]+"))
            .distinct();
    String field = sample.source().info().name;
    return new BandDraw<String>(terms, (text, term) -> term.contains(text))
        .draw(candidates, band, QUERIES).keySet().stream()
            .<MultiTermQuery>map(text -> new WildcardQuery(new Term(field, "*" + text + "*")))
            .toList();
  }

  private static String piece(String term, Random random) {
    int[] characters = term.codePoints().toArray();
    int length = Math.min(characters.length, 1 + random.nextInt(MAX_CHARACTERS));
    return new String(characters, random.nextInt(characters.length - length + 1), length);
  }
}
