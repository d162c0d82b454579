package dev.lucenecpi.nodetests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** An index's documents as they were, each written once, before some steps were taken. */
final class Documents {
  private final Cluster cluster;
  private final TwinIndex index;
  private final List<JsonNode> sources;

  private Documents(Cluster cluster, TwinIndex index) throws IOException {
    this.cluster = cluster;
    this.index = index;
    this.sources = hits().findValues("_source");
  }

  /** Gives the index a default pipeline that marks a document, if the nodes have processors. */
  static Documents guardedByPipeline(Cluster cluster, TwinIndex index) throws IOException {
    if (cluster.hasModule("ingest-common")) {
      Object mark = Map.of("append", Map.of("field", "marks", "value", "ingested"));
      cluster.http().put("/_ingest/pipeline/mark", Map.of("processors", List.of(mark)));
      cluster
          .http()
          .put("/" + index.name() + "/_settings", Map.of("index.default_pipeline", "mark"));
    }
    return new Documents(cluster, index);
  }

  /** Asserts that every source is as it was, and that just so many were written again. */
  void assertUnchangedAfterRewriting(int count) throws IOException {
    JsonNode hits = hits();
    assertEquals(sources, hits.findValues("_source"));
    assertEquals(count, hits.findValues("_version").stream().mapToInt(v -> v.asInt() - 1).sum());
  }

  /** Shows that the comparison can fail, by rewriting a document with the pipeline on. */
  void assertThatThePipelineWouldHaveShown() throws IOException {
    if (cluster.hasModule("ingest-common")) {
      cluster.http().post("/" + index.name() + "/_update_by_query?max_docs=1&refresh");
      assertNotEquals(sources, hits().findValues("_source"));
    }
  }

  private JsonNode hits() throws IOException {
    return index.search(Map.of("size", 10_000, "sort", "id", "version", true));
  }
}
