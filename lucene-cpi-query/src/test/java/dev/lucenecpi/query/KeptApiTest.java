package dev.lucenecpi.query;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.Test;

/**
 * Every line of every release's file in {@code api} still holds. {@code -Dkeep=RELEASE} adds a
 * file.
 */
public class KeptApiTest {
  private static final Path ROOT = Path.of(System.getProperty("basedir"), "..").normalize();

  @Test
  public void everyReleasedSignatureIsStillThere() throws Exception {
    Set<String> today = Signatures.of(ROOT);
    Path folder = ROOT.resolve("api");
    String keep = System.getProperty("keep");
    if (keep != null && !Files.exists(folder.resolve(keep + ".txt"))) {
      Files.write(folder.resolve(keep + ".txt"), today);
    }
    List<Path> releases;
    try (Stream<Path> files = Files.list(folder)) {
      releases = files.sorted().toList();
    }
    assertFalse(releases.isEmpty());
    for (Path release : releases) {
      List<String> lost =
          Files.readAllLines(release).stream().filter(line -> !today.contains(line)).toList();
      assertEquals("lost since " + release.getFileName(), "", String.join("\n", lost));
    }
  }
}
