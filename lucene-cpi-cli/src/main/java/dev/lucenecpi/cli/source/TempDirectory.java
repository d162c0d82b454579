package dev.lucenecpi.cli.source;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.lucene.util.IOUtils;

/** A directory that is removed when it is closed, or when a signal ends the process first. */
public final class TempDirectory implements Closeable {
  private static volatile boolean removedByShutdown;

  private final Path path;
  private final Thread shutdownHook = new Thread(this::removeOnShutdown);

  private TempDirectory(Path path) {
    this.path = path;
    Runtime.getRuntime().addShutdownHook(shutdownHook);
  }

  /** Creates one in the system's place for temporary files. */
  public static TempDirectory create() throws IOException {
    return createIn(Path.of(System.getProperty("java.io.tmpdir")));
  }

  /** Creates one in {@code parent}. */
  public static TempDirectory createIn(Path parent) throws IOException {
    return new TempDirectory(Files.createTempDirectory(parent, "cpi-"));
  }

  /** Whether a signal has taken a directory away from under the threads that were using it. */
  public static boolean removedByShutdown() {
    return removedByShutdown;
  }

  /** Where it is. */
  public Path path() {
    return path;
  }

  @Override
  public void close() throws IOException {
    remove();
    Runtime.getRuntime().removeShutdownHook(shutdownHook);
  }

  private void removeOnShutdown() {
    removedByShutdown = true;
    try {
      remove();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private synchronized void remove() throws IOException {
    if (Files.exists(path)) {
      // Renamed first, so that a writer that is still running cannot add files as we delete them.
      IOUtils.rm(Files.move(path, path.resolveSibling(path.getFileName() + "-removed")));
    }
  }
}
