package dev.lucenecpi.solr;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.file.PathUtils;

/** The folder that a standalone Solr node starts from. */
record SolrHome(Path path) {

  static final Path EXAMPLE_CONF = Path.of(System.getProperty("cpi.configset"), "conf");

  private static final String STOCK_CONFIG =
      """
      <config>
        <luceneMatchVersion>9.12</luceneMatchVersion>
        <requestHandler name="/select" class="solr.SearchHandler"/>
        %s
      </config>
      """;

  static SolrHome create(Path path) throws IOException {
    Files.writeString(path.resolve("solr.xml"), "<solr/>");
    return new SolrHome(path);
  }

  /** Copies the packaged jar to where the manual says, and returns the copy. */
  Path installJar() throws IOException {
    return installJar(Path.of(System.getProperty("cpi.jar")));
  }

  Path installJar(Path jar) throws IOException {
    Path lib = Files.createDirectories(path.resolve("lib"));
    return Files.copy(jar, lib.resolve(jar.getFileName().toString()));
  }

  void addExampleCore(String name) throws IOException {
    PathUtils.copyDirectory(EXAMPLE_CONF, newCore(name));
  }

  /** Adds a core whose {@code solrconfig.xml} knows nothing of this project. */
  void addStockCore(String name, String schemaElements) throws IOException {
    Path conf = newCore(name);
    configure(name, "");
    Files.writeString(
        conf.resolve("managed-schema.xml"),
        "<schema name='" + name + "' version='1.7'>" + schemaElements + "</schema>");
  }

  /** Gives a core the stock {@code solrconfig.xml}, with some more elements. */
  void configure(String core, String elements) throws IOException {
    Path config = path.resolve(core).resolve("conf").resolve("solrconfig.xml");
    Files.writeString(config, STOCK_CONFIG.replace("%s", elements));
  }

  /** The element that sets {@code scanBelow}. */
  static String scanningBelow(String bytes) {
    return "<codecFactory class='dev.lucenecpi.solr.CpiCodecFactory'>"
        + ("<str name='scanBelow'>" + bytes + "</str></codecFactory>");
  }

  Path index(String core) {
    return path.resolve(core).resolve("data").resolve("index");
  }

  private Path newCore(String name) throws IOException {
    Path conf = Files.createDirectories(path.resolve(name).resolve("conf"));
    Files.createFile(conf.resolveSibling("core.properties"));
    return conf;
  }
}
