package dev.lucenecpi.testsupport;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * A server in a child JVM. Its main class must run until standard input closes, so that the server
 * cannot outlive the test's JVM.
 */
public final class ServerJvm {
  /** Only ends a wait that would otherwise hang, so it is far above what any step needs. */
  public static final Duration PATIENCE = Duration.ofMinutes(4);

  /** A small JVM that starts quickly, with our assertions on. */
  public static final List<String> FOR_TESTS =
      List.of(
          "-Xms768m",
          "-Xmx768m",
          "-XX:+UseSerialGC",
          "-XX:TieredStopAtLevel=1",
          "-ea:dev.lucenecpi...");

  /** The compiler and collector of a production install. */
  public static final List<String> FOR_MEASURING =
      List.of("-Xms4g", "-Xmx4g", "-XX:+UseG1GC", "--add-modules=jdk.incubator.vector");

  private final Process process;
  private final Path log;

  /** Starts {@code java} in {@code home} and returns at once. Its output goes to {@code log}. */
  public ServerJvm(Path home, Path log, List<String> arguments) throws IOException {
    this(java(arguments).directory(home.toFile()), log);
  }

  /** Starts a command that becomes the server's JVM. */
  public ServerJvm(ProcessBuilder command, Path log) throws IOException {
    this.log = log;
    process =
        command
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
            .start();
  }

  /** Waits for the server to move {@code file} into place, and returns its first line. */
  public String awaitLine(Path file) throws IOException {
    long start = System.nanoTime();
    while (Files.notExists(file)) {
      if (endsWithin(Duration.ofMillis(50)) || System.nanoTime() - start > PATIENCE.toNanos()) {
        process.destroyForcibly();
        throw new IOException("The server did not start:\n" + String.join("\n", logFrom(0)));
      }
    }
    return Files.readAllLines(file).get(0);
  }

  public long logLength() throws IOException {
    return Files.size(log);
  }

  public List<String> logFrom(long offset) throws IOException {
    try (InputStream in = Files.newInputStream(log)) {
      in.skipNBytes(offset);
      return new String(in.readAllBytes(), UTF_8).lines().toList();
    }
  }

  /** Does nothing if the server has already ended. */
  public void stop() throws IOException {
    try {
      process.getOutputStream().close();
      if (!endsWithin(PATIENCE)) {
        throw new IOException("The server did not stop; see " + log);
      }
    } finally {
      process.destroyForcibly();
    }
  }

  private static ProcessBuilder java(List<String> arguments) {
    List<String> command = new ArrayList<>(arguments);
    command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
    return new ProcessBuilder(command);
  }

  private boolean endsWithin(Duration time) throws InterruptedIOException {
    try {
      return process.waitFor(time.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("Interrupted while waiting for the server");
    }
  }
}
