package dev.lucenecpi.solr;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.CoreMatchers.containsString;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import java.io.IOException;
import java.util.List;
import org.apache.solr.client.solrj.SolrClient;
import org.apache.solr.client.solrj.SolrRequest;
import org.apache.solr.client.solrj.SolrServerException;
import org.apache.solr.client.solrj.request.GenericSolrRequest;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.hamcrest.MatcherAssert;
import org.junit.function.ThrowingRunnable;

/** Requests to a client's default core or collection. */
final class Requests {

  private static final int ALL_ROWS = 100_000;

  private Requests() {}

  /** {@code params} are further names and values, in turn. */
  static ModifiableSolrParams search(String query, String... params) {
    ModifiableSolrParams request = new ModifiableSolrParams().set("q", query);
    for (int i = 0; i < params.length; i += 2) {
      request.add(params[i], params[i + 1]);
    }
    return request;
  }

  /** The ids of all hits, sorted. */
  static List<String> hits(SolrClient client, String query, String... params)
      throws IOException, SolrServerException {
    ModifiableSolrParams request = search(query, params).set("fl", "id").set("rows", ALL_ROWS);
    return client.query(request).getResults().stream()
        .map(doc -> (String) doc.get("id"))
        .sorted()
        .toList();
  }

  static void assertBadRequest(String cause, ThrowingRunnable request) {
    SolrException e = assertThrows(cause, SolrException.class, request);
    assertEquals(e.getMessage(), SolrException.ErrorCode.BAD_REQUEST.code, e.code());
    MatcherAssert.assertThat(e.getMessage(), containsString(cause));
  }

  static void post(SolrClient client, String path, String json)
      throws IOException, SolrServerException {
    new GenericSolrRequest(SolrRequest.METHOD.POST, path)
        .withContent(json.getBytes(UTF_8), "application/json")
        .setRequiresCollection(true)
        .process(client);
  }
}
