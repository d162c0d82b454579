package dev.lucenecpi.nodetests;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;

/** Queries of one kind on the field {@code value}, drawn from the lines that were indexed. */
record Workload(String name, List<Object> queries) {
  static final String FIELD = "value";

  private static final int QUERIES = 10;
  private static final int MAX_DRAWS = 20_000;

  static List<Workload> drawFrom(List<String> lines, Random random) {
    List<String> rare = pieces(lines, random, 8, 0, 0.0001);
    List<String> mid = pieces(lines, random, 5, 0.005, 0.02);
    List<String> dense = pieces(lines, random, 3, 0.2, 1);
    List<String> whole = random.ints(QUERIES, 0, lines.size()).mapToObj(lines::get).toList();
    return List.of(
        of("`*x*`, rare", "wildcard", rare, piece -> "*" + piece + "*"),
        of("`*x*`, mid", "wildcard", mid, piece -> "*" + piece + "*"),
        of("`*x*`, dense", "wildcard", dense, piece -> "*" + piece + "*"),
        of(
            "`*x*`, rare, ignoring case",
            "wildcard",
            rare,
            piece ->
                Map.of(
                    "value", "*" + piece.toUpperCase(Locale.ROOT) + "*", "case_insensitive", true)),
        of("`/.*x.*/`, rare", "regexp", rare, piece -> ".*" + piece + ".*"),
        of("exact term", "term", whole, line -> line));
  }

  private static Workload of(
      String name, String type, List<String> texts, Function<String, Object> value) {
    return new Workload(
        name,
        texts.stream()
            .map(text -> Corpus.simple(type, FIELD, value.apply(text)).onChosen())
            .toList());
  }

  /** Distinct runs of letters and digits, each found in a share of the lines within the bounds. */
  private static List<String> pieces(
      List<String> lines, Random random, int length, double minShare, double maxShare) {
    long most = Math.max(1, (long) (maxShare * lines.size()));
    List<String> pieces = new ArrayList<>();
    for (int draw = 0; draw < MAX_DRAWS && pieces.size() < QUERIES; draw++) {
      String line = lines.get(random.nextInt(lines.size()));
      int start = random.nextInt(line.length());
      String piece = line.substring(start, Math.min(line.length(), start + length));
      if (piece.length() == length && piece.matches("[A-Za-z0-9]+") && !pieces.contains(piece)) {
        long count = lines.stream().filter(other -> other.contains(piece)).limit(most + 1).count();
        if (count >= minShare * lines.size() && count <= most) {
          pieces.add(piece);
        }
      }
    }
    if (pieces.isEmpty()) {
      throw new IllegalArgumentException(
          "no run of "
              + length
              + " letters or digits is in a share of "
              + minShare
              + " to "
              + maxShare
              + " of the lines");
    }
    return pieces;
  }
}
