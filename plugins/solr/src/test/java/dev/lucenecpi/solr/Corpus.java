package dev.lucenecpi.solr;

import static dev.lucenecpi.solr.Requests.hits;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import dev.lucenecpi.testsupport.Urls;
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
  static final String RARE = "*NeEdLe*";

  private static final int RARITY = 500;
  private static final List<String> WILDCARDS =
      List.of(RARE, "*hip*", "*.pdf", "http*h?t*.pdf", "*đức*", "*😀*", "*o*", "https*", "*");
  private static final List<String> OTHER_QUERIES =
      List.of("/.*(hat|nor).*[a-i]\\.pdf/", "[aba TO \"https://k\"]");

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
    assertAgrees(client, ORACLE + ":*đức*", "{!cpi f=%s ignoreCase=true}*ĐỨc*", params);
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
    int place = id % RARITY;
    if (place < Urls.LANDMARKS.size()) {
      return Urls.LANDMARKS.get(place);
    }
    // Long values give a segment enough terms for a permuterm index.
    return id % 8 == 0 ? Urls.nextLong(random) : Urls.next(random);
  }
}
