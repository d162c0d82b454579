package dev.lucenecpi.solr;

import static dev.lucenecpi.solr.Requests.assertBadRequest;
import static dev.lucenecpi.solr.Requests.hits;
import static dev.lucenecpi.solr.Requests.post;
import static dev.lucenecpi.solr.Requests.search;

import dev.lucenecpi.query.CpiWildcardQuery;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.solr.client.solrj.SolrClient;
import org.apache.solr.client.solrj.embedded.EmbeddedSolrServer;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.SolrInputDocument;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.servlet.SolrRequestParsers;
import org.junit.AfterClass;
import org.junit.BeforeClass;

public class CpiQParserPluginTest extends StandaloneTestCase {

  private static final String LONG_RUN = "a".repeat(315);
  private static final List<String> VALUES =
      List.of("hat", "hip", "hop", "hot", "HOT", "dir*", "dir\\name", "a b:c/d", "ΟΔΟΣ", LONG_RUN);
  private static final List<String> FIELDS = List.of("url", "url_cpi", "url_s", "url_wildcard");

  private static final String MORE_FIELDS =
      """
      {"add-field-type": [
         {"name": "text", "class": "solr.TextField", "postingsFormat": "CPI",
          "analyzer": {"tokenizer": {"name": "standard"}, "filters": [{"name": "lowercase"}]}},
         {"name": "reversed", "class": "solr.TextField",
          "analyzer": {"tokenizer": {"name": "keyword"},
                       "filters": [{"class": "solr.ReversedWildcardFilterFactory"}]}}],
       "add-field": [
         {"name": "body", "type": "text"},
         {"name": "offsets", "type": "text", "storeOffsetsWithPositions": true},
         {"name": "vectors", "type": "text",
          "termVectors": true, "termPositions": true, "termOffsets": true},
         {"name": "reversed", "type": "reversed"},
         {"name": "size", "type": "plong"},
         {"name": "unindexed", "type": "string", "indexed": false}]}
      """;

  private static SolrClient solr;

  /** A value is its own document's id. */
  @BeforeClass
  public static void index() throws Exception {
    SolrHome home = SolrHome.create(createTempDir());
    home.addExampleCore("example");
    solr = new EmbeddedSolrServer(home.path(), "example");
    post(solr, "/schema", MORE_FIELDS);
    for (String value : VALUES) {
      SolrInputDocument document = new SolrInputDocument("id", value);
      FIELDS.forEach(field -> document.setField(field, value));
      solr.add(document);
    }
    SolrInputDocument prose = new SolrInputDocument("id", "prose", "title_wildcard", "permuterm");
    for (String field : List.of("body", "offsets", "vectors")) {
      prose.setField(field, "A Compressed Permuterm Index");
    }
    solr.add(prose);
    solr.commit();
  }

  @AfterClass
  public static void close() throws Exception {
    solr.close();
    solr = null;
  }

  public void testWildcards() throws Exception {
    assertMatches("", "h?t", "hat", "hot");
    assertMatches("", "*p", "hip", "hop");
    assertMatches("", "*o*", "hop", "hot");
    assertMatches("", "hip", "hip");
    assertMatches("", "*z*");
  }

  public void testIgnoreCase() throws Exception {
    assertMatches("ignoreCase=true", "*oT", "HOT", "hot");
    assertMatches("ignoreCase=true", "*δος", "ΟΔΟΣ");
    assertMatches("ignoreCase=false", "*OT", "HOT");
  }

  public void testOnlyWildcardsAndBackslashAreSpecial() throws Exception {
    assertMatches("", "* b:c/*", "a b:c/d");
    assertMatches("", "*\\*", "dir*");
    assertMatches("", "*dir\\\\*", "dir\\name");
  }

  public void testPatternsThatTheStandardParserCannotBuild() throws Exception {
    for (String pattern : List.of("*a" + "?".repeat(13), "*" + LONG_RUN + "*")) {
      expectThrows(Exception.class, () -> hits(solr, "url_s:" + pattern));
      assertMatches("", pattern, LONG_RUN);
    }
  }

  public void testEveryWayToCallAParser() throws Exception {
    List<String> expected = List.of("HOT", "hot");
    assertEquals(expected, hits(solr, "{!cpi f=url ignoreCase=true v=$p}", "p", "*ot"));
    assertEquals(expected, hits(solr, "*ot", "defType", "cpi", "df", "url", "ignoreCase", "true"));
    assertEquals(expected, hits(solr, "id:HOT OR {!cpi f=url v='*ot'}"));
  }

  public void testSeveralPatterns() throws Exception {
    for (String field : FIELDS) {
      assertEquals(
          List.of("hat", "hip"),
          hits(solr, "{!cpi f=" + field + " v=*at v='h?p' v=hop}", "fq", "-id:hop"));
    }
    String[] rules = {"one", "*OT", "two", "* B:*"};
    assertEquals(
        List.of("HOT", "a b:c/d", "hat", "hot"),
        hits(solr, "id:hat OR {!cpi f=url ignoreCase=true v=$one v=$two}", rules));
    assertEquals(List.of("prose"), hits(solr, "{!cpi f=body v=*MUTE* v=*zzz*}"));
  }

  public void testTheLongestListAndOneMore() throws Exception {
    for (String field : List.of("url", "url_wildcard")) {
      ModifiableSolrParams request = listOf(CpiQParser.MAX_PATTERNS, field, "*ip");
      assertEquals(1, solr.query(request).getResults().getNumFound());
      request.add("rule", "*at");
      assertBadRequest("65537 patterns, over the limit of 65536", () -> solr.query(request));
    }
  }

  public void testLimitsCountEveryClauseOfARequest() throws Exception {
    String clause = "{!cpi f=url v=$rule}";
    for (List<String> second :
        List.of(
            List.of("fq", clause),
            List.of("q", "_query_:\"" + clause + "\" OR _query_:\"" + clause + "\""),
            List.of("facet.query", clause),
            List.of("json.facet", "{a: {type: query, q: '" + clause + "'}}"))) {
      ModifiableSolrParams request = search(clause, "facet", "true");
      request.set(second.get(0), second.get(1));
      request.set("rule", Collections.nCopies(32_769, "h*").toArray(String[]::new));
      assertBadRequest("65538 patterns, over the limit of 65536", () -> solr.query(request));
      String longest = "a".repeat(CpiQParser.MAX_CHARACTERS / 64);
      request.set("rule", Collections.nCopies(32, longest).toArray(String[]::new));
      assertEquals(0, solr.query(request).getResults().getNumFound());
      request.add("rule", "a");
      assertBadRequest("2097154 characters, over the limit of 2097152", () -> solr.query(request));
    }
  }

  public void testListInAJsonRequest() throws Exception {
    String json = "{filter: '{!cpi f=url v=$rule}', params: {rule: ['*at', 'h?p']}}";
    assertEquals(List.of("hat", "hip", "hop"), hits(solr, "*:*", "json", json));
  }

  public void testLimitsStopTheExpansionAndNothingPartialIsCached() throws Exception {
    for (String parameter : List.of("q", "fq")) {
      String patterns = "{!cpi f=url v=h?t v=*" + parameter + "}";
      assertEquals(2, TripsIn.assertStops(solr, "query.", parameter, patterns));
    }
  }

  public void testFilterCacheTellsCaseOptionsApart() throws Exception {
    assertEquals(List.of("hot"), hits(solr, "*:*", "fq", "{!cpi f=url}*ot"));
    assertEquals(List.of("HOT", "hot"), hits(solr, "*:*", "fq", "{!cpi f=url ignoreCase=true}*ot"));
  }

  public void testTextFieldFoldsThePattern() throws Exception {
    assertEquals(List.of("prose"), hits(solr, "body:*MUTE*"));
    assertEquals(List.of("prose"), hits(solr, "{!cpi f=body}*MUTE*"));
    assertEquals(List.of(), hits(solr, "{!cpi f=body}*press*mute*"));
  }

  public void testHighlighting() throws Exception {
    for (String query :
        List.of("body:*mute*", "{!cpi f=body}*mute*", "{!cpi f=body v=*mute* v=z*}")) {
      for (String method : List.of("unified", "original")) {
        assertEquals(
            query,
            Map.of("prose", Map.of("body", List.of("A Compressed <em>Permuterm</em> Index"))),
            solr.query(search(query, "hl", "true", "hl.fl", "body", "hl.method", method))
                .getHighlighting());
      }
    }
  }

  public void testEachHighlighterMarksOnlyWhatALongListMatches() throws Exception {
    Map<String, Integer> lengths =
        Map.of(
            "hl.method=unified", CpiQParser.MAX_PATTERNS,
            "hl.method=original", CpiQParser.MAX_PATTERNS,
            "hl.method=fastVector", CpiQParser.MAX_PATTERNS,
            "hl.weightMatches=false", 900);
    Map<String, String> marked =
        Map.of(
            "body", "A Compressed <em>Permuterm</em> Index",
            "vectors", "A Compressed <em>Permuterm</em> Index",
            "offsets", "A Compressed <em>Permuterm</em> Index",
            "title_wildcard", "<em>permuterm</em>");
    for (Map.Entry<String, Integer> way : lengths.entrySet()) {
      for (String field : marked.keySet()) {
        ModifiableSolrParams request = listOf(way.getValue(), field, "*mute*");
        request.add(SolrRequestParsers.parseQueryString(way.getKey() + "&hl=on&hl.fl=" + field));
        assertEquals(
            way + " " + field,
            Map.of("prose", Map.of(field, List.of(marked.get(field)))),
            solr.query(request).getHighlighting());
      }
    }
  }

  public void testHeapIsReservedRefusedAndGivenBack() throws Exception {
    HeapBudget budget = HeapBudget.OF_NODE;
    long free = budget.free();
    for (String field : List.of("url", "url_wildcard")) {
      ModifiableSolrParams request = listOf(5000, field, "h?t");
      long others = free - 10_000;
      budget.take(others, 0);
      try {
        assertEquals(429, expectThrows(SolrException.class, () -> solr.query(request)).code());
        // A writer cannot be refused.
        String list = "{!cpi f=" + field + " v=*" + "z".repeat(20_000) + "* v=*zz?zz*}";
        solr.deleteByQuery(list);
        solr.deleteByQuery("{!join from=id to=id score=none}" + list);
        solr.commit();
      } finally {
        budget.giveBack(others);
      }
      assertEquals(2, solr.query(request).getResults().getNumFound());
      assertEquals(free, budget.free());
    }
    assertBadRequest("a third of the node's heap", () -> budget.take(1, free));
  }

  /** Only one of the patterns matches anything. */
  private static ModifiableSolrParams listOf(int length, String field, String matching) {
    return search("{!cpi f=" + field + " v=$rule}")
        .set(
            "rule",
            IntStream.range(0, length)
                .mapToObj(rule -> rule == length / 2 ? matching : "*rule" + rule + "*")
                .toArray(String[]::new));
  }

  public void testBadRequestsNameTheirCause() {
    assertRefused("{!cpi}*a*", "The field is missing");
    assertRefused("{!cpi f=url v=$unset}", "The pattern is missing");
    assertRefused("{!cpi f=url v=*a* v=''}", "One of the 2 patterns in v is empty");
    assertRefused("{!cpi f=url v=*a* v=$unset}", "One of the 2 patterns in v is empty");
    assertRefused("{!cpi f=nowhere}*a*", "undefined field: \"nowhere\"");
    assertRefused("{!cpi f=size}*1*", "'size' is not a string or text field");
    assertRefused("{!cpi f=unindexed}*a*", "'unindexed' is not indexed");
    assertRefused("{!cpi f=reversed}*a*", "'reversed' uses ReversedWildcardFilter");
    assertRefused("{!cpi f=url ignoreCase=maybe}*a*", "ignoreCase must be true or false");
    assertRefused(
        "{!cpi f=url}" + "a".repeat(CpiWildcardQuery.MAX_PATTERN_LENGTH + 1),
        Integer.toString(CpiWildcardQuery.MAX_PATTERN_LENGTH));
  }

  private static void assertMatches(String options, String pattern, String... expected)
      throws Exception {
    for (String field : FIELDS) {
      String query = "{!cpi f=" + field + " " + options + "}" + pattern;
      assertEquals(query, List.of(expected), hits(solr, query));
    }
  }

  private static void assertRefused(String query, String cause) {
    assertBadRequest(cause, () -> hits(solr, query));
  }
}
