package dev.lucenecpi.opensearch;

import java.io.OutputStream;
import java.util.Map;
import org.opensearch.common.logging.LogConfigurator;
import org.opensearch.common.settings.Settings;
import org.opensearch.env.Environment;
import org.opensearch.node.InternalSettingsPreparer;
import org.opensearch.node.Node;

/** Runs a node from the home folder given, until standard input closes. */
public final class NodeMain {
  private NodeMain() {}

  public static void main(String[] args) throws Exception {
    Settings home = Settings.builder().put("path.home", args[0]).build();
    Environment environment =
        InternalSettingsPreparer.prepareEnvironment(home, Map.of(), null, () -> "unnamed");
    LogConfigurator.registerErrorListener();
    LogConfigurator.configure(environment);
    try (Node node = new Node(environment)) {
      node.start();
      System.in.transferTo(OutputStream.nullOutputStream());
    }
    System.exit(0);
  }
}
