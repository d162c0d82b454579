package dev.lucenecpi.nodetests;

import dev.lucenecpi.testsupport.ServerJvm;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Where a node's software comes from, and how it is run. */
public interface Installation {
  /** Fills a node's new home folder, leaving a {@code config} folder for its settings. */
  void layOut(Path home) throws IOException;

  void installPlugin(Path home, Path zip) throws IOException;

  void removePlugin(Path home) throws IOException;

  /** Returns at once. The node logs to {@code log}, and runs until standard input closes. */
  ServerJvm start(Path home, Path log, List<String> jvmOptions) throws IOException;
}
