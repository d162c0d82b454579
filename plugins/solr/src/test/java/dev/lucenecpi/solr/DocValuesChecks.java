package dev.lucenecpi.solr;

import static dev.lucenecpi.solr.Requests.search;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.List;
import org.apache.solr.client.solrj.SolrClient;
import org.apache.solr.client.solrj.SolrServerException;
import org.apache.solr.client.solrj.response.QueryResponse;
import org.apache.solr.common.params.ModifiableSolrParams;

/** Compares what Solr reads from a field's doc values with what it reads from a plain field's. */
final class DocValuesChecks {

  /** Requests, with {@code @} for the field. */
  private static final List<String> READINGS =
      List.of(
          "sort=@ asc,id asc",
          "sort=@ desc,id asc&fl=id,value:field(@)",
          "sort=id asc&fq={!collapse field=@ sort='id asc'}",
          "sort=@ asc,id asc&group=true&group.main=true&group.field=@",
          "rows=0&facet=true&facet.field={!key=values}@&facet.sort=index&facet.prefix=https://h",
          "rows=0&facet=true&facet.field={!key=values}@&facet.limit=-1&facet.contains=hat",
          "rows=0&json.facet={values:{type:terms,field:@,limit:50,sort:'index desc'}}");

  private DocValuesChecks() {}

  /** {@code params} are further names and values, in turn. */
  static void assertAgrees(SolrClient solr, String field, String... params)
      throws IOException, SolrServerException {
    for (String reading : READINGS) {
      String expected = answer(solr, reading.replace("@", Corpus.ORACLE), params);
      assertTrue(reading + " gives " + expected, expected.length() > 500);
      assertEquals(reading, expected, answer(solr, reading.replace("@", field), params));
    }
  }

  private static String answer(SolrClient solr, String reading, String... params)
      throws IOException, SolrServerException {
    ModifiableSolrParams request = search("*:*", params).set("fl", "id").set("rows", 100);
    for (String param : reading.split("&", -1)) {
      String[] nameAndValue = param.split("=", 2);
      request.set(nameAndValue[0], nameAndValue[1]);
    }
    QueryResponse response = solr.query(request);
    response.getResponse().remove("responseHeader");
    return response.getResponse().toString();
  }
}
