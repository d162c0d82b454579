package dev.lucenecpi.nodetests;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.LongPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;

/**
 * Times the {@code cpi} query beside {@code wildcard} clauses and the {@code wildcard} type, on
 * events with a URL and one of 200 hosts, in the segments that indexing leaves. It runs only when
 * {@code -Dit.test} names it, takes the URLs from the file {@code -Dcpi.lines}, and writes {@code
 * events.md} in the working folder.
 */
public abstract class EventMeasurement {
  private static final int EVENTS = 200_000;
  private static final int HOSTS = 200;
  private static final int BATCH = 5_000;
  private static final int PATTERNS = 20;
  private static final int ROUNDS = 30;

  @Rule public final Cluster cluster;

  private final Random random = new Random(42);
  private final List<String> table =
      new ArrayList<>(List.of("| Median, ms | `cpi` query | Beside it | |", "|---|--:|--:|---|"));
  private List<String> urls = List.of();

  /** A query for an index. */
  private record Search(String index, Object query) {}

  protected EventMeasurement(Host host) {
    this.cluster = Cluster.forMeasuring(host);
  }

  @Test
  public void measure() throws IOException {
    List<String> lines =
        new ArrayList<>(Files.readAllLines(Path.of(System.getProperty("cpi.lines"))));
    Collections.shuffle(lines, random);
    urls = List.copyOf(lines.subList(0, EVENTS));
    fill("ours", "keyword", cluster.cpiSettings("CPIFast", "url"));
    fill("grams", "wildcard", Map.of());
    List<String> rare = draw(10, hits -> hits <= EVENTS / 10_000);
    List<String> dense = draw(3, hits -> hits >= EVENTS / 10);
    for (boolean ignoreCase : List.of(false, true)) {
      String note = ignoreCase ? ", ignoring case" : "";
      raceType("rare" + note, rare, ignoreCase, query -> query);
      Object host = Map.of("term", Map.of("host", "host-7"));
      raceType(
          "dense, beside a filter for one host" + note,
          dense,
          ignoreCase,
          query -> Map.of("bool", Map.of("filter", List.of(host, query))));
    }
    raceClauses(Stream.generate(() -> "*" + substring(16) + "*").limit(5_000).toList());
    Files.write(Path.of("events.md"), table);
  }

  private void fill(String name, String type, Map<String, Object> extra) throws IOException {
    Map<String, Object> settings = new HashMap<>(extra);
    settings.put("index.queries.cache.enabled", false);
    settings.put("index.requests.cache.enable", false);
    SmallIndex index =
        SmallIndex.create(
            cluster,
            name,
            settings,
            Map.of("url", Map.of("type", type), "host", Map.of("type", "keyword")));
    for (int from = 0; from < EVENTS; from += BATCH) {
      index.add(
          IntStream.range(from, from + BATCH)
              .mapToObj(i -> Map.of("url", urls.get(i), "host", "host-" + i % HOSTS))
              .toList());
    }
    cluster.http().post("/" + name + "/_forcemerge");
  }

  /** Returns patterns for substrings that so many URLs have. */
  private List<String> draw(int length, LongPredicate hits) {
    return Stream.generate(() -> substring(length))
        .distinct()
        .filter(text -> hits.test(urls.stream().filter(url -> url.contains(text)).count()))
        .limit(PATTERNS)
        .map(text -> "*" + text + "*")
        .toList();
  }

  private String substring(int length) {
    while (true) {
      String url = urls.get(random.nextInt(urls.size()));
      int from = random.nextInt(url.length());
      String text = url.substring(from, Math.min(url.length(), from + length));
      if (text.matches("[\\w./-]{" + length + "}")) {
        return text;
      }
    }
  }

  private void raceType(
      String row, List<String> patterns, boolean ignoreCase, UnaryOperator<Object> within)
      throws IOException {
    List<Search> searches = new ArrayList<>();
    for (String pattern : patterns) {
      searches.add(
          new Search("ours", within.apply(QueryScenario.cpi("url", List.of(pattern), ignoreCase))));
      searches.add(
          new Search(
              "grams", within.apply(QueryScenario.wildcards("url", List.of(pattern), ignoreCase))));
    }
    race(row, searches, ROUNDS, "the `wildcard` type");
  }

  private void raceClauses(List<String> patterns) throws IOException {
    Search list = new Search("ours", QueryScenario.cpi("url", patterns, true));
    count(list); // Under the default limits.
    cluster
        .http()
        .put(
            "/_cluster/settings",
            Map.of(
                "persistent", Map.of("indices.query.bool.max_clause_count", 2 * patterns.size())));
    race(
        "5,000 substrings, ignoring case",
        List.of(list, new Search("ours", QueryScenario.wildcards("url", patterns, true))),
        6,
        "`wildcard` clauses");
  }

  /** Takes ours and the rival's in turn. The first half of the rounds only warms the server. */
  private void race(String row, List<Search> pairs, int rounds, String rival) throws IOException {
    List<Long> ours = new ArrayList<>();
    List<Long> theirs = new ArrayList<>();
    for (int round = 0; round < rounds; round++) {
      for (int i = 0; i < pairs.size(); i += 2) {
        long start = System.nanoTime();
        long hits = count(pairs.get(i));
        long between = System.nanoTime();
        assertEquals(row, count(pairs.get(i + 1)), hits);
        if (round >= rounds / 2) {
          theirs.add(System.nanoTime() - between);
          ours.add(between - start);
        }
      }
    }
    table.add(
        String.format(
            Locale.ROOT, "| %s | %.2f | %.2f | %s |", row, median(ours), median(theirs), rival));
  }

  private long count(Search search) throws IOException {
    Object body = Map.of("query", search.query, "size", 0, "track_total_hits", true);
    return cluster
        .http()
        .post("/" + search.index + "/_search", body)
        .requiredAt("/hits/total/value")
        .asLong();
  }

  private static double median(List<Long> nanos) {
    return nanos.stream().sorted().toList().get(nanos.size() / 2) / 1e6;
  }
}
