package dev.lucenecpi.nodetests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.awaitility.Awaitility.await;

import dev.lucenecpi.testsupport.ServerJvm;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.awaitility.core.ThrowingRunnable;

/** What the nodes hold on disk for one index. */
public record IndexFiles(Cluster cluster, String index) {
  private static final Pattern POSTINGS = Pattern.compile("_(CPI|CPIFast)_\\d+\\.tim");
  private static final Pattern DOC_VALUES = Pattern.compile("_(CPI)_\\d+\\.dv");

  /** Retries a check, since merged segments leave the disk only some time after a commit. */
  public void awaitThat(ThrowingRunnable check) {
    await()
        .pollInSameThread()
        .atMost(ServerJvm.PATIENCE)
        .ignoreExceptionsMatching(
            e -> e instanceof UncheckedIOException || e instanceof NoSuchFileException)
        .untilAsserted(
            () -> {
              cluster.http().post("/" + index + "/_flush?force=true");
              check.run();
            });
  }

  /** The names of our postings formats that are in use. */
  public Set<String> postingsFormats() throws IOException {
    return listed(POSTINGS);
  }

  public boolean holdOurDocValues() throws IOException {
    return !listed(DOC_VALUES).isEmpty();
  }

  /** The size of the files whose names match. It cannot see into compound files. */
  public long bytes(String name) throws IOException {
    long bytes = 0;
    for (Path file : named(name)) {
      bytes += Files.size(file);
    }
    return bytes;
  }

  /** Reads the lists of files that segments keep, which also show what a compound file holds. */
  private Set<String> listed(Pattern file) throws IOException {
    Set<String> formats = new TreeSet<>();
    for (Path list : named(".*\\.(si|cfe)")) {
      file.matcher(Files.readString(list, ISO_8859_1))
          .results()
          .forEach(match -> formats.add(match.group(1)));
    }
    return formats;
  }

  private List<Path> named(String name) throws IOException {
    String uuid = cluster.http().get("/" + index + "/_settings").findValue("uuid").asText();
    List<Path> found = new ArrayList<>();
    for (NodeProcess node : cluster.nodes()) {
      try (Stream<Path> files = Files.walk(node.data())) {
        files
            .filter(file -> file.toString().contains(uuid))
            .filter(file -> file.getFileName().toString().matches(name))
            .forEach(found::add);
      }
    }
    return found;
  }
}
