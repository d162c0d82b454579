package dev.lucenecpi.solr;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.solr.client.solrj.SolrClient;
import org.apache.solr.client.solrj.impl.Http2SolrClient;
import org.apache.solr.embedded.JettyConfig;
import org.apache.solr.embedded.JettySolrRunner;

/**
 * A Solr node in a JVM of its own, on loopback. Lucene's registry of formats is static, so only a
 * new JVM shows what a jar in {@code lib} adds, or what its removal takes away.
 */
final class SolrProcess implements AutoCloseable {

  private static final long PATIENCE_SECONDS = 180;

  private final Process process;
  private final Path output;
  private final String url;

  SolrProcess(SolrHome home, String... jvmOptions) throws IOException, InterruptedException {
    Path urlFile = home.path().resolve("url.txt");
    Files.deleteIfExists(urlFile);
    output = home.path().resolve("console.log");

    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(jvmOptions));
    command.addAll(List.of(Main.class.getName(), home.path().toString(), urlFile.toString()));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    process = builder.redirectErrorStream(true).redirectOutput(output.toFile()).start();

    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (!Files.exists(urlFile)) {
      if (process.waitFor(50, TimeUnit.MILLISECONDS) || System.nanoTime() - deadline > 0) {
        process.destroyForcibly();
        throw new IOException("Solr did not start:\n" + output());
      }
    }
    url = Files.readString(urlFile);
  }

  SolrClient newClient(String core) {
    return new Http2SolrClient.Builder(url).withDefaultCollection(core).useHttp1_1(true).build();
  }

  /** All that the node has written to its console. */
  String output() throws IOException {
    return Files.readString(output);
  }

  @Override
  public void close() throws IOException {
    process.getOutputStream().close();
    try {
      if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        throw new IOException("Solr did not stop:\n" + output());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      process.destroyForcibly();
    }
  }

  /** Serves until standard input closes, so the node cannot outlive the test's JVM. */
  static final class Main {
    private Main() {}

    public static void main(String[] args) throws Exception {
      JettySolrRunner solr = new JettySolrRunner(args[0], JettyConfig.builder().build());
      solr.start();
      Path draft = Files.writeString(Path.of(args[1] + ".tmp"), solr.getBaseUrl().toString());
      Files.move(draft, Path.of(args[1]), StandardCopyOption.ATOMIC_MOVE);
      System.in.readAllBytes();
      solr.stop();
      System.exit(0);
    }
  }
}
