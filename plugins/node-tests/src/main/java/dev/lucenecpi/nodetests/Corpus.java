package dev.lucenecpi.nodetests;

import dev.lucenecpi.testsupport.Urls;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Queries that each match at least one of the {@link Urls#LANDMARKS}, or many random URLs. */
final class Corpus {
  /** Rare enough that the permuterm index, not a scan, must answer them. */
  static final List<Query> SELECTIVE =
      List.of(
          simple("wildcard", "url", "*needle*"),
          simple("wildcard", "url", Map.of("value", "*NEEDLE*", "case_insensitive", true)),
          simple("regexp", "url", ".*needle.*"),
          simple("wildcard", "words", "*eedl*"),
          new Query("url", field -> Map.of("query_string", Map.of("query", field + ":*needle*"))));

  static final List<Query> OTHERS =
      List.of(
          simple("wildcard", "url", "*.pdf"),
          simple("wildcard", "url", "*o*"),
          simple("wildcard", "url", "ab*ba"),
          simple("wildcard", "url", "https://h*/h?p/*t"),
          simple("wildcard", "url", "*ΟΔΟΣ/?k"),
          simple("wildcard", "url", "*a\\*b\\?*"),
          simple("regexp", "url", ".*(needles|[0-9]7)/[k-n].*"),
          simple("regexp", "url", Map.of("value", ".*POINT\\.html", "case_insensitive", true)),
          simple("prefix", "url", "https://h"),
          simple("term", "url", ""),
          simple("terms", "url", List.of("aba", "absent", Urls.LANDMARKS.getFirst())),
          simple("range", "url", Map.of("gte", "https://k", "lt", "https://mo")),
          simple("fuzzy", "words", "neadle"),
          simple("match_phrase", "words", "hip hop hot"));

  private Corpus() {}

  static Query simple(String type, String field, Object value) {
    return new Query(field, name -> Map.of(type, Map.of(name, value)));
  }

  /** A query that can be put to a chosen field or to its twin in the default format. */
  record Query(String field, Function<String, Object> onField) {
    Object onChosen() {
      return onField.apply(field);
    }

    Object onTwin() {
      return onField.apply(TwinIndex.twinOf(field));
    }
  }
}
