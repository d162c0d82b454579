package dev.lucenecpi.cli.source;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A file with one pattern a line, read as a file of terms is. */
public final class PatternFile {
  private PatternFile() {}

  /**
   * Returns the lines that are not blank.
   *
   * @param maxLength where to stop reading a line, which {@code check} must then refuse
   * @param check throws {@link IllegalArgumentException} for a bad pattern
   */
  public static List<String> read(
      Path file, @Nullable Charset encoding, int maxLength, Consumer<String> check)
      throws IOException {
    if (!file.equals(Lines.STANDARD_INPUT) && Files.isDirectory(file)) {
      throw new BadInputException(file + " is a directory, not a file of patterns");
    }
    List<String> patterns = new ArrayList<>();
    try (Lines lines = Lines.open(file, encoding)) {
      for (String line; (line = lines.next(maxLength)) != null; ) {
        try {
          if (!line.isBlank()) {
            check.accept(line);
            patterns.add(line);
          }
        } catch (IllegalArgumentException e) {
          throw lines.error("is a bad pattern: " + e.getMessage());
        }
      }
    }
    return patterns;
  }
}
