package dev.lucenecpi.solr;

import dev.lucenecpi.query.CpiWildcardQuery;
import dev.lucenecpi.query.TermDictionary;
import java.util.List;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.solr.client.solrj.SolrClient;
import org.apache.solr.client.solrj.embedded.EmbeddedSolrServer;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.util.NamedList;

public class CpiCodecFactoryTest extends StandaloneTestCase {
  private static final String SCHEMA =
      """
      <fieldType name="string" class="solr.StrField"/>
      <fieldType name="small" class="solr.StrField" postingsFormat="CPI" docValuesFormat="CPI"/>
      <fieldType name="fast" class="solr.StrField" postingsFormat="CPIFast"/>
      <uniqueKey>id</uniqueKey>
      <field name="id" type="string"/>
      <field name="url_s" type="string"/>
      <field name="small" type="small"/>
      <field name="fast" type="fast"/>
      """;

  private final Corpus corpus = new Corpus("small", "fast");

  public void testZeroIndexesEveryField() throws Exception {
    assertPlan("0", "plan=search");
  }

  public void testFieldsBelowTheSizeAreScanned() throws Exception {
    assertPlan("100000000", "plan=scan");
  }

  public void testBadSizeIsRefusedByName() {
    for (Object bad : List.of("256k", -1, 1L << 31)) {
      NamedList<Object> args = new NamedList<>();
      args.add("scanBelow", bad);
      Exception refusal = expectThrows(SolrException.class, () -> new CpiCodecFactory().init(args));
      assertEquals(
          "scanBelow must be a number of bytes from 0 to 2147483647, not '" + bad + "'",
          refusal.getMessage());
    }
  }

  private void assertPlan(String scanBelow, String plan) throws Exception {
    SolrHome home = SolrHome.create(createTempDir());
    home.addStockCore("core", SCHEMA);
    home.configure("core", SolrHome.scanningBelow(scanBelow));
    try (SolrClient solr = new EmbeddedSolrServer(home.path(), "core")) {
      solr.add(corpus.documents(random(), 0, 2000));
      solr.commit();
      solr.add(corpus.documents(random(), 2000, 2001));
      solr.optimize(true, true, 1);
      corpus.assertStandardParserAgrees(solr);
      DocValuesChecks.assertAgrees(solr, "small");
    }
    try (Directory directory = FSDirectory.open(home.index("core"));
        DirectoryReader reader = DirectoryReader.open(directory)) {
      for (String field : corpus.fields()) {
        String plans =
            TermDictionary.of(getOnlyLeafReader(reader), field)
                .explain(new CpiWildcardQuery(new Term(field, Corpus.RARE)));
        assertTrue(plans, plans.contains(plan));
        assertEquals(plans, plan.equals("plan=search"), plans.contains("plan=search"));
      }
    }
  }
}
