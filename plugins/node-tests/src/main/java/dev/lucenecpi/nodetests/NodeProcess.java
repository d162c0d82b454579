package dev.lucenecpi.nodetests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;

/** One node: its home folder, and the JVM that runs from it. */
final class NodeProcess {
  private static final String VERSION = System.getProperty("host.version");
  private static final Path HOST = Path.of("host-" + VERSION).toAbsolutePath();
  private static final String LOGGING =
      """
      appender.out.type = Console
      appender.out.name = out
      appender.out.layout.type = PatternLayout
      appender.out.layout.pattern = [%d][%p][%c] %m%n
      rootLogger.level = info
      rootLogger.appenderRef.out.ref = out
      """;

  private final Host host;
  private final Path home;
  private final Path log;
  private @Nullable Process process;

  NodeProcess(Host host, Path home, Map<String, Object> settings) throws IOException {
    this.host = host;
    this.home = home;
    log = Files.createFile(Files.createDirectories(home.resolve("logs")).resolve("node.log"));
    Path config = Files.createDirectories(home.resolve("config"));
    Http.JSON.writeValue(config.resolve(host.name() + ".yml").toFile(), settings);
    Files.writeString(config.resolve("log4j2.properties"), LOGGING);
    Files.createDirectories(home.resolve("tmp"));
    installTransport();
  }

  String name() {
    return home.getFileName().toString();
  }

  Path data() {
    return home.resolve("data");
  }

  /** Unpacks the zip, as the host's installer does once its checks pass. */
  void installPlugin() throws IOException {
    Path folder = Files.createDirectories(pluginFolder());
    Path zip = Path.of(System.getProperty("plugin.zip"));
    try (ZipInputStream entries = new ZipInputStream(Files.newInputStream(zip))) {
      for (ZipEntry entry = entries.getNextEntry(); entry != null; entry = entries.getNextEntry()) {
        Files.copy(entries, folder.resolve(entry.getName()));
      }
    }
  }

  void removePlugin() throws IOException {
    PathUtils.deleteDirectory(pluginFolder());
  }

  /** Returns at once, so that nodes boot side by side. */
  void start(List<String> jvmOptions) throws IOException {
    Files.deleteIfExists(portsFile("http"));
    Files.deleteIfExists(portsFile("transport"));
    discover("");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("-Djava.io.tmpdir=" + home.resolve("tmp"));
    command.add("-Dlog4j2.disable.jmx=true");
    command.addAll(jvmOptions);
    command.addAll(
        host.launchArguments(HOST.resolve("lib"), Path.of("test-classes").toAbsolutePath()));
    command.add(home.toString());
    process =
        new ProcessBuilder(command)
            .directory(home.toFile())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
            .start();
  }

  /** Waits for the node to bind its {@code http} or {@code transport} port. */
  String address(String kind) throws IOException {
    Path ports = portsFile(kind);
    await(name()).atMost(Http.PATIENCE).until(() -> Files.exists(ports) || !isAlive());
    if (!isAlive()) {
      throw new IllegalStateException(name() + " ended:\n" + String.join("\n", logFrom(0)));
    }
    return Files.readAllLines(ports).getFirst();
  }

  /** Gives the one address at which the node looks for its cluster. */
  void discover(String address) throws IOException {
    Files.writeString(home.resolve("config/unicast_hosts.txt"), address);
  }

  long logLength() throws IOException {
    return Files.size(log);
  }

  List<String> logFrom(long offset) throws IOException {
    try (InputStream in = Files.newInputStream(log)) {
      in.skipNBytes(offset);
      return new String(in.readAllBytes(), UTF_8).lines().toList();
    }
  }

  /** Closing standard input is the signal, so a node also ends when the test JVM dies. */
  void stop() throws IOException, InterruptedException {
    if (process != null) {
      process.getOutputStream().close();
      if (!process.waitFor(1, TimeUnit.MINUTES)) {
        process.destroyForcibly().waitFor();
      }
    }
  }

  private boolean isAlive() {
    return process != null && process.isAlive();
  }

  private Path pluginFolder() {
    return home.resolve("plugins/lucene-cpi");
  }

  private Path portsFile(String kind) {
    return home.resolve("logs/" + kind + ".ports");
  }

  private void installTransport() throws IOException {
    Path module = Files.createDirectories(home.resolve("modules/transport-netty4"));
    PathUtils.copyDirectory(HOST.resolve("transport"), module);

    Files.write(
        module.resolve("plugin-descriptor.properties"),
        List.of(
            "name=transport-netty4",
            "description=Netty transport",
            "classname=" + host.transportPlugin(),
            "java.version=21",
            "version=" + VERSION,
            host.name() + ".version=" + VERSION));
  }
}
