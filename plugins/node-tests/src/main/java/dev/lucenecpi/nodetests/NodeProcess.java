package dev.lucenecpi.nodetests;

import static java.util.Objects.requireNonNull;

import dev.lucenecpi.testsupport.ServerJvm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
  private @Nullable ServerJvm jvm;

  NodeProcess(Host host, Path home, Map<String, Object> settings) throws IOException {
    this.host = host;
    this.home = home;
    Files.createDirectories(home.resolve("logs"));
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
    List<String> arguments = new ArrayList<>(jvmOptions);
    arguments.add("-Djava.io.tmpdir=" + home.resolve("tmp"));
    arguments.add("-Dlog4j2.disable.jmx=true");
    arguments.addAll(
        host.launchArguments(HOST.resolve("lib"), Path.of("test-classes").toAbsolutePath()));
    arguments.add(home.toString());
    jvm = new ServerJvm(home, home.resolve("logs/node.log"), arguments);
  }

  /** Waits for the node to bind its {@code http} or {@code transport} port. */
  String address(String kind) throws IOException {
    return jvm().awaitLine(portsFile(kind));
  }

  /** Gives the one address at which the node looks for its cluster. */
  void discover(String address) throws IOException {
    Files.writeString(home.resolve("config/unicast_hosts.txt"), address);
  }

  ServerJvm jvm() {
    return requireNonNull(jvm, "the node was never started");
  }

  void stop() throws IOException {
    if (jvm != null) {
      jvm.stop();
    }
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
