package dev.lucenecpi.opensearch;

import dev.lucenecpi.nodetests.Host;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

final class OpenSearchHost implements Host {
  @Override
  public String name() {
    return "opensearch";
  }

  @Override
  public String transportPlugin() {
    return "org.opensearch.transport.Netty4ModulePlugin";
  }

  @Override
  public String firstLeaderSetting() {
    return "cluster.initial_cluster_manager_nodes";
  }

  @Override
  public List<String> launchArguments(Path lib, Path testClasses) {
    return List.of(
        "--enable-native-access=ALL-UNNAMED",
        // As in the distribution; without them, garbage trips the circuit breaker under G1.
        "-XX:G1ReservePercent=25",
        "-XX:InitiatingHeapOccupancyPercent=30",
        "-cp",
        testClasses + File.pathSeparator + lib + File.separator + "*",
        NodeMain.class.getName());
  }

  @Override
  public Map<String, Object> codecSettings(boolean bestCompression) {
    return Map.of("index.codec", bestCompression ? "cpi_best_compression" : "cpi");
  }
}
