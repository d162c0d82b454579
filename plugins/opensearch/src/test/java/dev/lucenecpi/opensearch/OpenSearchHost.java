package dev.lucenecpi.opensearch;

import dev.lucenecpi.nodetests.Host;
import dev.lucenecpi.nodetests.Installation;
import java.nio.file.Path;
import java.util.Map;

final class OpenSearchHost implements Host {
  static final boolean IS_VERSION_2 = System.getProperty("host.version").startsWith("2.");

  @Override
  public String name() {
    return "opensearch";
  }

  @Override
  public String firstLeaderSetting() {
    return "cluster.initial_cluster_manager_nodes";
  }

  /** {@code -Dhost.distribution} names the folder of a real one. */
  @Override
  public Installation installation() {
    String folder = System.getProperty("host.distribution");
    return folder == null ? new OpenSearchArtifacts() : new Distribution(Path.of(folder));
  }

  @Override
  public String flatType() {
    return "flat_object";
  }

  @Override
  public Map<String, Object> codecSettings(boolean bestCompression) {
    return Map.of("index.codec", bestCompression ? "cpi_best_compression" : "cpi");
  }
}
