package dev.lucenecpi.elasticsearch;

import java.io.OutputStream;
import java.util.Map;
import org.elasticsearch.common.logging.LogConfigurator;
import org.elasticsearch.common.settings.Settings;
import org.elasticsearch.env.Environment;
import org.elasticsearch.node.InternalSettingsPreparer;
import org.elasticsearch.node.Node;

/** Runs a node from the home folder given, until standard input closes. */
public final class NodeMain {
  private NodeMain() {}

  public static void main(String[] args) throws Exception {
    LogConfigurator.configureESLogging();
    Settings home = Settings.builder().put("path.home", args[0]).build();
    Environment environment =
        InternalSettingsPreparer.prepareEnvironment(home, Map.of(), null, () -> "unnamed");
    LogConfigurator.registerErrorListener();
    LogConfigurator.configure(environment, true);
    try (Node node = new Node(environment, PluginBundles.load(environment))) {
      node.start();
      System.in.transferTo(OutputStream.nullOutputStream());
    }
    System.exit(0);
  }
}
