package dev.lucenecpi.cli.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Objects;
import org.apache.lucene.util.IOUtils;

/** A file or directory to create. It appears when it is whole, and never replaces anything. */
public final class Destination {
  private final Path path;
  private final Path parent;

  private Destination(Path path) throws BadInputException {
    this.path = path;
    requireAbsent();
    parent = Objects.requireNonNull(path.toAbsolutePath().getParent());
    if (!Files.isDirectory(parent)) {
      throw new BadInputException(path + ": there is no directory " + parent + " to put it in");
    }
  }

  /** Checks now that it can be created, not after the work. */
  public static Destination of(Path path) throws BadInputException {
    return new Destination(path);
  }

  /** Whether it would lie somewhere below an existing directory. */
  public boolean isInside(Path directory) throws IOException {
    return parent.toRealPath().startsWith(directory.toRealPath());
  }

  /** A place for the draft beside it, so that one rename on one file system makes it appear. */
  public TempDirectory createScratch() throws IOException {
    return TempDirectory.createIn(parent);
  }

  /** Renames the finished draft. */
  public void publish(Path draft) throws IOException {
    requireAbsent();
    Files.move(draft, path);
    IOUtils.fsync(parent, true);
  }

  private void requireAbsent() throws BadInputException {
    if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
      throw new BadInputException(path + ": this exists already, and is never overwritten");
    }
  }
}
