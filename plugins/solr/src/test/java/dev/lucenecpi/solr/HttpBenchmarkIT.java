package dev.lucenecpi.solr;

import static org.junit.Assert.assertEquals;
import static org.junit.Assume.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.apache.commons.io.file.PathUtils;
import org.apache.solr.client.solrj.SolrClient;
import org.apache.solr.client.solrj.SolrQuery;
import org.apache.solr.common.SolrInputDocument;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/**
 * Measures disk, indexing time and query time over HTTP, and writes them to {@code benchmark.md} in
 * the build folder. It runs only when {@code -Dcpi.lines} names a file with one value a line;
 * {@code -Dcpi.sample} limits it to a seeded sample of that many.
 *
 * <p>Each rival has a core that indexes the one field and stores nothing, so the figures are the
 * field's alone. The cores have no caches.
 */
public class HttpBenchmarkIT {

  private static final long SEED = 1;
  private static final int BATCH = 10_000;
  private static final int WARM_UP_LINES = 30_000;
  private static final Duration PASS = Duration.ofSeconds(1);

  private enum Rival {
    STRING("class='solr.StrField'>"),
    REVERSED(
        """
        class='solr.TextField' omitNorms='true' omitTermFreqAndPositions='true'>
        <analyzer type='index'>
          <tokenizer name='keyword' maxTokenLen='32766'/>
          <filter class='solr.ReversedWildcardFilterFactory' withOriginal='true'/>
        </analyzer>
        <analyzer type='query'><tokenizer name='keyword'/></analyzer>
        """),
    CPI("class='solr.StrField' postingsFormat='CPI'>"),
    CPI_FAST("class='solr.StrField' postingsFormat='CPIFast'>");

    private final String schema;

    Rival(String type) {
      schema =
          "<fieldType name='value' "
              + type
              + "</fieldType><field name='value' type='value' stored='false' docValues='false'/>";
    }
  }

  @Rule
  public final TemporaryFolder folder = new TemporaryFolder(Path.of("").toAbsolutePath().toFile());

  private final Map<Workload, List<String>> patterns = new EnumMap<>(Workload.class);
  private final Map<Workload, List<Long>> hits = new EnumMap<>(Workload.class);

  @Test
  public void measure() throws Exception {
    String file = System.getProperty("cpi.lines");
    assumeTrue("set cpi.lines to run the benchmark", file != null);
    List<String> lines = sample(Path.of(file));
    StringBuilder table = new StringBuilder("| Field | Disk, MB | Indexing, s | Merge, s |");
    for (Workload workload : Workload.values()) {
      patterns.put(workload, workload.draw(lines, new Random(SEED)));
      table.append(' ').append(workload).append(", ms |");
    }
    table.append('\n').append("|---".repeat(4 + patterns.size())).append("|\n");

    SolrHome home = SolrHome.create(folder.getRoot().toPath());
    home.installJar();
    for (Rival rival : Rival.values()) {
      home.addStockCore(rival.name(), rival.schema);
    }
    try (SolrProcess node = new SolrProcess(home, "-Xms2g", "-Xmx2g", "-XX:+UseG1GC")) {
      for (Rival rival : Rival.values()) {
        try (SolrClient solr = node.newClient(rival.name())) {
          table.append("| " + rival + " |" + row(solr, home.index(rival.name()), lines) + "\n");
        }
      }
    }

    table.append("\n" + lines.size() + " lines\n");
    patterns.forEach(
        (workload, drawn) ->
            table.append("- " + workload + ": `" + drawn + "` find " + hits.get(workload) + "\n"));
    Files.writeString(Path.of("benchmark.md"), table);
  }

  private static List<String> sample(Path file) throws IOException {
    List<String> lines = new ArrayList<>(Files.readAllLines(file));
    lines.removeIf(String::isEmpty);
    Collections.shuffle(lines, new Random(SEED));
    return lines.subList(0, Math.min(lines.size(), Integer.getInteger("cpi.sample", lines.size())));
  }

  private String row(SolrClient solr, Path index, List<String> lines) throws Exception {
    index(solr, lines.subList(0, Math.min(lines.size(), WARM_UP_LINES)));
    solr.deleteByQuery("*:*");

    long start = System.nanoTime();
    index(solr, lines);
    long indexed = System.nanoTime();
    solr.optimize(true, true, 1);
    long merged = System.nanoTime();

    // A pass to warm up, during which Solr also deletes the segments that it merged.
    for (Workload workload : Workload.values()) {
      latencies(solr, workload);
    }
    StringBuilder row = new StringBuilder();
    row.append(cell(PathUtils.sizeOfDirectory(index) / 1e6));
    row.append(cell((indexed - start) / 1e9)).append(cell((merged - indexed) / 1e9));
    for (Workload workload : Workload.values()) {
      List<Long> nanos = latencies(solr, workload);
      Collections.sort(nanos);
      row.append(cell(nanos.get(nanos.size() / 2) / 1e6));
    }
    return row.toString();
  }

  private static void index(SolrClient solr, List<String> lines) throws Exception {
    for (int from = 0; from < lines.size(); from += BATCH) {
      solr.add(
          lines.subList(from, Math.min(lines.size(), from + BATCH)).stream()
              .map(line -> new SolrInputDocument("value", line))
              .toList());
    }
    solr.commit();
  }

  /** Runs whole rounds of the patterns for one pass. Each must count what the first rival did. */
  private List<Long> latencies(SolrClient solr, Workload workload) throws Exception {
    List<Long> nanos = new ArrayList<>();
    long passStart = System.nanoTime();
    do {
      List<Long> found = new ArrayList<>();
      for (String pattern : patterns.get(workload)) {
        long start = System.nanoTime();
        found.add(solr.query(new SolrQuery("value:" + pattern)).getResults().getNumFound());
        nanos.add(System.nanoTime() - start);
      }
      assertEquals(workload.name(), hits.computeIfAbsent(workload, first -> found), found);
    } while (System.nanoTime() - passStart < PASS.toNanos());
    return nanos;
  }

  private static String cell(double value) {
    return String.format(Locale.ROOT, " %.1f |", value);
  }
}
