package dev.lucenecpi.elasticsearch;

import static org.junit.Assert.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lucenecpi.nodetests.Cluster;
import dev.lucenecpi.nodetests.PluginScenario;
import dev.lucenecpi.nodetests.TwinIndex;
import java.util.Map;
import org.junit.ClassRule;
import org.junit.Test;

public class ElasticsearchIT extends PluginScenario {
  @ClassRule public static final Cluster CLUSTER = Cluster.forTests(new ElasticsearchHost());

  public ElasticsearchIT() {
    super(CLUSTER);
  }

  /** The analysis looks inside term states, and takes another route for those it does not know. */
  @Test
  public void diskUsageCountsTheField() throws Exception {
    TwinIndex index = filledIndex("usage", anyFormat(), Map.of());
    JsonNode usage = CLUSTER.http().post("/usage/_disk_usage?run_expensive_tasks=true");
    long bytes =
        usage.at("/" + index.name() + "/fields/url/inverted_index/total_in_bytes").asLong();
    assertTrue(usage.toString(), bytes > 0);
  }

  /** Log and time series indexes use these postings, which then share a segment with ours. */
  @Test
  public void otherFieldsMayUseElasticsearchPostings() throws Exception {
    String format = anyFormat();
    TwinIndex index =
        filledIndex("es812", format, Map.of("index.use_legacy_postings_format", true));
    index.forceMerge();
    index.assertServedBy(format);
  }
}
