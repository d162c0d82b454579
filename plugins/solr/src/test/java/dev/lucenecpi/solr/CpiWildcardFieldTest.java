package dev.lucenecpi.solr;

import static dev.lucenecpi.solr.Requests.assertBadRequest;
import static dev.lucenecpi.solr.Requests.hits;
import static dev.lucenecpi.solr.Requests.post;
import static dev.lucenecpi.solr.Requests.search;

import dev.lucenecpi.query.WildcardField;
import java.util.List;
import java.util.Map;
import org.apache.lucene.index.IndexWriter;
import org.apache.solr.client.solrj.SolrClient;
import org.apache.solr.client.solrj.SolrRequest;
import org.apache.solr.client.solrj.embedded.EmbeddedSolrServer;
import org.apache.solr.client.solrj.request.GenericSolrRequest;
import org.apache.solr.client.solrj.request.UpdateRequest;
import org.apache.solr.client.solrj.response.FacetField;
import org.apache.solr.client.solrj.response.QueryResponse;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.SolrInputDocument;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.servlet.SolrRequestParsers;
import org.junit.AfterClass;
import org.junit.BeforeClass;

public class CpiWildcardFieldTest extends StandaloneTestCase {
  private static final String FIELDS =
      """
      {"add-field": [
         {"name": "trace", "type": "wildcard"},
         {"name": "sortable", "type": "wildcard", "docValues": true, "stored": false},
         {"name": "unused", "type": "wildcard", "docValues": true},
         {"name": "traces", "type": "wildcard", "multiValued": true}]}
      """;

  private static SolrClient solr;

  /** A megabyte of small letters, with three words in capitals. */
  private static String huge;

  @BeforeClass
  public static void index() throws Exception {
    SolrHome home = SolrHome.create(createTempDir());
    home.addExampleCore("example");
    solr = new EmbeddedSolrServer(home.path(), "example");
    post(solr, "/schema", FIELDS);
    huge = "FIRST" + letters(1 << 19) + "MIDDLE42" + letters(1 << 19) + "LAST";
    solr.add(new SolrInputDocument("id", "huge", "trace", huge));
    solr.add(new SolrInputDocument("id", "swapped", "trace", "LAST" + letters(9000) + "FIRST"));
    solr.add(new SolrInputDocument("id", "short", "trace", "MIDDLE"));
    solr.add(new SolrInputDocument("id", "empty", "trace", ""));
    SolrInputDocument two = new SolrInputDocument("id", "two");
    two.setField("traces", List.of("FIRST" + letters(5000), letters(5000) + "LAST"));
    solr.add(two);
    solr.commit();
  }

  @AfterClass
  public static void close() throws Exception {
    solr.close();
    solr = null;
    huge = null;
  }

  public void testMegabyteIsFoundByItsMiddleItsEndsAndARegexp() throws Exception {
    assertHits("trace:*MIDDLE4*", "huge");
    assertHits("trace:*MIDDLE*", "huge", "short");
    assertHits("trace:FIRST*", "huge");
    assertHits("trace:*LAST", "huge");
    assertHits("trace:/.*MIDDLE[0-9]+[a-z]*LAST/", "huge");
    assertHits("trace:/.*MIDDLE[0-9]{3}.*/");
  }

  public void testPatternsSeeWholeValuesUnderEachParser() throws Exception {
    for (String parser : List.of("{!lucene df=@}", "{!edismax qf=@}", "{!cpi f=@}")) {
      assertHits(parser.replace("@", "trace") + "*FIRST*LAST*", "huge");
      assertHits(parser.replace("@", "trace") + "*LAST*FIRST*", "swapped");
      assertHits(parser.replace("@", "traces") + "*FIRST*LAST*");
      assertHits(parser.replace("@", "traces") + "*LAST", "two");
    }
    assertHits("{!cpi f=trace ignoreCase=true v=first*middle42*last v=middl?}", "huge", "short");
    assertHits("{!prefix f=trace}" + huge.substring(0, 900), "huge");
    assertHits("{!cpi f=trace}*" + huge.substring(9000, 15_000) + "*", "huge");
    assertHits("trace:MIDDEL~1", "short");
  }

  public void testExactValues() throws Exception {
    assertHits("trace:MIDDLE", "short");
    assertHits("trace:\"\"", "empty");
    assertHits("{!term f=trace}" + huge, "huge");
    assertHits("{!field f=trace}" + huge, "huge");
    assertHits("{!term f=trace}" + huge.substring(0, huge.length() - 1));
    assertHits("{!terms f=trace}MIDDLE," + huge, "huge", "short");
  }

  public void testExists() throws Exception {
    assertHits("trace:*", "empty", "huge", "short", "swapped");
    assertHits("traces:[* TO *]", "two");
    assertHits("-trace:*", "two");
  }

  public void testLimitsStopTheCheckOfAValue() throws Exception {
    assertEquals(1, TripsIn.assertStops(solr, "query.", "fq", "trace:FIRST*MIDDLE*LAST"));
  }

  public void testUpdatesKeepTheValueAndDeletionsFindIt() throws Exception {
    String value = "OPEN" + letters(40_000) + "SHUT";
    solr.add(new SolrInputDocument("id", "updated", "trace", value));
    assertEquals(value, solr.getById("updated").get("trace"));
    SolrInputDocument update = new SolrInputDocument("id", "updated");
    update.setField("note_s", Map.of("set", "seen"));
    solr.add(update);
    solr.commit();
    String query = "note_s:seen AND trace:OPEN*SHUT";
    for (String method : List.of("unified", "original")) {
      var request = search(query, "hl", "true", "hl.fl", "*", "hl.method", method, "debug", "all");
      assertEquals(value, solr.query(request).getResults().get(0).get("trace"));
    }
    solr.deleteByQuery("trace:OPEN*SHUT");
    solr.commit();
    assertHits("id:updated");
  }

  /** {@link TwinWalkTest} has no twin for a value that is too long for a string field. */
  public void testMegabyteIsOneValueToEveryParser() throws Exception {
    String start = huge.substring(0, 5000);
    assertHits("{!prefix f=trace}" + start, "huge");
    assertHits("{!edismax qf=trace}" + huge.substring(0, 40_000) + "*", "huge");
    assertHits("{!edismax qf=trace}[" + start + " TO G]", "huge");
    assertHits("trace:[" + huge + " TO " + huge + "]", "huge");
    assertHits("trace:{" + huge + " TO G]");
    assertHits("{!raw f=trace}" + huge, "huge");
    assertHits("{!surround}trace:FIRST*MIDDLE*LAST", "huge");
    assertHits("{!complexphrase}trace:*LAST*FIRST*", "swapped");
    assertHits("{!join from=trace to=trace}id:huge", "huge");
    assertHits("{!cpi f=trace}*" + huge.substring(9000, 99_000) + "*", "huge");
    var terms = search("", "qt", "/terms", "terms.fl", "trace", "terms.prefix", "F");
    assertEquals(huge, solr.query(terms).getTermsResponse().getTerms("trace").get(0).getTerm());
  }

  public void testLimitsStopTheSortingOfValuesThatStartAlike() throws Exception {
    String start = "SORTED" + letters(3000);
    solr.add(new SolrInputDocument("id", "first", "sorted_wildcard", start + "a"));
    solr.add(new SolrInputDocument("id", "second", "sorted_wildcard", start + "b"));
    solr.commit();
    String query = "{!surround}sorted_wildcard:SORTED*";
    assertEquals(2, TripsIn.assertStops(solr, "solr.values.KeptOrder", "q", query));
    solr.deleteByQuery(query);
    solr.commit();
  }

  public void testDocValuesSortCountAndGiveBackMegabytes() throws Exception {
    List<String> ends = List.of("c", "a", "d", "b", "a");
    for (int id = 0; id < ends.size(); id++) {
      solr.add(new SolrInputDocument("id", "s" + id, "sortable", huge + ends.get(id)));
      assertEquals(huge + ends.get(id), solr.getById("s" + id).get("sortable"));
      if (id % 2 == 0) {
        solr.commit();
      }
    }
    for (int pass = 0; pass < 2; pass++) {
      QueryResponse reply =
          solr.query(
              search("sortable:FIRST*", "sort", "sortable asc, id asc", "fl", "id,sortable")
                  .set("facet", true)
                  .set("facet.field", "sortable"));
      assertEquals(
          List.of("s1", "s4", "s3", "s0", "s2"),
          reply.getResults().stream().map(hit -> hit.get("id")).toList());
      assertEquals(huge + "b", reply.getResults().get(2).get("sortable"));
      FacetField.Count commonest = reply.getFacetField("sortable").getValues().get(0);
      assertEquals(huge + "a", commonest.getName());
      assertEquals(2, commonest.getCount());
      assertEquals(List.of("s3"), hits(solr, "sortable:*LASTb", "fq", "id:(s2 s3)"));
      solr.optimize();
    }
    SolrInputDocument update = new SolrInputDocument("id", "s3");
    update.setField("note_s", Map.of("set", "kept"));
    solr.add(update);
    solr.commit();
    assertHits("note_s:kept AND sortable:FIRST*MIDDLE*LASTb", "s3");
    solr.deleteByQuery("sortable:*");
    solr.optimize();
    assertHits("id:s?");
  }

  public void testWhatItCannotDoIsABadRequest() throws Exception {
    assertRefused("'trace' is a CpiWildcardField, which cannot serve", "*:*", "sort", "trace asc");
    assertRefused("docValues=true", "*:*", "qt", "/export", "sort", "trace asc");
    assertRefused("docValues=true", "{!func}strdist(trace,'a',edit)");
    assertRefused("docValues=true", "*:*", "facet", "true", "facet.field", "traces");
    solr.add(new SolrInputDocument("id", "uncounted", "traces", huge));
    solr.commit();
    assertRefused("count values of over 32766 bytes", "*:*", "json.facet", "{a: 'unique(traces)'}");
    solr.deleteById("uncounted");
    solr.commit();
  }

  public void testSchemasThatWouldShowWindowsAreRefused() throws Exception {
    assertBadRequest(
        "unless it is indexed",
        () ->
            post(
                solr,
                "/schema",
                "{add-field: {name: a, type: wildcard, docValues: true, indexed: false}}"));
    assertBadRequest(
        "another postingsFormat than its type",
        () -> post(solr, "/schema", "{add-field: {name: a, type: wildcard, postingsFormat: CPI}}"));
    String type = "<fieldType name='t' class='" + CpiWildcardField.class.getName() + "' ";
    String field = "/><field name='a' type='t'/>";
    Map<String, String> schemas =
        Map.of(
            "needs CPIFast or CPI", type + "postingsFormat='Direct'" + field,
            "their format is CPI", type + "docValues='true' docValuesFormat='Lucene90'" + field,
            "be the uniqueKey", type + field + "<uniqueKey>a</uniqueKey>");
    for (Map.Entry<String, String> schema : schemas.entrySet()) {
      SolrHome home = SolrHome.create(createTempDir());
      home.addStockCore("core", schema.getValue());
      assertDoesNotLoad(home, schema.getKey());
    }
  }

  public void testItCannotSortAnIndex() throws Exception {
    SolrHome home = SolrHome.create(createTempDir());
    home.addStockCore(
        "core",
        "<fieldType name='t' docValues='true' class='%s'/><field name='a' type='t'/>"
            .replace("%s", CpiWildcardField.class.getName()));
    home.configure(
        "core",
        """
        <indexConfig>
          <mergePolicyFactory class="org.apache.solr.index.SortingMergePolicyFactory">
            <str name="sort">a asc</str>
            <str name="wrapped.prefix">inner</str>
            <str name="inner.class">org.apache.solr.index.TieredMergePolicyFactory</str>
          </mergePolicyFactory>
        </indexConfig>
        """);
    assertDoesNotLoad(home, "cannot sort an index");
  }

  private static void assertDoesNotLoad(SolrHome home, String cause) throws Exception {
    try (SolrClient other = new EmbeddedSolrServer(home.path(), "core")) {
      SolrException failure = expectThrows(SolrException.class, () -> hits(other, "*:*"));
      String message = SolrException.getRootCause(failure).getMessage();
      assertTrue(message, message.contains(cause));
    }
  }

  /** Solr logs the exception that it replies with. */
  public void testValueOverTheLimitIsRefusedUnquotedAndIndexingGoesOn() throws Exception {
    String value = "a".repeat(WildcardField.MAX_VALUE_LENGTH + 1);
    for (String field : List.of("trace", "unused")) {
      SolrException refusal =
          expectThrows(
              SolrException.class,
              () -> solr.add(new SolrInputDocument("id", "short", field, value)));
      assertEquals(400, refusal.code());
      for (Throwable cause = refusal; cause != null; cause = cause.getCause()) {
        assertTrue(cause.getMessage().length() < 300);
      }
      String message = refusal.getMessage();
      assertTrue(message, message.matches(".*" + field + ".*33,554,433.*33,554,432.*"));
    }
    solr.add(new SolrInputDocument("id", "first", "unused", "a refusal leaves no trace"));
    solr.deleteById("first");
    solr.add(new SolrInputDocument("id", "empty", "trace", ""));
    solr.commit();
    assertHits("trace:MIDDLE", "short");
  }

  /** Lucene gathers these values in a table that has no room for one longer than a term. */
  public void testWhatCannotHoldAValueRefusesIt() throws Exception {
    try (SolrClient own = coreWithDocValues()) {
      String longest = letters(IndexWriter.MAX_TERM_LENGTH);
      for (String value : List.of(longest, longest + "x", "short")) {
        for (String copy : List.of("a", "b")) {
          String id = copy + value.length();
          own.add(new SolrInputDocument("id", id, "one", value, "many", value));
        }
        own.commit();
      }
      for (String request :
          List.of(
              "q=FROM&group=true&group.field=one&group.main=true",
              "q=FROM&group=true&group.field=one&group.ngroups=true&group.truncate=true",
              "q={!join from=one to=one score=max}FROM",
              "q={!join from=many to=one score=avg}FROM")) {
        assertBadRequest("is a CpiWildcardField", () -> send(own, request, "id:a32767"));
        assertTrue(request, send(own, request, "id:a32766").toString().contains("id=a32766"));
      }
      assertBadRequest("{!complexphrase}", () -> hits(own, "{!complexphrase}one:*?x"));
      assertEquals(List.of("a32767", "b32767"), hits(own, "{!graph from=many to=one}id:a32767"));
      assertThrows(
          Exception.class, () -> hits(own, "{!graph from=one to=one useAutn=true}id:a32767"));
      assertEquals(List.of("a32767", "b32767"), hits(own, "{!join from=one to=one}id:a32767"));
      assertEquals(3, hits(own, "*:*", "fq", "{!collapse field=one}").size());
      String facets =
          "q=FROM&group=true&group.field=id&group.facet=true&facet=true&facet.field=one";
      assertEquals(3, send(own, facets, "*:*").getFacetField("one").getValueCount());
    }
  }

  /** Lucene merges a segment with such an update as a search would read it. */
  public void testAMergeAfterAnInPlaceUpdateKeepsLongValues() throws Exception {
    try (SolrClient own = coreWithDocValues()) {
      List<String> values = List.of("a" + letters(3000), "b" + letters(40_000), "c");
      for (String value : values) {
        String id = value.substring(0, 1);
        own.add(new SolrInputDocument("id", id, "one", value, "many", value, "count", "0"));
        own.commit();
        UpdateRequest update = new UpdateRequest();
        update.setParam("update.partial.requireInPlace", "true");
        SolrInputDocument increment = new SolrInputDocument("id", id);
        increment.setField("count", Map.of("inc", 1));
        update.add(increment).commit(own, null);
      }
      own.add(new SolrInputDocument("id", "same", "one", values.get(1), "many", values.get(1)));
      own.optimize();
      for (String field : List.of("one", "many")) {
        String facets = "q=FROM&rows=0&facet=true&facet.sort=index&facet.field=" + field;
        List<FacetField.Count> buckets = send(own, facets, "*:*").getFacetField(field).getValues();
        assertEquals(
            List.of(1L, 2L, 1L), buckets.stream().map(FacetField.Count::getCount).toList());
        assertEquals(values, buckets.stream().map(FacetField.Count::getName).toList());
      }
    }
  }

  private static SolrClient coreWithDocValues() throws Exception {
    SolrHome home = SolrHome.create(createTempDir());
    home.addExampleCore("own");
    SolrClient own = new EmbeddedSolrServer(home.path(), "own");
    post(
        own,
        "/schema",
        """
        {"add-field": [
           {"name": "one", "type": "wildcard", "docValues": true},
           {"name": "many", "type": "wildcard", "docValues": true, "multiValued": true},
           {"name": "count", "type": "plong", "indexed": false, "stored": false}]}
        """);
    return own;
  }

  private static QueryResponse send(SolrClient core, String request, String from) throws Exception {
    return core.query(
        SolrRequestParsers.parseQueryString(request.replace("FROM", from) + "&fl=id"));
  }

  /** These read one index into another, and must copy the windows. */
  public void testSplittingAndMergingCoresKeepsLongValues() throws Exception {
    SolrHome home = SolrHome.create(createTempDir());
    for (String core : List.of("whole", "left", "right", "joined")) {
      home.addExampleCore(core);
    }
    try (SolrClient node = new EmbeddedSolrServer(home.path(), "whole")) {
      for (int id = 0; id < 6; id++) {
        node.add(new SolrInputDocument("id", "" + id, "a_wildcard", id + huge));
      }
      node.commit();
      administer(node, "action=SPLIT", "core=whole", "targetCore=left", "targetCore=right");
      node.commit("left");
      node.commit("right");
      administer(node, "action=MERGEINDEXES", "core=joined", "srcCore=left", "srcCore=right");
      node.commit("joined");
      assertEquals(
          6, node.query("joined", search("a_wildcard:?FIRST*LAST")).getResults().getNumFound());
    }
  }

  private static void administer(SolrClient node, String... pairs) throws Exception {
    SolrParams params = SolrRequestParsers.parseQueryString(String.join("&", pairs));
    node.request(new GenericSolrRequest(SolrRequest.METHOD.GET, "/admin/cores", params));
  }

  static String letters(int count) {
    return random()
        .ints(count, 'a', 'z' + 1)
        .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
        .toString();
  }

  private static void assertHits(String query, String... expected) throws Exception {
    String shown = query.substring(0, Math.min(query.length(), 80));
    assertEquals(shown, List.of(expected), hits(solr, query));
    assertEquals(shown, List.of(expected), hits(solr, "*:*", "fq", query));
  }

  private static void assertRefused(String cause, String query, String... params) {
    assertBadRequest(cause, () -> hits(solr, query, params));
  }
}
