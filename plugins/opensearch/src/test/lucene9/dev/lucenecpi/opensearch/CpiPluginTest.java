package dev.lucenecpi.opensearch;

import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import org.junit.Test;
import org.opensearch.Version;
import org.opensearch.cluster.metadata.IndexMetadata;
import org.opensearch.common.settings.Settings;
import org.opensearch.index.IndexSettings;

/** The test nodes lack the k-NN plugin, which also wants the codec service. */
public class CpiPluginTest {
  @Test
  public void takesTheCodecServiceOnlyForOurCodecs() {
    assertTrue(takesCodecService("cpi", false));
    assertFalse(takesCodecService("default", false));
    assertFalse(takesCodecService("default", true));
  }

  @Test
  public void refusesOurCodecsBesideKnn() {
    Exception refusal =
        assertThrows(IllegalArgumentException.class, () -> takesCodecService("cpi", true));
    assertTrue(refusal.getMessage(), refusal.getMessage().contains("[index.knn]"));
  }

  private static boolean takesCodecService(String codec, boolean knn) {
    Settings.Builder settings =
        Settings.builder()
            .put("index.version.created", Version.CURRENT)
            .put("index.codec", codec)
            .put("index.knn", knn);
    IndexMetadata index =
        IndexMetadata.builder("urls")
            .settings(settings)
            .numberOfShards(1)
            .numberOfReplicas(0)
            .build();
    return new CpiPlugin()
        .getCustomCodecServiceFactory(new IndexSettings(index, Settings.EMPTY))
        .isPresent();
  }
}
