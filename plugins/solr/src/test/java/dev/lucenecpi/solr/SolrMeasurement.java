package dev.lucenecpi.solr;

import static dev.lucenecpi.solr.Requests.search;

import dev.lucenecpi.testsupport.Contender;
import dev.lucenecpi.testsupport.Measurement;
import dev.lucenecpi.testsupport.ServerJvm;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.solr.client.solrj.SolrClient;
import org.apache.solr.common.SolrInputDocument;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/**
 * A {@link Measurement} of our formats against a string field and a reversed-wildcard filter, on
 * one node. It runs only when {@code -Dit.test} names it. Each core indexes the one field and
 * stores nothing, so the figures are the field's alone.
 */
public class SolrMeasurement {

  private static final String REVERSED =
      """
      class='solr.TextField' omitNorms='true' omitTermFreqAndPositions='true'>
      <analyzer type='index'>
        <tokenizer name='keyword' maxTokenLen='32766'/>
        <filter class='solr.ReversedWildcardFilterFactory' withOriginal='true'/>
      </analyzer>
      <analyzer type='query'><tokenizer name='keyword'/></analyzer>
      """;

  @Rule
  public final TemporaryFolder folder = new TemporaryFolder(Path.of("").toAbsolutePath().toFile());

  @Test
  public void measure() throws Exception {
    SolrHome home = SolrHome.create(folder.getRoot().toPath());
    home.installJar();
    List<String> names =
        List.of(
            addCore(home, "string", "class='solr.StrField'>"),
            addCore(home, "reversed", REVERSED),
            addCore(home, "CPI", "class='solr.StrField' postingsFormat='CPI'>"),
            addCore(home, "CPIFast", "class='solr.StrField' postingsFormat='CPIFast'>"));
    try (SolrProcess node = new SolrProcess(home, ServerJvm.FOR_MEASURING);
        SolrClient solr = node.newClient(null)) {
      Measurement.run(names.stream().map(name -> new Core(solr, name, home.index(name))).toList());
    }
  }

  private static String addCore(SolrHome home, String name, String type) throws IOException {
    home.addStockCore(
        name,
        ("<fieldType name='value' " + type + "</fieldType>")
            + ("<field name='" + Contender.FIELD + "' type='value' stored='false'")
            + " docValues='false'/>");
    return name;
  }

  private record Core(SolrClient solr, String name, Path index) implements Contender {

    @Override
    public void reset() throws Exception {
      solr.deleteByQuery(name, "*:*");
      commit();
    }

    @Override
    public void add(List<String> values) throws Exception {
      solr.add(name, values.stream().map(value -> new SolrInputDocument(FIELD, value)).toList());
    }

    @Override
    public void commit() throws Exception {
      solr.commit(name);
    }

    @Override
    public void merge() throws Exception {
      solr.optimize(name, true, true, 1);
    }

    /** Reads the commit, because the folder keeps merged segments for a while. */
    @Override
    public long bytes() throws IOException {
      try (Directory directory = FSDirectory.open(index)) {
        return SegmentInfos.readLatestCommit(directory).info(0).sizeInBytes();
      }
    }

    @Override
    public long count(String pattern) throws Exception {
      return solr.query(name, search(FIELD + ":" + pattern, "rows", "0"))
          .getResults()
          .getNumFound();
    }
  }
}
