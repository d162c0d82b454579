package dev.lucenecpi.nodetests;

import static org.junit.Assert.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.junit.Rule;
import org.junit.Test;

/**
 * Measures our formats against the host's own field types, over HTTP on one node.
 *
 * <p>It runs only when {@code -Dit.test} names it. {@code -Dcpi.lines} gives the absolute path of a
 * file with one value a line, and {@code -Dcpi.sample} may cap how many of them a seeded shuffle
 * takes. The table goes to {@code measurement.md} in the build folder.
 *
 * <p>The indexes take turns at each bulk request and each pass of queries, so that none gains from
 * a warmer JVM. Query times and hit counts are medians.
 */
public abstract class Measurement {
  private static final long SEED = 42;
  private static final int BULK_SIZE = 5_000;
  private static final int WARM_UP_LINES = 20_000;
  private static final int REFRESH_LINES = 50_000;
  private static final int TIMED_PASSES = 3;

  /** Each kind of query is repeated on each index for this long before it is timed. */
  private static final long WARM_UP_NANOS = 1_000_000_000;

  @Rule public final Cluster cluster;

  private final List<Variant> variants = new ArrayList<>();
  private final Map<String, List<String>> rows = new LinkedHashMap<>();

  /** The first of the host's field types is the one whose hit counts the others must equal. */
  protected Measurement(Host host, List<String> stockTypes) {
    cluster = Cluster.forMeasuring(host);
    stockTypes.forEach(type -> variants.add(new Variant(type, type, Map.of())));
    for (String format : List.of("CPI", "CPIFast")) {
      variants.add(new Variant(format, "keyword", cluster.cpiSettings(format, Workload.FIELD)));
    }
  }

  @Test
  public void measure() throws IOException {
    Random random = new Random(SEED);
    List<String> lines = readLines(random);
    List<Workload> workloads = Workload.drawFrom(lines, random);
    write(lines.subList(0, Math.min(lines.size(), WARM_UP_LINES)));
    for (Variant variant : variants) {
      cluster.http().delete(variant.path());
    }
    rows.clear();
    write(lines);
    for (Workload workload : workloads) {
      warmUp(workload);
    }
    for (Workload workload : workloads) {
      measureQueries(workload);
    }
    report(lines.size());
  }

  private static List<String> readLines(Random random) throws IOException {
    String file = System.getProperty("cpi.lines");
    if (file == null) {
      throw new IllegalArgumentException("-Dcpi.lines must name a file with one value a line");
    }
    List<String> lines = new ArrayList<>(Files.readAllLines(Path.of(file)));
    lines.removeIf(String::isEmpty);
    Collections.shuffle(lines, random);
    return lines.subList(0, Math.min(lines.size(), Integer.getInteger("cpi.sample", lines.size())));
  }

  private void write(List<String> lines) throws IOException {
    for (Variant variant : variants) {
      create(variant);
    }
    long[] nanos = new long[variants.size()];
    for (int from = 0; from < lines.size(); from += BULK_SIZE) {
      int to = Math.min(lines.size(), from + BULK_SIZE);
      List<Object> bulk = new ArrayList<>();
      for (String line : lines.subList(from, to)) {
        bulk.add(Map.of("index", Map.of()));
        bulk.add(Map.of(Workload.FIELD, line));
      }
      for (int i = 0; i < nanos.length; i++) {
        long start = System.nanoTime();
        cluster.http().bulk(variants.get(i).index(), bulk);
        if (to % REFRESH_LINES == 0 || to == lines.size()) {
          cluster.http().post(variants.get(i).path() + "/_refresh");
        }
        nanos[i] += System.nanoTime() - start;
      }
    }
    for (int i = 0; i < nanos.length; i++) {
      add("Bulk indexing, s", nanos[i] / 1e9);
      merge(variants.get(i), lines.size());
    }
  }

  private void create(Variant variant) throws IOException {
    Map<String, Object> settings = new HashMap<>(variant.settings());
    settings.put("index.number_of_shards", 1);
    settings.put("index.number_of_replicas", 0);
    settings.put("index.refresh_interval", -1);
    settings.put("index.queries.cache.enabled", false);
    settings.put("index.requests.cache.enable", false);
    Object fields = Map.of("properties", Map.of(Workload.FIELD, Map.of("type", variant.type())));
    cluster.http().put(variant.path(), Map.of("settings", settings, "mappings", fields));
  }

  private void merge(Variant variant, int documents) throws IOException {
    long start = System.nanoTime();
    cluster.http().post(variant.path() + "/_forcemerge?max_num_segments=1");
    add("Force merge, s", (System.nanoTime() - start) / 1e9);
    cluster.http().post(variant.path() + "/_refresh");
    JsonNode segments = cluster.http().get(variant.path() + "/_segments");
    JsonNode searched =
        segments.findParents("search").stream()
            .filter(segment -> segment.get("search").asBoolean())
            .findFirst()
            .orElseThrow();
    assertEquals(documents, searched.required("num_docs").asInt());
    add("Index on disk, MB", searched.required("size_in_bytes").asLong() / 1e6);
  }

  private void warmUp(Workload workload) throws IOException {
    for (Variant variant : variants) {
      long start = System.nanoTime();
      while (System.nanoTime() - start < WARM_UP_NANOS) {
        run(variant, workload, new ArrayList<>());
      }
    }
  }

  private void measureQueries(Workload workload) throws IOException {
    List<Long> expected = run(variants.getFirst(), workload, new ArrayList<>());
    Map<Variant, List<Long>> nanos = new LinkedHashMap<>();
    for (int pass = 0; pass < TIMED_PASSES; pass++) {
      for (Variant variant : variants) {
        List<Long> hits =
            run(variant, workload, nanos.computeIfAbsent(variant, key -> new ArrayList<>()));
        assertEquals(workload.name() + " on " + variant.name(), expected, hits);
      }
    }
    String row = workload.name() + " (hits: " + median(expected) + "), ms";
    nanos.values().forEach(times -> add(row, median(times) / 1e6));
  }

  /** Returns each query's exact hit count, and adds its round-trip time to {@code nanos}. */
  private List<Long> run(Variant variant, Workload workload, List<Long> nanos) throws IOException {
    List<Long> hits = new ArrayList<>();
    for (Object query : workload.queries()) {
      Object body = Map.of("query", query, "size", 0, "track_total_hits", true);
      long start = System.nanoTime();
      JsonNode reply = cluster.http().post(variant.path() + "/_search", body);
      nanos.add(System.nanoTime() - start);
      hits.add(reply.requiredAt("/hits/total/value").asLong());
    }
    return hits;
  }

  private static long median(List<Long> values) {
    return values.stream().sorted().toList().get(values.size() / 2);
  }

  private void add(String row, double value) {
    rows.computeIfAbsent(row, key -> new ArrayList<>())
        .add(String.format(Locale.ROOT, "%.1f", value));
  }

  private void report(int lineCount) throws IOException {
    List<String> table = new ArrayList<>();
    table.add(row(lineCount + " values", variants.stream().map(Variant::name).toList()));
    table.add(row("---", Collections.nCopies(variants.size(), "---:")));
    rows.forEach((name, cells) -> table.add(row(name, cells)));
    Files.write(Path.of("measurement.md"), table);
  }

  private static String row(String name, List<String> cells) {
    return "| " + name + " | " + String.join(" | ", cells) + " |";
  }

  private record Variant(String name, String type, Map<String, Object> settings) {
    String index() {
      return name.toLowerCase(Locale.ROOT);
    }

    String path() {
      return "/" + index();
    }
  }
}
