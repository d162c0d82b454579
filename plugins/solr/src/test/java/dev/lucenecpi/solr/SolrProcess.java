package dev.lucenecpi.solr;

import dev.lucenecpi.testsupport.ServerJvm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import org.apache.solr.client.solrj.SolrClient;
import org.apache.solr.client.solrj.impl.HttpJdkSolrClient;
import org.apache.solr.embedded.JettyConfig;
import org.apache.solr.embedded.JettySolrRunner;

/**
 * A Solr node in a JVM of its own, on loopback. Lucene's registry of formats is static, so only a
 * new JVM shows what a jar in {@code lib} adds, or what its removal takes away.
 */
final class SolrProcess implements AutoCloseable {

  private final ServerJvm jvm;
  private final String url;

  SolrProcess(SolrHome home, List<String> jvmOptions, String... moreOptions) throws IOException {
    Path urlFile = home.path().resolve("url.txt");
    Path log = home.path().resolve("console.log");
    Files.deleteIfExists(urlFile);
    Files.deleteIfExists(log);

    List<String> arguments = new ArrayList<>(jvmOptions);
    arguments.addAll(List.of(moreOptions));
    arguments.addAll(List.of("-cp", System.getProperty("java.class.path")));
    arguments.addAll(List.of(Main.class.getName(), home.path().toString(), urlFile.toString()));
    jvm = new ServerJvm(home.path(), log, arguments);
    url = jvm.awaitLine(urlFile);
  }

  /** With a null {@code core}, each request must name one. */
  SolrClient newClient(String core) {
    return new HttpJdkSolrClient.Builder(url).withDefaultCollection(core).useHttp1_1(true).build();
  }

  ServerJvm jvm() {
    return jvm;
  }

  @Override
  public void close() throws IOException {
    jvm.stop();
  }

  /** Serves until standard input closes. */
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
