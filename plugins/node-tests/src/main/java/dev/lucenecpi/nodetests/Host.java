package dev.lucenecpi.nodetests;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** What differs between Elasticsearch and OpenSearch. */
public interface Host {
  /** The name in lower case, as in the host's configuration file and plugin descriptors. */
  String name();

  /** The class of the module that serves HTTP and connects nodes. */
  String transportPlugin();

  /** The setting that names the node to lead a new cluster. */
  String firstLeaderSetting();

  /**
   * Arguments for {@code java}, ending in a main class that takes a node's home folder and runs the
   * node until standard input closes.
   */
  List<String> launchArguments(Path lib, Path testClasses) throws IOException;

  /** The index settings needed beside {@code index.cpi.*}. */
  Map<String, Object> codecSettings(boolean bestCompression);
}
