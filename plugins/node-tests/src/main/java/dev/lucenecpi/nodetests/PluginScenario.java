package dev.lucenecpi.nodetests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import com.carrotsearch.randomizedtesting.RandomizedTest;
import com.carrotsearch.randomizedtesting.annotations.ThreadLeakScope;
import com.fasterxml.jackson.databind.JsonNode;
import dev.lucenecpi.testsupport.Plans;
import dev.lucenecpi.testsupport.Urls;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;

/** What either plugin must do on a two-node cluster. The tests share it and run in any order. */
@ThreadLeakScope(ThreadLeakScope.Scope.NONE) // The cluster and its client outlive each test.
public abstract class PluginScenario extends RandomizedTest {
  private static final List<String> FORMATS = List.of("CPI", "CPIFast");
  private static final String[] NAME_AND_GLOB = {"url", "wor*"};

  private final Cluster cluster;

  protected PluginScenario(Cluster cluster) {
    this.cluster = cluster;
  }

  @Before
  public void logPlans() throws IOException {
    setPlanLogLevel("DEBUG");
  }

  @After
  public void deleteIndexes() throws IOException {
    for (JsonNode index : http().get("/_cat/indices?format=json&expand_wildcards=all")) {
      http().delete("/" + index.required("index").asText());
    }
  }

  @Test
  public void nodesRunThePluginOnTheirOwnLucene() throws IOException {
    JsonNode plugins = http().get("/_cat/plugins?format=json");
    assertEquals(List.of("lucene-cpi", "lucene-cpi"), plugins.findValuesAsText("component"));
    filledIndex("fresh", anyFormat(), Map.of());
    assertEquals(
        Set.of(System.getProperty("host.lucene.version")),
        Set.copyOf(http().get("/fresh/_segments").findValuesAsText("version")));
  }

  @Test
  public void writesMergesAndReplicas() throws IOException {
    for (String format : FORMATS) {
      TwinIndex index = filledIndex("writes", format, Map.of());
      index.updateAndDelete();
      index.assertServedBy(format);
      // The replica first copies the primary's files, then writes and merges its own.
      index.addReplica();
      index.addRandom(500);
      index.updateAndDelete();
      index.assertSameAsTwins();
      index.forceMerge();
      index.assertServedBy(format);
      http().delete("/writes");
    }
  }

  @Test
  public void restartKeepsCommittedAndUncommittedWrites() throws Exception {
    List<TwinIndex> indexes = new ArrayList<>();
    for (String format : FORMATS) {
      TwinIndex index = filledIndex("restart-" + indexes.size(), format, Map.of());
      index.addReplica();
      index.forceMerge();
      index.updateAndDelete();
      indexes.add(index);
    }
    cluster.stop();
    cluster.start();
    for (String format : FORMATS) {
      TwinIndex index = indexes.removeFirst();
      index.awaitGreen();
      index.addRandom(100);
      index.assertServedBy(format);
    }
  }

  @Test
  public void snapshotAndRestore() throws IOException {
    Object location = Map.of("location", cluster.snapshotFolder().toString());
    http().put("/_snapshot/backups", Map.of("type", "fs", "settings", location));
    for (String format : FORMATS) {
      TwinIndex index = filledIndex("saved", format, Map.of());
      index.updateAndDelete();
      Object saved = Map.of("indices", "saved");
      http().put("/_snapshot/backups/one?wait_for_completion=true", saved);
      http().delete("/saved");
      http().post("/_snapshot/backups/one/_restore?wait_for_completion=true", saved);
      index.awaitGreen();
      index.assertServedBy(format);
      index.addRandom(100);
      index.forceMerge();
      index.assertServedBy(format);
      http().delete("/saved");
      http().delete("/_snapshot/backups/one");
    }
  }

  @Test
  public void bestCompressionStillCompresses() throws IOException {
    String format = anyFormat();
    TwinIndex index = filledIndex("small", format, cluster.host().codecSettings(true));
    index.forceMerge();
    index.assertServedBy(format);
    List<JsonNode> segments = http().get("/small/_segments").findValues("attributes");
    assertFalse(segments.isEmpty());
    segments.forEach(attributes -> assertMentions(attributes.toString(), "BEST_COMPRESSION"));
    assertEquals(
        "aba", http().get("/small/_source/" + Urls.LANDMARKS.indexOf("aba")).path("url").asText());
  }

  /** On the text field the buckets come from our dictionary; on the keyword, from doc values. */
  @Test
  public void termsAggregation() throws IOException {
    for (String format : FORMATS) {
      TwinIndex index = filledIndex("buckets", format, Map.of());
      index.updateAndDelete();
      for (String field : List.of("url", "words")) {
        JsonNode expected = buckets(index, TwinIndex.twinOf(field));
        assertTrue(expected.size() > 100);
        assertEquals(expected, buckets(index, field));
      }
      http().delete("/buckets");
    }
  }

  @Test
  public void timedOutSearchStopsExpanding() throws IOException {
    String format = anyFormat();
    TwinIndex index = filledIndex("timeout", format, Map.of());
    List<Object> clauses =
        IntStream.range(0, 100)
            .mapToObj(i -> Corpus.simple("wildcard", "url", "*" + i + "*").onChosen())
            .toList();
    Object query = Map.of("bool", Map.of("should", clauses));
    int whole = index.plans(query, "any").size();

    Object body = Map.of("query", query, "timeout", "1ms", "track_total_hits", true);
    int cutShort = cluster.plansDuring(() -> assertTimesOut(index, body)).size();

    assertTrue(cutShort + " plans of " + whole, cutShort < whole);
    index.assertServedBy(format);
  }

  @Test
  public void otherIndexesAreUntouched() throws IOException {
    TwinIndex index = TwinIndex.create(cluster, "stock", Map.of(), newRandom());
    index.assertServedByDefaultFormat();
  }

  @Test
  public void globsSkipMetadataAndCompletionFields() throws IOException {
    Map<String, Object> settings = cluster.cpiSettings(anyFormat(), "*");
    Object fields = Map.of("title", Map.of("type", "completion"));
    http().put("/all", Map.of("settings", settings, "mappings", Map.of("properties", fields)));
    http().put("/all/_doc/1?refresh=true&routing=r", Map.of("title", "hot"));
    Object suggest = Map.of("prefix", "h", "completion", Map.of("field", "title"));
    JsonNode reply = http().post("/all/_search", Map.of("suggest", Map.of("s", suggest)));
    assertEquals("hot", reply.at("/suggest/s/0/options/0/text").asText());
    assertEquals(0, plansLogged("all", "_routing", "*r*"));

    // A field that is mapped later, here by a document, is matched too.
    http().put("/all/_doc/2?refresh=true", Map.of("late", Map.of("comer", "hip")));
    assertTrue(plansLogged("all", "late.comer.keyword", "*i*") > 0);
  }

  @Test
  public void planLogFollowsTheClusterSetting() throws IOException {
    filledIndex("quiet", anyFormat(), Map.of());
    assertTrue(plansLogged("quiet", "url", "*needle*") > 0);
    setPlanLogLevel("INFO");
    assertEquals(0, plansLogged("quiet", "url", "*needle*"));
  }

  @Test
  public void formatDefaultsToCpiFast() throws IOException {
    Map<String, Object> settings = cluster.cpiSettings("CPI", NAME_AND_GLOB);
    settings.remove("index.cpi.format");
    TwinIndex.create(cluster, "default", settings, newRandom())
        .awaitFormatsOnDisk(Set.of("CPIFast"));
  }

  @Test
  public void badSettingsAreRefusedByName() {
    assertRefused(cluster.cpiSettings("Lucene104", "url"), "[index.cpi.format]", "[Lucene104]");
    assertRefused(cluster.cpiSettings("cpi", "url"), "[index.cpi.format]", "[CPI, CPIFast]");
    assertRefused(cluster.cpiSettings("CPI", "url", " "), "[index.cpi.fields]", "blank");
    assertRefused(cluster.cpiSettings("CPI", "_id"), "[index.cpi.fields]", "[_id]");
    assertRefused(Map.of("index.cpi.field", "url"), "[index.cpi.field]");
  }

  @Test
  public void settingsOfAnOpenIndexAreRefused() throws IOException {
    TwinIndex.create(cluster, "open", cluster.cpiSettings("CPIFast", "url"), newRandom());
    assertBadRequest("/open/_settings", Map.of("index.cpi.format", "CPI"), "index.cpi.format");
  }

  /** The steps that the manual gives for moving data in, changing its format, and leaving. */
  @Test
  public void existingIndexMovesInAndLeaves() throws Exception {
    TwinIndex index = TwinIndex.create(cluster, "moving", Map.of(), newRandom());

    index.addReplica();
    for (String format : FORMATS) {
      index.reopenWith(cluster.cpiSettings(format, NAME_AND_GLOB));
      index.addRandom(500);
      index.assertSameAsTwins();
      index.forceMerge();
      index.assertServedBy(format);
    }

    Map<String, @Nullable Object> unset = new HashMap<>();
    cluster.cpiSettings("CPI").keySet().forEach(key -> unset.put(key, null));
    index.reopenWith(unset);
    index.rewriteAll();
    index.forceMerge();
    index.assertServedByDefaultFormat();

    TwinIndex forgotten = filledIndex("forgotten", "CPI", Map.of());
    forgotten.forceMerge();
    cluster.stop();
    for (NodeProcess node : cluster.nodes()) {
      node.removePlugin();
    }
    try {
      cluster.start();
      assertEquals(0, http().get("/_cat/plugins?format=json").size());
      index.awaitGreen();
      index.updateAndDelete();
      index.assertServedByDefaultFormat();
      assertThrows(Http.Refusal.class, () -> forgotten.search(Map.of()));
    } finally {
      cluster.stop();
      for (NodeProcess node : cluster.nodes()) {
        node.installPlugin();
      }
      cluster.start();
    }
    // Removing the plugin too early loses no document, but the host archives our settings.
    http().post("/_cluster/reroute?retry_failed=true");
    forgotten.awaitGreen();
    Map<String, @Nullable Object> restored =
        new HashMap<>(cluster.cpiSettings("CPI", NAME_AND_GLOB));
    restored.put("archived.*", null);
    forgotten.reopenWith(restored);
    forgotten.rewriteAll();
    forgotten.forceMerge();
    forgotten.assertServedBy("CPI");
  }

  /** An index whose chosen fields are in {@code format}, with several segments in each shard. */
  protected TwinIndex filledIndex(String name, String format, Map<String, Object> extra)
      throws IOException {
    Map<String, Object> settings = cluster.cpiSettings(format, NAME_AND_GLOB);
    settings.putAll(extra);
    TwinIndex index = TwinIndex.create(cluster, name, settings, newRandom());

    index.addRandom(randomIntBetween(1, 500));
    return index;
  }

  protected static String anyFormat() {
    return randomFrom(FORMATS);
  }

  /** Asserts that no index can be created with these settings, and what the error says. */
  protected void assertRefused(Map<String, ?> settings, String... words) {
    assertBadRequest("/refused", Map.of("settings", settings), words);
  }

  protected void assertBadRequest(String path, Object body, String... words) {
    Http.Refusal refusal = assertThrows(Http.Refusal.class, () -> http().put(path, body));
    assertEquals(refusal.toString(), 400, refusal.status);
    assertMentions(refusal.toString(), words);
  }

  private static void assertTimesOut(TwinIndex index, Object body) throws IOException {
    try {
      assertTrue(index.search(body).required("timed_out").asBoolean());
    } catch (Http.Refusal refusal) {
      // OpenSearch reports some timeouts as a shard's failure, whatever the postings format.
      assertMentions(refusal.toString(), "time_exceeded_exception");
    }
  }

  private static void assertMentions(String text, String... words) {
    for (String word : words) {
      assertTrue(text + " lacks " + word, text.contains(word));
    }
  }

  private static JsonNode buckets(TwinIndex index, String field) throws IOException {
    Object query = Corpus.simple("wildcard", field, "*o*").onChosen();
    Object terms = Map.of("terms", Map.of("field", field, "size", 10_000));
    return index
        .search(Map.of("size", 0, "query", query, "aggs", Map.of("values", terms)))
        .requiredAt("/aggregations/values/buckets");
  }

  private int plansLogged(String index, String field, String pattern) throws IOException {
    Object body = Map.of("query", Corpus.simple("wildcard", field, pattern).onChosen());
    return cluster
        .plansDuring(
            () -> {
              JsonNode reply = http().post("/" + index + "/_search", body);
              assertFalse(body + " matches nothing", reply.at("/hits/hits").isEmpty());
            })
        .size();
  }

  private void setPlanLogLevel(String level) throws IOException {
    Object setting = Map.of("logger." + Plans.LOGGER, level);
    http().put("/_cluster/settings", Map.of("persistent", setting));
  }

  private static Random newRandom() {
    return new Random(randomLong());
  }

  private Http http() {
    return cluster.http();
  }
}
