package dev.lucenecpi.nodetests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.junit.Test;

/** Moving existing data into our formats, between them, and out again. */
public abstract class MigrationScenario extends SettingsScenario {
  MigrationScenario(Cluster cluster) {
    super(cluster);
  }

  @Test
  public void existingIndexChangesFormat() throws IOException {
    TwinIndex index = TwinIndex.create(cluster, "changing", Map.of(), newRandom());
    for (String format : List.of("CPI", "CPIFast", "CPI")) {
      index.reopenWith(choosing(format));
      index.addRandom(200);
      index.assertSameAsTwins();
      index.forceMerge();
      index.assertServedBy(format);
    }
  }

  /** From shards of one segment each, which a force merge alone would leave as they are. */
  @Test
  public void theManualMovesAnIndexInAndOutWithoutChangingDocuments() throws IOException {
    Manual manual = new Manual(cluster);
    TwinIndex index = TwinIndex.create(cluster, Manual.INDEX, Map.of(), newRandom());
    index.forceMerge();
    index.addReplica();
    Documents documents = Documents.guardedByPipeline(cluster, index);

    manual.moveIn();
    documents.assertUnchangedAfterRewriting(TwinIndex.SHARDS);
    index.files().awaitThat(() -> assertEquals(Set.of("CPIFast"), index.files().postingsFormats()));
    assertTrue(index.files().holdOurDocValues());
    assertMentions(manual.filesOfOurs(), "/index/_");
    index.assertSameAsTwins();

    manual.leave();
    documents.assertUnchangedAfterRewriting(2 * TwinIndex.SHARDS);
    index.files().awaitThat(() -> assertEquals("", manual.filesOfOurs()));
    documents.assertThatThePipelineWouldHaveShown();

    TwinIndex forgotten = filledIndex("forgotten", "CPIFast", Map.of());
    forgotten.forceMerge();
    try {
      cluster.restartWith(null);
      assertEquals(0, http().get("/_cat/plugins?format=json").size());
      index.awaitGreen();
      index.updateAndDelete();
      index.assertServedByDefaultFormat();
      assertThrows(Http.Refusal.class, () -> forgotten.search(Map.of()));
    } finally {
      cluster.restartWith(Cluster.PLUGIN);
    }
    assertRescued(forgotten);
  }

  /** Runs only if {@code -Dplugin.earlier} names an earlier release's zip for the same host. */
  @Test
  public void indexesOfAnEarlierReleaseStillOpen() throws IOException {
    String earlier = System.getProperty("plugin.earlier");
    assumeNotNull(earlier);
    Map<String, TwinIndex> indexes = new TreeMap<>();
    try {
      cluster.restartWith(Path.of(earlier));
      for (String format : FORMATS) {
        TwinIndex index = filledIndex("earlier-" + indexes.size(), format, Map.of());
        index.forceMerge();
        index.updateAndDelete();
        indexes.put(format, index);
      }
    } finally {
      cluster.restartWith(Cluster.PLUGIN);
    }
    for (Map.Entry<String, TwinIndex> entry : indexes.entrySet()) {
      TwinIndex index = entry.getValue();
      index.awaitGreen();
      index.assertServedBy(entry.getKey());
      index.addRandom(100);
      index.forceMerge();
      index.assertServedBy(entry.getKey());
      assertEquals(entry.getKey().equals("CPIFast"), index.files().holdOurDocValues());
    }
  }

  /** Removing the plugin too early loses no document, but the host archives our settings. */
  private void assertRescued(TwinIndex index) throws IOException {
    http().post("/_cluster/reroute?retry_failed=true");
    index.awaitGreen();
    Map<String, @Nullable Object> restored = new HashMap<>(choosing("CPIFast"));
    restored.put("archived.*", null);
    index.reopenWith(restored);
    index.updateAndDelete();
    index.forceMerge();
    index.assertServedBy("CPIFast");
  }
}
