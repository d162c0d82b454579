package dev.lucenecpi.elasticsearch;

import dev.lucenecpi.nodetests.MavenArtifacts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

final class ElasticsearchArtifacts extends MavenArtifacts {
  ElasticsearchArtifacts() {
    super("elasticsearch", "org.elasticsearch.transport.netty4.Netty4Plugin");
  }

  /** The server goes on the module path, as in a distribution, so its exports bind the plugin. */
  @Override
  protected List<String> launchArguments(Path lib, Path testClasses) throws IOException {
    return List.of(
        "-Des.nativelibs.path=" + nativeLibraries(lib.resolveSibling("native")),
        "-Dorg.elasticsearch.nativeaccess.enableVectorLibrary=false",
        "--enable-native-access=org.elasticsearch.nativeaccess,org.apache.lucene.core",
        "--module-path=" + lib,
        "--add-modules=ALL-MODULE-PATH,ALL-DEFAULT",
        "--class-path=" + testClasses,
        NodeMain.class.getName());
  }

  /** A distribution bundles zstd, which Maven does not serve, so the system's stands in. */
  private static Path nativeLibraries(Path folder) throws IOException {
    String architecture = System.getProperty("os.arch").replace("amd64", "x86_64");
    Path zstd =
        Stream.of(
                "/usr/lib/" + architecture + "-linux-gnu/libzstd.so.1",
                "/usr/lib64/libzstd.so.1",
                "/usr/lib/libzstd.so.1",
                "/opt/homebrew/lib/libzstd.dylib")
            .map(Path::of)
            .filter(Files::exists)
            .findFirst()
            .orElseThrow(
                () ->
                    new IllegalStateException(
                        "Elasticsearch needs the zstd library, and libzstd.so.1 was not found."
                            + " On Debian or Ubuntu: apt-get install libzstd1"));
    Path copy = Files.createDirectories(folder).resolve(System.mapLibraryName("zstd"));
    if (Files.notExists(copy)) {
      Files.copy(zstd, copy);
    }
    return folder;
  }
}
