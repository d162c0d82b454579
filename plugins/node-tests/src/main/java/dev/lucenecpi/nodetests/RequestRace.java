package dev.lucenecpi.nodetests;

import static dev.lucenecpi.nodetests.EventIndex.MARK;
import static org.junit.Assert.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lucenecpi.measure.Pace;
import dev.lucenecpi.measure.Race;
import dev.lucenecpi.measure.Samples;
import dev.lucenecpi.measure.Units;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Sends the same requests to a rival and to our indexes. The rival has faults, so plain keywords
 * judge the hits.
 */
record RequestRace(EventIndex plain, EventIndex rival, List<EventIndex> ours) {
  static final Map<String, Object> COUNT = Map.of("size", 0, "track_total_hits", true);

  private static final Map<String, Object> SUM =
      Map.of(
          "size",
          0,
          "track_total_hits",
          true,
          "aggs",
          Map.of(MARK, Map.of("sum", Map.of("field", MARK))));

  /** A request's best round counts, so the first rounds only warm the server. */
  private static final Pace PACE = Pace.of(5, 5, 0);

  record Request(String name, Object query) {}

  record Row(String title, List<Request> requests, Map<String, Object> options) {}

  void check(Row row) throws IOException {
    for (Request request : row.requests) {
      check(request, row.options);
    }
  }

  /**
   * Returns a table's line: the requests timed, the rival's median time, and our median speeds over
   * it. A request that the rival refuses is left out, and described to {@code leftOut}.
   */
  String time(Row row, Consumer<String> leftOut) throws IOException {
    List<Request> requests = row.requests;
    // The hits are judged by check, and the rival's not at all.
    Race race =
        new Race(requests.stream().map(each -> new Race.Question(each.name, 0)).toList(), PACE);
    Set<Integer> refused = new HashSet<>();
    List<Race.Lane> lanes = new ArrayList<>();
    for (EventIndex index : Stream.concat(Stream.of(rival), ours.stream()).toList()) {
      lanes.add(
          race.enter(
              index.name,
              i -> {
                try {
                  index.search(requests.get(i).query, row.options);
                } catch (Http.Refusal e) {
                  if (ours.contains(index)) {
                    throw e;
                  }
                  if (refused.add(i)) {
                    leftOut.accept(describe(row, requests.get(i), e));
                  }
                }
                return 0;
              }));
    }
    race.run();
    int[] timed = IntStream.range(0, requests.size()).filter(i -> !refused.contains(i)).toArray();
    String start = Units.format("| %s | %d |", row.title, timed.length);
    if (timed.length == 0) {
      return start + " |".repeat(lanes.size());
    }
    List<Samples> millis =
        lanes.stream()
            .map(
                lane -> Samples.of(IntStream.of(timed).mapToDouble(i -> lane.nanos(i).min() / 1e6)))
            .toList();
    StringBuilder line =
        new StringBuilder(Units.format("%s %.2f |", start, millis.get(0).median()));
    millis.stream()
        .skip(1)
        .forEach(times -> line.append(Units.format(" %.2f |", millis.get(0).over(times).median())));
    return line.toString();
  }

  private String describe(Row row, Request request, Http.Refusal refusal) {
    String cause = String.valueOf(refusal.getMessage());
    return Units.format(
        "%s: `%s` refused `%s`. %.200s", row.title, rival.name, request.name, cause);
  }

  private void check(Request request, Map<String, Object> options) throws IOException {
    JsonNode all = plain.search(request.query, SUM);
    JsonNode expected = options.equals(COUNT) ? all : plain.search(request.query, options);
    for (EventIndex index : ours) {
      String what = request.name + " in " + index.name;
      JsonNode actual = index.search(request.query, SUM);
      for (String part : List.of("/hits/total/value", "/aggregations/" + MARK + "/value")) {
        assertEquals(what, all.requiredAt(part), actual.requiredAt(part));
      }

      // The request that is timed may take another way to its hits.
      actual = index.search(request.query, options);
      assertEquals(what, expected.at("/hits/total"), actual.at("/hits/total"));
      if (!options.equals(COUNT)) {
        assertEquals(what, expected.at("/aggregations"), actual.at("/aggregations"));
        assertEquals(what, expected.findValues("sort"), actual.findValues("sort"));
        assertEquals(what, expected.requiredAt("/hits/hits").size(), hitsAmong(actual, request));
      }
    }
  }

  private int hitsAmong(JsonNode reply, Request request) throws IOException {
    Object shown = Map.of("terms", Map.of(SmallIndex.ID, reply.findValues(SmallIndex.ID)));
    return plain.search(both(shown, request.query), COUNT).requiredAt("/hits/total/value").asInt();
  }

  static Object both(Object filter, Object query) {
    return Map.of("bool", Map.of("filter", List.of(filter, query)));
  }
}
