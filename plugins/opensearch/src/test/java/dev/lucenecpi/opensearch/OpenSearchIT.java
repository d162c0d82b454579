package dev.lucenecpi.opensearch;

import dev.lucenecpi.nodetests.Cluster;
import dev.lucenecpi.nodetests.PluginScenario;
import dev.lucenecpi.nodetests.TwinIndex;
import java.util.Map;
import org.junit.ClassRule;
import org.junit.Test;

public class OpenSearchIT extends PluginScenario {
  @ClassRule public static final Cluster CLUSTER = Cluster.forTests(new OpenSearchHost());

  public OpenSearchIT() {
    super(CLUSTER);
  }

  @Test
  public void fieldsWithoutOurCodecAreRefused() throws Exception {
    assertRefused(Map.of("index.cpi.fields", "url"), "[index.codec]", "[index.cpi.fields]");
    assertRefused(
        Map.of("index.cpi.fields", "url", "index.codec", "best_compression"),
        "[index.codec]",
        "cpi_best_compression");
  }

  @Test
  public void theCodecThatOnlyDeclaresNamesIsRefused() throws Exception {
    assertRefused(Map.of("index.codec", "CPICodecNames"), "[index.codec]", "[CPICodecNames]");
  }

  @Test
  public void anUpdateIsCheckedAgainstTheCodecTheIndexHas() throws Exception {
    TwinIndex index = filledIndex("update", "CPIFast", Map.of());
    index.reopenWith(Map.of("index.cpi.fields", "url,wor*,other"));
    CLUSTER.http().post("/update/_close");
    assertBadRequest("/update/_settings", Map.of("index.codec", "default"), "[index.cpi.fields]");
    index.reopenWith(Map.of("index.codec", "cpi_best_compression"));
    index.assertServedBy("CPIFast");
  }

  /** Such a replica copies segments and opens them with an engine that never writes. */
  @Test
  public void segmentReplication() throws Exception {
    String format = anyFormat();
    TwinIndex index = filledIndex("copied", format, Map.of("index.replication.type", "SEGMENT"));
    index.addReplica();
    index.assertServedBy(format);
  }
}
