package dev.lucenecpi.nodetests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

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
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/**
 * An index that holds each value twice: in the fields {@code url} (keyword) and {@code words}
 * (text), which tests choose for our formats, and in twins that stay in the default format.
 */
public final class TwinIndex {
  static final int SHARDS = 2;
  private static final int FIRST_BATCH = 1000;
  private static final int LONG_VALUES = 800;

  private final Cluster cluster;
  private final String name;
  private final Random random;
  private final Map<Integer, String> live = new TreeMap<>();
  private int nextId;

  private TwinIndex(Cluster cluster, String name, Random random) {
    this.cluster = cluster;
    this.name = name;
    this.random = random;
  }

  /** Creates the index, with two shards, no replicas and a first batch of documents. */
  static TwinIndex create(Cluster cluster, String name, Map<String, Object> extra, Random random)
      throws IOException {
    Map<String, Object> settings = new HashMap<>(extra);
    settings.put("index.number_of_shards", SHARDS);
    settings.put("index.number_of_replicas", 0);
    settings.put("index.queries.cache.enabled", false);
    settings.put("index.requests.cache.enable", false);
    Object keyword = Map.of("type", "keyword");
    Object text = Map.of("type", "text", "fielddata", true);
    Object fields =
        Map.of(
            "id",
            Map.of("type", "integer"),
            "url",
            keyword,
            twinOf("url"),
            keyword,
            "words",
            text,
            twinOf("words"),
            text);
    cluster
        .http()
        .put("/" + name, Map.of("settings", settings, "mappings", Map.of("properties", fields)));
    TwinIndex index = new TwinIndex(cluster, name, random);
    index.awaitGreen();
    index.add(Stream.concat(Urls.LANDMARKS.stream(), index.randomUrls(FIRST_BATCH)).toList());
    return index;
  }

  static String twinOf(String field) {
    return "plain_" + field;
  }

  public String name() {
    return name;
  }

  void addRandom(int count) throws IOException {
    add(randomUrls(count).toList());
  }

  /** Adds enough text that in a merged shard a search of each chosen field beats a scan. */
  public void addLongValues() throws IOException {
    add(Stream.generate(() -> Urls.nextLong(random)).limit(LONG_VALUES).toList());
  }

  /** Updates about a tenth of the documents and deletes another tenth. */
  public void updateAndDelete() throws IOException {
    List<Object> bulk = new ArrayList<>();
    for (int id : List.copyOf(live.keySet()).subList(Urls.LANDMARKS.size(), live.size())) {
      int draw = random.nextInt(10);
      if (draw == 0) {
        String url = Urls.next(random);
        live.put(id, url);
        bulk.add(action("update", id));
        bulk.add(Map.of("doc", document(id, url)));
      } else if (draw == 1) {
        live.remove(id);
        bulk.add(action("delete", id));
      }
    }
    send(bulk);
  }

  public void forceMerge() throws IOException {
    post("/_forcemerge?max_num_segments=1");
    post("/_refresh");
  }

  public void addReplica() throws IOException {
    update(Map.of("index.number_of_replicas", 1));
    awaitGreen();
  }

  public void update(Map<String, ?> settings) throws IOException {
    cluster.http().put("/" + name + "/_settings", settings);
  }

  /** Returns how many segments were rewritten, on all copies. */
  public int rewrite() throws IOException {
    JsonNode reply = cluster.http().post("/" + name + "/_cpi/rewrite");
    return reply.required("indices").required(name).required("segments_rewritten").asInt();
  }

  /** Changes static settings; a null value removes one. */
  public void reopenWith(Map<String, ?> settings) throws IOException {
    post("/_close");
    update(settings);
    post("/_open");
    awaitGreen();
  }

  void awaitGreen() throws IOException {
    cluster.http().get("/_cluster/health/" + name + "?wait_for_status=green&timeout=3m");
  }

  public IndexFiles files() {
    return new IndexFiles(cluster, name);
  }

  /** Asserts that all copies answer as the twins do, from files in {@code format} and no other. */
  public void assertServedBy(String format) throws IOException {
    assertSameAsTwins();
    files().awaitThat(() -> assertEquals(Set.of(format), files().postingsFormats()));
    assertSelectiveQueriesAre(Plans::planned);
  }

  /** Asserts that rare patterns get the right hits from a search of the permuterm index. */
  void assertSearched() throws IOException {
    assertSameHits(Corpus.SELECTIVE, "any");
    assertSelectiveQueriesAre(Plans::searched);
  }

  /** Asserts that they get them without one. */
  void assertScanned() throws IOException {
    assertSameHits(Corpus.SELECTIVE, "any");
    assertSelectiveQueriesAre(
        (field, plans) -> Plans.planned(field, plans) && !Plans.searched(field, plans));
  }

  /** Asserts that nothing of ours is on disk or takes part in a query. */
  void assertServedByDefaultFormat() throws IOException {
    assertSameAsTwins();
    files().awaitThat(() -> assertEquals(Set.of(), files().postingsFormats()));
    assertFalse(files().holdOurDocValues());
    assertEquals(List.of(), plans(Corpus.SELECTIVE.get(0).onChosen(), "any"));
  }

  void assertSameAsTwins() throws IOException {
    for (String copies : preferences()) {
      assertEquals(live.keySet(), hits(Map.of("match_all", Map.of()), copies));
      assertSameHits(Corpus.SELECTIVE, copies);
      assertSameHits(Corpus.OTHERS, copies);
      for (Corpus.Reading reading : Corpus.DOC_VALUES) {
        JsonNode expected = read(reading, twinOf("url"), copies);
        assertTrue(reading.request("url") + " gives " + expected, expected.size() > 10);
        assertEquals(
            reading.request("url") + " on " + copies, expected, read(reading, "url", copies));
      }
    }
  }

  /** The plan lines that the nodes log for a query. */
  List<String> plans(Object query, String preference) throws IOException {
    return cluster.plansDuring(() -> hits(query, preference));
  }

  public JsonNode search(Object body) throws IOException {
    return cluster.http().post("/" + name + "/_search", body);
  }

  private void assertSameHits(List<Corpus.Query> queries, String copies) throws IOException {
    for (Corpus.Query query : queries) {
      Set<Integer> expected = hits(query.onTwin(), copies);
      assertFalse(query.onTwin() + " matches nothing", expected.isEmpty());
      assertEquals(query.onChosen() + " on " + copies, expected, hits(query.onChosen(), copies));
    }
  }

  private void assertSelectiveQueriesAre(BiPredicate<String, List<String>> expected)
      throws IOException {
    for (String copies : preferences()) {
      for (Corpus.Query query : Corpus.SELECTIVE) {
        List<String> plans = plans(query.onChosen(), copies);
        assertTrue(
            query.onChosen() + " on " + copies + " ran as " + plans,
            expected.test(query.field(), plans));
        assertEquals(List.of(), plans(query.onTwin(), copies));
      }
    }
  }

  private JsonNode read(Corpus.Reading reading, String field, String preference)
      throws IOException {
    String path = "/" + name + "/_search?preference=" + preference;
    JsonNode reply = cluster.http().send("POST", path, reading.request(field));
    // Hits name the field that they were read from.
    return Http.JSON.readTree(
        reply.requiredAt(reading.answer()).toString().replace(twinOf("url"), "url"));
  }

  /** Search preferences that between them reach every copy of every shard. */
  private List<String> preferences() throws IOException {
    JsonNode health = cluster.http().get("/_cluster/health/" + name);
    return health.required("active_shards").asInt() == SHARDS
        ? List.of("any")
        : cluster.nodes().stream().map(node -> "_only_nodes:" + node.name()).toList();
  }

  private Set<Integer> hits(Object query, String preference) throws IOException {
    return cluster.http().hits(name, query, preference);
  }

  private Stream<String> randomUrls(int count) {
    return Stream.generate(() -> Urls.next(random)).limit(count);
  }

  private void add(List<String> urls) throws IOException {
    Map<Integer, String> added = new TreeMap<>();
    urls.forEach(url -> added.put(nextId++, url));
    live.putAll(added);
    List<Object> bulk = new ArrayList<>();
    added.forEach(
        (id, url) -> {
          bulk.add(action("index", id));
          bulk.add(document(id, url));
        });
    send(bulk);
  }

  private void send(List<Object> bulk) throws IOException {
    cluster.http().bulk(name, bulk);
    post("/_refresh");
  }

  private void post(String endpoint) throws IOException {
    cluster.http().post("/" + name + endpoint);
  }

  private static Object action(String kind, int id) {
    return Map.of(kind, Map.of("_id", Integer.toString(id)));
  }

  /** The id is repeated in a field, from which a search lists it without loading documents. */
  private static Object document(int id, String url) {
    return Map.of("id", id, "url", url, twinOf("url"), url, "words", url, twinOf("words"), url);
  }
}
