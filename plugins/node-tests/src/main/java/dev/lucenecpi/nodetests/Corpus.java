package dev.lucenecpi.nodetests;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;

/** Made-up URLs, and queries that each match some of them. */
final class Corpus {
  /** Always indexed and never changed, so that no query is left without a hit. */
  static final List<String> LANDMARKS =
      List.of(
          "https://hay.example/needle/eye.pdf",
          "https://hay.example/NeEdLe/point.html",
          "https://straw.example/pine-needles/needle",
          "https://hat.example/hip/hop/hot",
          "https://đức.example/ΟΔΟΣ/😀k",
          "https://why.example/a*b?c",
          "aba",
          "abba",
          "");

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
          simple("terms", "url", List.of("aba", "absent", LANDMARKS.getFirst())),
          simple("range", "url", Map.of("gte", "https://k", "lt", "https://mo")),
          simple("fuzzy", "words", "neadle"),
          simple("match_phrase", "words", "hip hop hot"));

  private static final List<String> SYLLABLES =
      List.of("ba", "do", "fi", "gu", "hat", "ko", "lem", "mi", "nor", "pu", "ras", "tiv", "zé");
  private static final List<String> ENDINGS = List.of("", "/", ".html", ".pdf");

  private Corpus() {}

  static String url(Random random) {
    return "https://"
        + word(random)
        + ".example/"
        + word(random)
        + random.nextInt(100)
        + "/"
        + word(random)
        + ENDINGS.get(random.nextInt(ENDINGS.size()));
  }

  private static String word(Random random) {
    StringBuilder word = new StringBuilder();
    for (int left = random.nextInt(2, 5); left > 0; left--) {
      word.append(SYLLABLES.get(random.nextInt(SYLLABLES.size())));
    }
    return word.toString();
  }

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
