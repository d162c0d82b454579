package dev.lucenecpi.solr;

import static dev.lucenecpi.solr.Requests.hits;
import static dev.lucenecpi.solr.Requests.post;
import static java.util.stream.Collectors.toSet;

import dev.lucenecpi.testsupport.Plans;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.lucene.codecs.perfield.PerFieldPostingsFormat;
import org.apache.lucene.index.SegmentReader;
import org.apache.lucene.util.StringHelper;
import org.apache.solr.SolrTestCaseJ4.SuppressSSL;
import org.apache.solr.client.solrj.SolrClient;
import org.apache.solr.client.solrj.request.CollectionAdminRequest;
import org.apache.solr.cloud.SolrCloudTestCase;
import org.apache.solr.common.cloud.Replica;
import org.apache.solr.common.cloud.Slice;
import org.apache.solr.core.SolrCore;
import org.apache.solr.embedded.JettySolrRunner;
import org.junit.After;
import org.junit.Before;
import org.junit.BeforeClass;

/** The example configset on two nodes, with two shards and a replica of each on either node. */
@SuppressSSL
public class SolrCloudTest extends SolrCloudTestCase {

  private static final String DEFAULT_FORMAT = "Lucene912";
  private static final String SHARED = "url_shared";
  private static final Corpus BOTH_FORMATS = new Corpus("url_cpi", "url_cpifast", SHARED);
  private static final int DOCUMENTS = 4000;

  private static String backups;

  private String collection;
  private SolrClient solr;

  @BeforeClass
  public static void startCluster() throws Exception {
    backups = createTempDir().toString();
    System.setProperty("solr.allowPaths", backups);
    System.setProperty("cpi.scanBelow", "0");
    configureCluster(2).configure();
  }

  @Before
  public void createCollection() throws Exception {
    collection = getSaferTestName();
    cluster.uploadConfigSet(SolrHome.EXAMPLE_CONF, collection);
    CollectionAdminRequest.createCollection(collection, collection, 2, 2)
        .process(cluster.getSolrClient());
    awaitAllReplicas();
    solr = cluster.getSolrClient(collection);
  }

  @After
  public void deleteCollection() throws Exception {
    cluster.deleteAllCollections();
  }

  public void testIndexUpdateDeleteAndMerge() throws Exception {
    index(BOTH_FORMATS, 0, DOCUMENTS);
    assertBothFormatsServe();

    solr.add(BOTH_FORMATS.documents(random(), 100, 400));
    solr.add(BOTH_FORMATS.document(20, Map.of("set", "updated-in-place")));
    solr.deleteById("0");
    solr.commit();
    assertEquals(List.of("20"), hits(solr, "url_cpi:*ated-in*"));

    List<String> survivors = hits(solr, "*:* -url_s:*hat*.html");
    assertTrue(survivors.size() < DOCUMENTS - 1);
    solr.deleteByQuery("url_cpi:*hat*.html");
    solr.commit();
    assertEquals(survivors, hits(solr, "*:*"));
    assertBothFormatsServe();

    solr.optimize(true, true, 1);
    assertEquals(survivors, hits(solr, "*:*"));
    assertBothFormatsServe();
    assertIndexIsSearched("url_cpi", "url_cpi:" + Corpus.RARE);
    assertIndexIsSearched("url_cpifast", "url_cpifast:" + Corpus.RARE);
    assertIndexIsSearched("url_cpi", "{!cpi f=url_cpi ignoreCase=true}*NEEDLE*");
  }

  public void testBackUpAndRestore() throws Exception {
    indexAndMerge();
    CollectionAdminRequest.backupCollection(collection, "one")
        .setLocation(backups)
        .process(cluster.getSolrClient());
    collection += "-restored";
    CollectionAdminRequest.restoreCollection(collection, "one")
        .setLocation(backups)
        .process(cluster.getSolrClient());
    awaitAllReplicas();
    solr = cluster.getSolrClient(collection);
    assertEquals(DOCUMENTS, hits(solr, "*:*").size());
    assertBothFormatsServe();
  }

  public void testRestartAndRecover() throws Exception {
    indexAndMerge();
    JettySolrRunner node = cluster.getRandomJetty(random());
    stop(node);
    start(node);
    assertBothFormatsServe();

    // More updates than the leader's log can replay, so recovery has to copy our files.
    stop(node);
    index(BOTH_FORMATS, DOCUMENTS, DOCUMENTS + 1000);
    start(node);
    for (Slice shard : getCollectionState(collection)) {
      Set<String> leaders = fromSegments(shard.getLeader(), SolrCloudTest::uniqueId);
      for (Replica replica : shard) {
        assertEquals(leaders, fromSegments(replica, SolrCloudTest::uniqueId));
      }
    }

    // Only the recovered node is left to answer.
    JettySolrRunner other =
        cluster.getJettySolrRunners().stream().filter(n -> !n.equals(node)).findAny().orElseThrow();
    stop(other);
    assertEquals(DOCUMENTS + 1000, hits(solr, "*:*").size());
    BOTH_FORMATS.assertStandardParserAgrees(solr);
    start(other);
    assertBothFormatsServe();
  }

  public void testChangeAFieldToOurFormatsAndBack() throws Exception {
    Corpus corpus = new Corpus("link");
    post(solr, "/schema", "{'add-field-type': {'name': link, 'class': solr.StrField}}");
    post(solr, "/schema", "{'add-field': {'name': link, 'type': link}}");
    index(corpus, 0, DOCUMENTS);
    assertFormats("link", DEFAULT_FORMAT);

    String before = DEFAULT_FORMAT;
    for (String format : List.of("CPI", "CPIFast", DEFAULT_FORMAT)) {
      String attribute = format.equals(DEFAULT_FORMAT) ? "" : ", 'postingsFormat': " + format;
      String type = "{'name': link, 'class': solr.StrField" + attribute + "}";
      post(solr, "/schema", "{'replace-field-type': " + type + "}");
      index(corpus, 0, 100);
      assertFormats("link", before, format);
      assertAgrees(corpus);

      solr.optimize(true, true, 1);
      assertFormats("link", format);
      assertAgrees(corpus);
      assertEquals(DOCUMENTS, hits(solr, "*:*").size());
      before = format;
    }
  }

  private void index(Corpus corpus, int from, int to) throws Exception {
    solr.add(corpus.documents(random(), from, to));
    solr.commit();
  }

  /** Doc values are shared only in a segment that a merge wrote. */
  private void indexAndMerge() throws Exception {
    index(BOTH_FORMATS, 0, DOCUMENTS / 2);
    index(BOTH_FORMATS, DOCUMENTS / 2, DOCUMENTS);
    solr.optimize(true, true, 1);
  }

  private void stop(JettySolrRunner node) throws Exception {
    String name = node.getNodeName();
    cluster.waitForJettyToStop(cluster.stopJettySolrRunner(node));
    waitForState(
        "leaders on the other node",
        collection,
        state ->
            state.getSlices().stream()
                .map(Slice::getLeader)
                .allMatch(leader -> leader != null && !leader.getNodeName().equals(name)));
  }

  private void start(JettySolrRunner node) throws Exception {
    cluster.waitForNode(cluster.startJettySolrRunner(node), DEFAULT_TIMEOUT);
    awaitAllReplicas();
  }

  private void awaitAllReplicas() {
    waitForState("four active replicas", collection, clusterShape(2, 4));
  }

  private void assertBothFormatsServe() throws Exception {
    assertFormats("url_cpi", "CPI");
    assertFormats("url_cpifast", "CPIFast");
    assertFormats(Corpus.ORACLE, DEFAULT_FORMAT);
    assertAgrees(BOTH_FORMATS);
    for (JettySolrRunner node : cluster.getJettySolrRunners()) {
      DocValuesChecks.assertAgrees(solr, SHARED, preferring(node));
    }
  }

  /** Asks through each node in turn, which between them hold every replica. */
  private void assertAgrees(Corpus corpus) throws Exception {
    for (JettySolrRunner node : cluster.getJettySolrRunners()) {
      corpus.assertStandardParserAgrees(solr, preferring(node));
      corpus.assertCpiParserAgrees(solr, preferring(node));
    }
  }

  private static String[] preferring(JettySolrRunner node) {
    return new String[] {"shards.preference", "replica.location:" + node.getBaseUrl()};
  }

  private void assertFormats(String field, String... expected) throws IOException {
    for (Replica replica : getCollectionState(collection).getReplicas()) {
      Set<String> formats = fromSegments(replica, segment -> format(segment, field));
      assertEquals(field + " in " + replica.getCoreName(), Set.of(expected), formats);
    }
  }

  private void assertIndexIsSearched(String field, String query) throws Exception {
    List<String> plans = new CopyOnWriteArrayList<>();
    Logger log = Logger.getLogger(Plans.LOGGER);
    log.setLevel(Level.FINE);
    log.setFilter(line -> plans.add(line.getMessage()));
    try {
      hits(solr, query);
    } finally {
      log.setFilter(null);
      log.setLevel(null);
    }
    assertTrue(query + ": " + plans, Plans.searched(field, plans));
  }

  private static Set<String> fromSegments(Replica replica, Function<SegmentReader, String> fact)
      throws IOException {
    JettySolrRunner node = cluster.getReplicaJetty(replica);
    try (SolrCore core = node.getCoreContainer().getCore(replica.getCoreName())) {
      return core.withSearcher(
          searcher ->
              searcher.getRawReader().leaves().stream()
                  .map(leaf -> fact.apply((SegmentReader) leaf.reader()))
                  .collect(toSet()));
    }
  }

  private static String format(SegmentReader segment, String field) {
    return segment
        .getFieldInfos()
        .fieldInfo(field)
        .getAttribute(PerFieldPostingsFormat.PER_FIELD_FORMAT_KEY);
  }

  private static String uniqueId(SegmentReader segment) {
    return StringHelper.idToString(segment.getSegmentInfo().info.getId());
  }
}
