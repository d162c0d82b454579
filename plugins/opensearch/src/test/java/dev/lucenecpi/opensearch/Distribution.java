package dev.lucenecpi.opensearch;

import static java.util.stream.Collectors.joining;

import dev.lucenecpi.nodetests.Commands;
import dev.lucenecpi.nodetests.Installation;
import dev.lucenecpi.testsupport.ServerJvm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A copy, for each node, of an unpacked distribution, run by its own installer and launcher. */
record Distribution(Path folder) implements Installation {
  /** The launcher refuses root, which then hands the node's folders to the user nobody. */
  private static final boolean AS_ROOT = System.getProperty("user.name").equals("root");

  private static final String NOBODY = "65534";

  /** Becomes its arguments' command, and ends that same process when standard input closes. */
  private static final String UNTIL_INPUT_CLOSES =
      "exec 3<&0; (cat <&3; kill $$) >/dev/null 2>&1 & exec \"$@\"";

  @Override
  public void layOut(Path home) throws IOException {
    run(home, "cp", "-R", folder + "/.", home.toString());
    Files.createDirectories(home.resolve("plugins"));
    Files.createDirectories(home.resolve("tmp"));
  }

  @Override
  public void installPlugin(Path home, Path zip) throws IOException {
    run(home, "bin/opensearch-plugin", "install", zip.toUri().toString());
  }

  @Override
  public void removePlugin(Path home) throws IOException {
    run(home, "bin/opensearch-plugin", "remove", "lucene-cpi");
  }

  @Override
  public ServerJvm start(Path home, Path log, List<String> jvmOptions) throws IOException {
    List<String> command = new ArrayList<>(List.of("sh", "-c", UNTIL_INPUT_CLOSES, "sh"));
    if (AS_ROOT) {
      Path snapshots = home.resolveSibling("snapshots");
      run(home, "chown", "-R", NOBODY, home.toString(), snapshots.toString());
      command.addAll(
          List.of("setpriv", "--reuid=" + NOBODY, "--regid=" + NOBODY, "--clear-groups"));
    }
    command.add("bin/opensearch");
    ProcessBuilder launcher = in(home, command);
    // The distribution has already chosen a collector.
    String options =
        jvmOptions.stream().filter(option -> !option.endsWith("GC")).collect(joining(" "));
    launcher.environment().put("OPENSEARCH_JAVA_OPTS", options);
    return new ServerJvm(launcher, log);
  }

  private static void run(Path home, String... command) throws IOException {
    Commands.run(in(home, List.of(command)), 0);
  }

  private static ProcessBuilder in(Path home, List<String> command) {
    ProcessBuilder builder = new ProcessBuilder(command).directory(home.toFile());
    builder.environment().keySet().removeIf(name -> name.startsWith("OPENSEARCH_"));
    builder.environment().put("OPENSEARCH_JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("OPENSEARCH_TMPDIR", home.resolve("tmp").toString());
    return builder;
  }
}
