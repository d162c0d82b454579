package dev.lucenecpi.solr;

import static dev.lucenecpi.solr.Requests.hits;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import com.carrotsearch.randomizedtesting.generators.RandomPicks;
import com.carrotsearch.randomizedtesting.generators.RandomStrings;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.solr.client.solrj.SolrClient;
import org.apache.solr.client.solrj.SolrServerException;
import org.apache.solr.common.SolrInputDocument;

/** Documents that hold one made-up URL, in the fields under test and in a default-format twin. */
record Corpus(List<String> fields) {

  static final String ORACLE = "url_s";

  /** Matches one document in {@link #RARITY}: few enough that the index beats a scan. */
  static final String RARE = "*Needle*";

  private static final int RARITY = 500;
  private static final List<String> FOLDERS = List.of("hat", "hip", "hop", "hot", "Đức", "😀");
  private static final List<String> WILDCARDS =
      List.of(RARE, "*hip*", "*.pdf", "http*h?t*.pdf", "*Đức*", "*😀*", "*e*", "https*", "*");
  private static final List<String> OTHER_QUERIES =
      List.of("/.*(hat|hop).*[a-c]\\.pdf/", "[http TO https]");

  Corpus(String... fields) {
    this(List.of(fields));
  }

  /** Documents with the ids {@code from} up to {@code to}, exclusive. */
  List<SolrInputDocument> documents(Random random, int from, int to) {
    return IntStream.range(from, to).mapToObj(id -> document(id, url(random, id))).toList();
  }

  SolrInputDocument document(int id, Object value) {
    SolrInputDocument document = new SolrInputDocument("id", Integer.toString(id));
    document.setField(ORACLE, value);
    fields.forEach(field -> document.setField(field, value));
    return document;
  }

  void assertStandardParserAgrees(SolrClient client, String... params)
      throws IOException, SolrServerException {
    for (List<String> queries : List.of(WILDCARDS, OTHER_QUERIES)) {
      for (String query : queries) {
        assertAgrees(client, ORACLE + ":" + query, "%s:" + query, params);
      }
    }
  }

  void assertCpiParserAgrees(SolrClient client, String... params)
      throws IOException, SolrServerException {
    for (String pattern : WILDCARDS) {
      assertAgrees(client, ORACLE + ":" + pattern, "{!cpi f=%s}" + pattern, params);
    }
    assertAgrees(client, ORACLE + ":*Đức*", "{!cpi f=%s ignoreCase=true}*đỨC*", params);
  }

  private void assertAgrees(SolrClient client, String oracle, String template, String... params)
      throws IOException, SolrServerException {
    List<String> expected = hits(client, oracle, params);
    assertFalse(oracle + " finds nothing, so proves nothing", expected.isEmpty());
    for (String field : fields) {
      String query = String.format(Locale.ROOT, template, field);
      assertEquals(query, expected, hits(client, query, params));
    }
  }

  private static String url(Random random, int id) {
    return String.join(
        "/",
        random.nextBoolean() ? "http:/" : "https:/",
        letters(random, 6) + ".example",
        id % RARITY == 0 ? "Needle" : RandomPicks.randomFrom(random, FOLDERS),
        letters(random, 20) + (random.nextBoolean() ? ".pdf" : ".html"));
  }

  private static String letters(Random random, int length) {
    return RandomStrings.randomAsciiLettersOfLength(random, length).toLowerCase(Locale.ROOT);
  }
}
