package dev.lucenecpi.solr;

import static dev.lucenecpi.solr.CpiWildcardFieldTest.letters;
import static dev.lucenecpi.solr.Requests.assertBadRequest;
import static dev.lucenecpi.solr.Requests.search;

import java.util.List;
import java.util.stream.Stream;
import org.apache.solr.client.solrj.embedded.EmbeddedSolrServer;
import org.apache.solr.common.SolrInputDocument;
import org.apache.solr.common.util.Hash;
import org.junit.AfterClass;
import org.junit.BeforeClass;

/**
 * Deletes by values that are longer than a term. A deletion runs inside IndexWriter, where nothing
 * can be refused. A string field cannot hold such values, so its twin has them with the words PAD
 * and TAIL left as they are. That keeps their order, and which of them are equal.
 */
public class DeletionWalkTest extends StandaloneTestCase {
  private static final String STRINGS = "strings";
  private static final String WINDOWS = "windows";
  private static final List<String> FIELDS = List.of("one", "many", "bare", "bares");

  private static final String SCHEMA =
      """
      <fieldType name="tested" class="%s"/>
      <fieldType name="string" class="solr.StrField"/>
      <uniqueKey>id</uniqueKey>
      <field name="id" type="string"/>
      <field name="plain" type="string"/>
      <field name="one" type="tested" docValues="true"/>
      <field name="many" type="tested" docValues="true" multiValued="true"/>
      <field name="bare" type="tested"/>
      <field name="bares" type="tested" multiValued="true"/>
      """;

  /** An at sign stands for each field. */
  private static final String QUERIES =
      """
      @:PADbTAIL
      @:Qs~1
      @:{PADbTAIL TO PADf]
      @:*bTAIL
      {!term f=@}PADbTAIL
      {!raw f=@}PADbTAIL
      {!prefix f=@}PADb
      {!surround}@:PADb*
      {!complexphrase}@:*bTA*
      {!complexphrase}+id:1* +@:**
      {!edismax qf=@}[PADbTAIL TO PADbTAIL]
      {!graphTerms f=@ maxDocFreq=100}PADbTAIL,PADc
      {!frange l=1}termfreq(@,'PADbTAIL')
      {!terms f=@ method=docValuesTermsFilterPerSegment}P,Q,z
      {!terms f=@ method=docValuesTermsFilterTopLevel}P,Q,z
      {!join from=id to=id score=none}{!graph from=@ to=bare maxDepth=1}id:1
      """;

  private static EmbeddedSolrServer solr;

  /** With this alone a value is too long for a stand-in to keep, and yet fits a term. */
  private static String pad;

  private static String tail;

  @BeforeClass
  public static void index() throws Exception {
    pad = "PAD" + letters(32_500);
    tail = "TAIL" + letters(300);
    SolrHome home = SolrHome.create(createTempDir());
    home.addStockCore(STRINGS, SCHEMA.replace("%s", "solr.StrField"));
    home.addStockCore(WINDOWS, SCHEMA.replace("%s", CpiWildcardField.class.getName()));
    solr = new EmbeddedSolrServer(home.path(), WINDOWS);
    for (String core : List.of(STRINGS, WINDOWS)) {
      fill(core);
    }
  }

  /** Each segment lacks some values, and the last one starts with a long one. */
  private static void fill(String core) throws Exception {
    List<String> values =
        List.of("PADaTAIL PADbTAIL PADbTAILx PADc PADdTAIL PADe PADgTAIL Q zPADTAIL P".split(" "));
    for (int id = 0; id < 24; id++) {
      int choices = id < 20 ? values.size() : 4;
      String value = expand(core, values.get(id % choices));
      List<String> both =
          Stream.of(value, expand(core, values.get(id / 2 % choices))).distinct().toList();
      SolrInputDocument document = new SolrInputDocument("id", "" + id);
      FIELDS.forEach(field -> document.setField(field, isSingle(field) ? value : both));
      document.setField("plain", expand(core, List.of("PADc", "PADe", "PADf", "Q").get(id % 4)));
      solr.add(core, document);
      if (id == 2 || id == 6 || id == 19 || id == 23) {
        solr.commit(core);
      }
    }
  }

  @AfterClass
  public static void close() throws Exception {
    solr.close();
    solr = null;
    pad = null;
    tail = null;
  }

  public void testParsersDeleteWhatTheyDoFromAString() throws Exception {
    for (String query : QUERIES.lines().toList()) {
      for (String field : FIELDS) {
        assertDeletesAlike(query.replace("@", field));
      }
    }
    for (String field : List.of("one", "bare")) {
      assertDeletesAlike("{!frange l=2}joindf(" + field + ",one)");
      assertDeletesAlike("{!frange l=0 u=1}ord(" + field + ")");
    }
  }

  public void testScoringJoinsDeleteAndFindWhatTheyDoFromAString() throws Exception {
    List<String> sides = Stream.concat(FIELDS.stream(), Stream.of("plain")).toList();
    for (String from : sides) {
      for (String to : sides) {
        String join = "{!join from=" + from + " to=" + to + " score=%s v='id:(1 3 15 22)'}";
        String unscored = join.replace("%s", "none");
        String scored = "{!frange l=0 incl=false}query(" + join.replace("%s", "total") + ")";
        assertDeletesAlike(random().nextBoolean() ? unscored : scored);
        if (!from.startsWith("bare")) {
          assertEquals(unscored, found(STRINGS, unscored), found(WINDOWS, unscored));
        }
      }
    }
  }

  /** Solr refuses to delete by a hash range or a graph, unless a join hides it. */
  public void testAHashRangeDeletesByTheWholeValue() throws Exception {
    String value = expand(WINDOWS, "PADbTAIL");
    int hash = Hash.murmurhash3_x86_32(value, 0, value.length(), 0);
    for (String field : List.of("one", "bare")) {
      String range = "{!hash_range f=" + field + " l=" + hash + " u=" + hash + "}";
      assertEquals(
          leftBy(STRINGS, "one:PADbTAIL"),
          leftBy(WINDOWS, "{!join from=id to=id score=none}" + range));
    }
  }

  public void testAListOfSuchValuesIsRefusedBeforeAnythingIsDeleted() throws Exception {
    List<String> all = found(STRINGS, "*:*");
    for (String value : List.of("PADc", "PADbTAIL")) {
      String list = "{!terms f=bare method=docValuesTermsFilter}Q," + value;
      for (String query : List.of(list, negated(list))) {
        assertBadRequest("use {!term}", () -> solr.deleteByQuery(expand(WINDOWS, query)));
      }
    }
    solr.commit();
    assertEquals(all, found(WINDOWS, "*:*"));
    String search = "{!terms f=bare}Q,PADbTAIL";
    assertEquals(found(STRINGS, search), found(WINDOWS, search));
  }

  /** A query and its negation show the same faults, so one of them will do. */
  private static void assertDeletesAlike(String query) throws Exception {
    String sent = random().nextBoolean() ? query : negated(query);
    List<String> expected = leftBy(STRINGS, sent);
    assertTrue(sent + " tells nothing", expected.size() % 24 != 0);
    assertEquals(sent, expected, leftBy(WINDOWS, sent));
  }

  private static String negated(String query) {
    return "*:* -_query_:\"" + query + "\"";
  }

  private static List<String> leftBy(String core, String deletion) throws Exception {
    solr.deleteByQuery(core, expand(core, deletion));
    solr.commit(core, true, true, true);
    List<String> left = found(core, "*:*");
    solr.rollback(core);
    solr.commit(core, true, true, true);
    return left;
  }

  private static List<String> found(String core, String query) throws Exception {
    return solr
        .query(core, search(expand(core, query), "fl", "id", "rows", "99"))
        .getResults()
        .stream()
        .map(hit -> (String) hit.get("id"))
        .sorted()
        .toList();
  }

  private static boolean isSingle(String field) {
    return field.equals("one") || field.equals("bare");
  }

  private static String expand(String core, String text) {
    return core.equals(STRINGS) ? text : text.replace("PAD", pad).replace("TAIL", tail);
  }
}
