package dev.lucenecpi.opensearch;

import dev.lucenecpi.nodetests.MavenArtifacts;
import java.io.File;
import java.nio.file.Path;
import java.util.List;

final class OpenSearchArtifacts extends MavenArtifacts {
  OpenSearchArtifacts() {
    super(
        "opensearch",
        "org.opensearch.transport."
            + (OpenSearchHost.IS_VERSION_2 ? "Netty4Plugin" : "Netty4ModulePlugin"));
  }

  @Override
  protected List<String> launchArguments(Path lib, Path testClasses) {
    return List.of(
        "--enable-native-access=ALL-UNNAMED",
        // As in the distribution; without them, garbage trips the circuit breaker under G1.
        "-XX:G1ReservePercent=25",
        "-XX:InitiatingHeapOccupancyPercent=30",
        "-cp",
        testClasses + File.pathSeparator + lib + File.separator + "*",
        NodeMain.class.getName());
  }
}
