package dev.lucenecpi.solr;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import org.apache.solr.client.solrj.SolrClient;
import org.apache.solr.client.solrj.SolrQuery;
import org.apache.solr.client.solrj.SolrRequest;
import org.apache.solr.client.solrj.SolrServerException;
import org.apache.solr.client.solrj.request.GenericSolrRequest;

/** Requests to a client's default core or collection. */
final class Requests {

  private static final int ALL_ROWS = 100_000;

  private Requests() {}

  /** The ids of all hits, sorted. {@code params} are further names and values, in turn. */
  static List<String> hits(SolrClient client, String query, String... params)
      throws IOException, SolrServerException {
    SolrQuery request = new SolrQuery("q", query, params).setFields("id").setRows(ALL_ROWS);
    return client.query(request).getResults().stream()
        .map(doc -> (String) doc.get("id"))
        .sorted()
        .toList();
  }

  static void post(SolrClient client, String path, String json)
      throws IOException, SolrServerException {
    new GenericSolrRequest(SolrRequest.METHOD.POST, path)
        .withContent(json.getBytes(UTF_8), "application/json")
        .setRequiresCollection(true)
        .process(client);
  }
}
