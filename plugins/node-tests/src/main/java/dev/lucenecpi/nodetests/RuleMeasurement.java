package dev.lucenecpi.nodetests;

import static dev.lucenecpi.nodetests.RequestRace.COUNT;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import dev.lucenecpi.measure.Pace;
import dev.lucenecpi.measure.Race;
import dev.lucenecpi.nodetests.RequestRace.Request;
import dev.lucenecpi.nodetests.RequestRace.Row;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;

/**
 * Sends a log cluster's requests, unchanged, to the {@code wildcard} type, to keywords in our codec
 * and to {@code cpi_wildcard}. It fails unless ours find what plain keywords do. It runs only when
 * {@code -Dit.test} names it, and writes {@code rules.md} in the working folder.
 *
 * <ul>
 *   <li>{@code -Dcpi.events} names a file of JSON Lines, in time order. An event has {@code ts} in
 *       milliseconds, {@code host}, and other strings.
 *   <li>{@code -Dcpi.rules} names another. A rule has its name in {@code rule}, its number of
 *       {@code patterns}, and its query both as {@code clauses} and as a {@code query_string}.
 *   <li>{@code -Dcpi.fields} lists the fields to compare, of which the first is also sorted and
 *       aggregated. {@code -Dcpi.common} lists some patterns that many events match, each as {@code
 *       field:pattern}.
 * </ul>
 */
public abstract class RuleMeasurement {
  private static final List<String> FIELDS = list("cpi.fields", "url,cmd,image,parent");
  private static final List<String> COMMON =
      list("cpi.common", "cmd:*exe*-*,cmd:*Users*,cmd:*powershell*,url:*news*,url:*data*");

  private static final int LONG_RULE = 40;
  private static final int LIST_ROUNDS = 30;

  @Rule public final Cluster cluster;

  private final List<Row> rows = new ArrayList<>();
  private final List<String> report = new ArrayList<>();

  protected RuleMeasurement(Host host) {
    this.cluster = Cluster.forMeasuring(host);
  }

  @Test
  public void measure() throws IOException {
    Path events = file("cpi.events");
    List<JsonNode> rules;
    try (MappingIterator<JsonNode> lines =
        Http.JSON.readerFor(JsonNode.class).readValues(file("cpi.rules").toFile())) {
      rules = lines.readAll();
    }
    set("indices.query.bool.max_clause_count", 100_000);
    Map<String, Object> chosen = cluster.cpiSettings("CPIFast", FIELDS.toArray(String[]::new));
    EventIndex plain = index("plain", events, "keyword", Map.of());
    EventIndex rival = index("wildcard", events, "wildcard", Map.of());
    EventIndex keyword = index("chosen", events, "keyword", chosen);
    EventIndex type = index("cpi_wildcard", events, WildcardTypeScenario.TYPE, Map.of());
    RequestRace race = new RequestRace(plain, rival, List.of(keyword, type));

    print("| %,d events | Store, MB | Processor time to index, s |%n|---|--:|--:|", plain.size());
    for (EventIndex index : List.of(plain, rival, keyword, type)) {
      print("| %s | %.1f | %.1f |", index.name, index.megabytes(), index.processorSeconds());
    }
    addRules("under 40 patterns", rules.stream().filter(rule -> !isLong(rule)).toList());
    addRules("40 or more", rules.stream().filter(RuleMeasurement::isLong).toList());
    addCommonPatterns(plain);
    addValues(FIELDS.get(0));
    for (Row row : rows) {
      race.check(row);
    }
    // The wildcard type takes many minutes over some rules.
    set("search.default_search_timeout", "2s");
    print("%n| Request | Timed | `wildcard`, ms | Speed of chosen keywords | Of `cpi_wildcard` |");
    print("|---|--:|--:|--:|--:|");
    List<String> leftOut = new ArrayList<>();
    for (Row row : rows) {
      print("%s", race.time(row, leftOut::add));
    }
    leftOut.forEach(refusal -> print("%nNot timed. %s", refusal));
    timeNames(type, FIELDS.get(0), EventIndex.firstEvents(events));
    Files.write(Path.of("rules.md"), report);
  }

  private void set(String setting, Object value) throws IOException {
    cluster.http().put("/_cluster/settings", Map.of("persistent", Map.of(setting, value)));
  }

  private EventIndex index(String name, Path events, String type, Map<String, Object> settings)
      throws IOException {
    return new EventIndex(cluster, name).fill(events, FIELDS, type, settings);
  }

  private void addRules(String size, List<JsonNode> rules) {
    if (!rules.isEmpty()) {
      List<Request> clauses = requests(rules, rule -> rule.required("clauses"));
      rows.add(new Row("A rule of " + size + ", as clauses", clauses, COUNT));
      List<Request> strings =
          requests(
              rules,
              rule -> Map.of("query_string", Map.of("query", rule.required("query_string"))));
      rows.add(new Row("The same as a `query_string`", strings, COUNT));
    }
  }

  private void addCommonPatterns(EventIndex index) {
    Object host = Map.of("term", Map.of("host", index.middle("host")));
    long from = index.middle("ts").asLong();
    long to = from + Duration.ofMinutes(5).toMillis();
    Object minutes = Map.of("range", Map.of("ts", Map.of("gte", from, "lt", to)));
    rows.add(new Row("A common pattern beside one host", commonBeside(host), COUNT));
    rows.add(new Row("The same beside five minutes", commonBeside(minutes), COUNT));
    rows.add(new Row("Any ten hits", common(), Map.of("size", 10, "track_total_hits", false)));
    rows.add(new Row("The newest 50", common(), firstFifty(Map.of("ts", "desc"))));
  }

  private void addValues(String field) {
    // OpenSearch 3.5 fails to sort a match_all by its own wildcard type.
    List<Request> all =
        List.of(new Request("all", Map.of("exists", Map.of("field", EventIndex.MARK))));
    Map<String, Object> terms =
        Map.of("size", 0, "aggs", Map.of("top", Map.of("terms", Map.of("field", field))));
    rows.add(new Row("The first 50 by the field", all, firstFifty(field)));
    rows.add(new Row("The same of a common pattern", common(), firstFifty(field)));
    rows.add(new Row("A `terms` aggregation", all, terms));
    rows.add(new Row("The same of a common pattern", common(), terms));
  }

  private void timeNames(EventIndex index, String field, List<Map<String, Object>> events)
      throws IOException {
    List<String> endings =
        events.stream()
            .flatMap(event -> Stream.ofNullable(event.get(field)))
            .map(String::valueOf)
            .map(value -> value.substring(Math.max(0, value.length() - 16)))
            .map(ending -> "*" + ending.replaceAll("[*?\\\\]", "?"))
            .toList();
    List<?> named =
        IntStream.range(0, endings.size())
            .mapToObj(i -> Map.of("value", endings.get(i), "_name", "rule-" + i))
            .toList();
    List<List<?>> lists = List.of(named, endings);
    Race race =
        new Race(
            List.of(new Race.Question("with names", 0), new Race.Question("without", 0)),
            Pace.of(LIST_ROUNDS, 0, 0));
    Race.Lane lane =
        race.enter(
            index.name,
            i -> {
              Object query = Map.of("cpi", Map.of("field", field, "patterns", lists.get(i)));
              index.search(query, Map.of("size", 100));
              return 0;
            });
    race.run();
    print(
        "%n100 hits of %,d patterns take %.1f ms with names and %.1f ms without.",
        endings.size(), lane.nanos(0).min() / 1e6, lane.nanos(1).min() / 1e6);
  }

  private static Map<String, Object> firstFifty(Object sort) {
    return Map.of("size", 50, "track_total_hits", false, "sort", sort);
  }

  private static boolean isLong(JsonNode rule) {
    return rule.required("patterns").asInt() >= LONG_RULE;
  }

  private static List<Request> requests(List<JsonNode> rules, Function<JsonNode, Object> query) {
    return rules.stream()
        .map(rule -> new Request(rule.required("rule").asText(), query.apply(rule)))
        .toList();
  }

  private static List<Request> common() {
    return common(pattern -> pattern);
  }

  private static List<Request> commonBeside(Object filter) {
    return common(pattern -> RequestRace.both(filter, pattern));
  }

  private static List<Request> common(UnaryOperator<Object> within) {
    List<Request> requests = new ArrayList<>();
    for (String common : COMMON) {
      String[] parts = common.split(":", 2);
      requests.add(
          new Request(common, within.apply(Map.of("wildcard", Map.of(parts[0], parts[1])))));
    }
    return requests;
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private void print(String format, Object... figures) {
    String line = String.format(Locale.ROOT, format, figures);
    report.add(line);
    System.out.println(line);
  }

  private static Path file(String property) {
    String path = System.getProperty(property);
    if (path == null) {
      throw new IllegalArgumentException("-D" + property + " must name a file of JSON Lines");
    }
    return Path.of(path);
  }

  private static List<String> list(String property, String usual) {
    return List.of(System.getProperty(property, usual).split(",", -1));
  }
}
