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
          simple("terms", "url", List.of("aba", "absent", Urls.LANDMARKS.get(0))),
          simple("range", "url", Map.of("gte", "https://k", "lt", "https://mo")),
          simple("fuzzy", "words", "neadle"),
          simple("match_phrase", "words", "hip hop hot"));

  /** Sorts, pages, aggregates and collapses by a keyword field. */
  static final List<Reading> DOC_VALUES =
      List.of(
          hits("'sort': ['@', 'id'], 'docvalue_fields': ['@']"),
          hits("'sort': [{'@': 'desc'}, 'id'], 'search_after': ['https://k', 0]"),
          hits("'sort': ['id'], 'collapse': {'field': '@'}"),
          buckets("'terms': {'field': '@', 'size': 10000, 'include': '.*o.*[.]pdf'}"),
          buckets(
              "'terms': {'field': '@', 'order': {'_key': 'desc'}, 'size': 50, 'execution_hint': 'map'}"),
          buckets(
              "'composite': {'size': 50, 'sources': [{'v': {'terms': {'field': '@'}}}], 'after': {'v': 'https://h'}}"));

  private Corpus() {}

  static Query simple(String type, String field, Object value) {
    return new Query(field, name -> Map.of(type, Map.of(name, value)));
  }

  private static Reading hits(String options) {
    return new Reading("{'size': 50, '_source': false, " + options + "}", "/hits/hits");
  }

  private static Reading buckets(String aggregation) {
    return new Reading(
        "{'size': 0, 'aggs': {'a': {" + aggregation + "}}}", "/aggregations/a/buckets");
  }

  /** A search with {@code @} for the field that it reads, and the place of its answer. */
  record Reading(String template, String answer) {
    String request(String field) {
      return template.replace('\'', '"').replace("@", field);
    }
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
