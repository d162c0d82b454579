package dev.lucenecpi.solr;

import static dev.lucenecpi.solr.Requests.assertBadRequest;
import static dev.lucenecpi.solr.Requests.hits;
import static dev.lucenecpi.solr.Requests.post;
import static dev.lucenecpi.solr.Requests.search;

import dev.lucenecpi.query.WildcardField;
import java.util.List;
import java.util.Map;
import org.apache.solr.client.solrj.SolrClient;
import org.apache.solr.client.solrj.embedded.EmbeddedSolrServer;
import org.apache.solr.common.SolrInputDocument;
import org.junit.AfterClass;
import org.junit.BeforeClass;

public class CpiWildcardFieldTest extends StandaloneTestCase {
  private static final String FIELDS =
      """
      {"add-field": [
         {"name": "trace", "type": "wildcard"},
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
    assertEquals(1, TripsIn.assertStops(solr, "WindowWeight", "fq", "trace:FIRST*MIDDLE*LAST"));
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

  public void testWhatItCannotDoIsABadRequest() {
    assertRefused("'trace' is a CpiWildcardField, which cannot search a range", "trace:[a TO b]");
    assertRefused("cannot sort", "*:*", "sort", "trace asc");
    assertRefused("w/o docValues", "{!func}strdist(trace,'a',edit)");
    assertRefused("w/o docValues", "*:*", "group", "true", "group.field", "trace");
    String listing = "cannot list or count its values";
    assertRefused(listing, "*:*", "facet", "true", "facet.field", "trace");
    assertRefused(listing, "*:*", "json.facet", "{a: {type: terms, field: trace}}");
    assertRefused(listing, "*:*", "facet", "true", "facet.field", "traces", "facet.method", "enum");
    for (String text : List.of("*FIRST*LAST*", "FIRST*", "/F.*T/", "MIDDLE", "[a TO b]")) {
      assertRefused("cannot be searched by this parser", "{!complexphrase}trace:" + text);
    }
    assertRefused("cannot be searched by this parser", "{!simple qf=trace}MIDDLE");
    assertBadRequest(
        "does not support doc values",
        () -> post(solr, "/schema", "{'add-field': {name: a, type: wildcard, docValues: true}}"));
  }

  public void testValueOverTheLimitIsRefusedAndIndexingGoesOn() throws Exception {
    String value = "a".repeat(WildcardField.MAX_VALUE_LENGTH + 1);
    assertBadRequest(
        "field \"trace\" has a value over the limit",
        () -> solr.add(new SolrInputDocument("id", "over", "trace", value)));
    solr.add(new SolrInputDocument("id", "short", "trace", "MIDDLE"));
    solr.commit();
    assertHits("id:(over short)", "short");
  }

  private static String letters(int count) {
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
