package dev.lucenecpi.solr;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toCollection;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.apache.solr.client.solrj.SolrServerException;
import org.apache.solr.client.solrj.embedded.EmbeddedSolrServer;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.SolrInputDocument;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.handler.component.SearchComponent;
import org.apache.solr.schema.FieldType;
import org.apache.solr.schema.StrField;
import org.apache.solr.search.QParserPlugin;
import org.junit.AfterClass;
import org.junit.BeforeClass;

/**
 * Sends the requests in {@code twin-walk.txt} to cores that hold the same documents: one in string
 * fields, and two in fields of {@link CpiWildcardField}, with and without doc values. A fourth
 * leaves those fields empty, to show that an answer depends on them.
 */
public class TwinWalkTest extends StandaloneTestCase {
  private static final String STRINGS = "strings";
  private static final String WINDOWS = "windows";
  private static final String DOC_VALUES = "docValues";
  private static final String BLANK = "blank";
  private static final List<String> CORES = List.of(STRINGS, WINDOWS, DOC_VALUES, BLANK);

  private static final String SCHEMA =
      """
      <fieldType name="tested" %s/>
      <fieldType name="string" class="solr.StrField"/>
      <fieldType name="long" class="solr.LongPointField"/>
      <fieldType name="words" class="solr.TextField">
        <analyzer><tokenizer name="keyword" maxTokenLen="9999"/></analyzer>
      </fieldType>
      <uniqueKey>id</uniqueKey>
      <field name="id" type="string"/>
      <field name="_root_" type="string"/>
      <field name="kind" type="string"/>
      <field name="number" type="long"/>
      <field name="plain" type="string"/>
      <field name="one" type="tested"/>
      <field name="many" type="tested" multiValued="true"/>
      """;

  private static final String CONFIG =
      """
      <queryParser name="cpi" class="dev.lucenecpi.solr.CpiQParserPlugin"/>
      <indexConfig>
        <mergePolicyFactory class="org.apache.solr.index.LogDocMergePolicyFactory"/>
      </indexConfig>
      <searchComponent name="tv" class="solr.TermVectorComponent"/>
      <searchComponent name="phrases" class="solr.PhrasesIdentificationComponent"/>
      <searchComponent name="spellcheck" class="solr.SpellCheckComponent">
        <str name="queryAnalyzerFieldType">words</str>%s
      </searchComponent>
      <searchComponent name="suggest" class="solr.SuggestComponent">%s</searchComponent>
      <requestHandler name="/all" class="solr.SearchHandler">
        <arr name="last-components">
          <str>tv</str><str>phrases</str><str>spellcheck</str><str>suggest</str>
        </arr>
      </requestHandler>
      """;

  private static final String SPELLCHECKER =
      """
      <lst name="spellchecker">
        <str name="name">direct_@</str><str name="field">@</str><str name="fieldType">words</str>
        <str name="classname">solr.DirectSolrSpellChecker</str><int name="maxEdits">1</int>
      </lst>
      """;

  private static final String SUGGESTER =
      """
      <lst name="suggester">
        <str name="name">terms_@</str><str name="field">@</str>
        <str name="lookupImpl">WFSTLookupFactory</str>
        <str name="dictionaryImpl">HighFrequencyDictionaryFactory</str>
      </lst>
      """;

  /** They read no field but the uniqueKey, which cannot have our type. */
  private static final Set<String> WITHOUT_A_FIELD =
      Set.of(
          "ActiveTasksListComponent",
          "QueryCancellationComponent",
          "QueryElevationComponent",
          "ResponseLogComponent",
          "xport");

  /** These work as for a string, because the terms and doc values that Solr is shown are values. */
  private static final String METHODS_AS_FOR_A_STRING =
      """
      checkSchemaField createField getClassArg getFieldQuery getFieldTermQuery getIndexAnalyzer
      getNamedPropertyValues getNonFieldPropertyArgs getNumberType getQueryAnalyzer getRangeQuery
      getSetQuery getSimilarity getSimilarityFactory getTypeName hasProperty indexedToReadable
      isExplicitAnalyzer isExplicitQueryAnalyzer isMultiValued isPointField isPolyField isTokenized
      multiValuedFieldCache restrictProps setIsExplicitAnalyzer
      setIsExplicitQueryAnalyzer setSimilarity storedToIndexed storedToReadable supportsAnalyzers
      toExternal toInternal toNativeType toString treatUnboundedRangeAsExistence
      useDocValuesAsStored checkSupportsDocValues getDefaultMultiValueSelectorForSort getNumericSort
      getSingleValueSource getSpecializedExistenceQuery getStringSort marshalSortValue
      unmarshalSortValue isUtf8Field toObject write
      """;

  private static EmbeddedSolrServer solr;
  private static String longValue;

  private record Step(String subject, String outcome, String request) {}

  @BeforeClass
  public static void index() throws Exception {
    SolrHome home = SolrHome.create(createTempDir());
    for (String core : CORES) {
      home.addStockCore(core, schemaOf(core));
      home.configure(
          core,
          CONFIG
              .replaceFirst("%s", String.join("", forBothFields(SPELLCHECKER)))
              .replaceFirst("%s", String.join("", forBothFields(SUGGESTER))));
    }
    solr = new EmbeddedSolrServer(home.path(), STRINGS);
    String start = "START" + letters(200);
    longValue = start + "FIRST" + letters(1900) + "LAST";
    List<String> values =
        new ArrayList<>(List.of(longValue, "help", "Hello", "zebra", "apple pie", "", start));
    values.add(longValue.substring(0, longValue.length() - 1));
    values.add(longValue + "x");
    values.add(start + "LAST" + letters(5000) + "FIRST");
    values.add(start + "FIRST" + letters(30_000) + "LAST");
    values.add(start + "\uFFFC" + letters(3000));
    values.add("é😀".repeat(2000));
    values.add(letters(2049));
    long seed = random().nextLong();
    for (String core : CORES) {
      fill(core, values, new Random(seed));
    }
  }

  private static String schemaOf(String core) {
    String ours = "class='" + CpiWildcardField.class.getName() + "'";
    return SCHEMA.replace(
        "%s",
        switch (core) {
          case WINDOWS -> ours;
          case DOC_VALUES -> ours + " docValues='true'";
          default -> "class='solr.StrField'";
        });
  }

  /** The first of three segments is merged, and the last has short values only. */
  private static void fill(String core, List<String> all, Random random) throws Exception {
    for (int id = 0; id < 3 * all.size(); id++) {
      List<String> values = id < 2 * all.size() ? all : all.subList(1, 7);
      SolrInputDocument child = new SolrInputDocument("id", "child" + id, "kind", "child");
      SolrInputDocument document = new SolrInputDocument("id", "" + id, "kind", "parent");
      document.addChildDocument(child);
      int place = id;
      for (SolrInputDocument each : List.of(document, child)) {
        String value = values.get(place++ % values.size());
        String other = values.get(random.nextInt(values.size()));
        each.setField("number", id % 2);
        each.setField("plain", value);
        if (!core.equals(BLANK) && id != 20) {
          each.setField("one", value);
          each.setField("many", Stream.of(value, other).distinct().toList());
        }
      }
      solr.add(core, document);
      if ((id + 1) % all.size() == 0 || id == 5) {
        solr.commit(core);
      }
      if (id + 1 == all.size()) {
        solr.optimize(core);
      }
    }
  }

  @AfterClass
  public static void close() throws Exception {
    solr.close();
    solr = null;
    longValue = null;
  }

  public void testEveryRequestGetsAStringsAnswerOrIsRefused() throws Exception {
    List<String> faults = new ArrayList<>();
    for (Step step : steps()) {
      for (String request : forBothFields(step.request())) {
        String expected = answer(STRINGS, request);
        String actual = answer(WINDOWS, request);
        boolean served = !expected.startsWith("HTTP");
        boolean right =
            switch (step.outcome()) {
              case "same" ->
                  served && expected.equals(actual) && !expected.equals(answer(BLANK, request));
              case "refused" -> served && actual.equals("HTTP 400");
              case "alike" -> expected.equals(actual);
              default -> throw new AssertionError(step);
            };
        if (!right) {
          faults.add(request + " is not " + step.outcome() + difference(expected, actual));
        }
        String withDocValues = answer(DOC_VALUES, request);
        if (!expected.equals(withDocValues)) {
          faults.add(request + " differs with doc values" + difference(expected, withDocValues));
        }
      }
    }
    assertEquals(String.join("\n", faults), 0, faults.size());
  }

  public void testEveryParserAndComponentIsWalked() throws Exception {
    Set<String> left = new TreeSet<>(QParserPlugin.standardPlugins.keySet());
    Path jar =
        Path.of(SearchComponent.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    try (JarFile classes = new JarFile(jar.toFile())) {
      classes.stream()
          .map(entry -> entry.getName().replaceFirst(".*/", ""))
          .filter(name -> name.matches("\\w+Component\\.class"))
          .forEach(name -> left.add(name.replace(".class", "")));
    }
    assertTrue(left.remove(SearchComponent.class.getSimpleName()));
    SearchComponent.standard_components.values().forEach(type -> left.add(type.getSimpleName()));
    left.removeAll(WITHOUT_A_FIELD);
    steps().forEach(step -> left.remove(step.subject()));
    assertEquals(Set.of(), left);
  }

  public void testEveryMethodOfAFieldTypeIsConsidered() {
    Set<String> left = overridable(FieldType.class);
    left.addAll(overridable(StrField.class));
    left.removeAll(overridable(CpiWildcardField.class));
    left.removeAll(List.of(METHODS_AS_FOR_A_STRING.split("\\s+")));
    assertEquals(Set.of(), left);
  }

  private static Set<String> overridable(Class<?> type) {
    return Arrays.stream(type.getDeclaredMethods())
        .filter(method -> (method.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
        .filter(method -> (method.getModifiers() & (Modifier.STATIC | Modifier.FINAL)) == 0)
        .map(Method::getName)
        .collect(toCollection(TreeSet::new));
  }

  private static List<Step> steps() throws IOException {
    try (InputStream in = TwinWalkTest.class.getResourceAsStream("twin-walk.txt")) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.isEmpty() && !line.startsWith("#"))
          .map(line -> line.split(" \\| ", 3))
          .map(cells -> new Step(cells[0], cells[1], cells[2]))
          .toList();
    }
  }

  private static List<String> forBothFields(String text) {
    return Stream.of("one", "many").map(field -> text.replace("@", field)).distinct().toList();
  }

  private static String expand(String text) {
    return text.replace("LONG", longValue).replace("NEAR", longValue.replace("FIRST", "FIRSt"));
  }

  /** Returns all of a reply that is about the documents, or else its HTTP status. */
  private static String answer(String core, String request) {
    ModifiableSolrParams params = new ModifiableSolrParams();
    params.set("qt", "/all").set("fl", "id,score").set("rows", 100);
    for (String pair : expand(request).split(" & ", -1)) {
      String[] parts = pair.split("=", 2);
      params.set(parts[0], parts[1]);
    }
    try {
      NamedList<Object> reply = solr.query(core, params).getResponse();
      reply.remove("responseHeader");
      reply.remove("index");
      // Luke describes a field's type and flags beside its terms.
      return reply.toString().replaceAll("\\b(schema|index)=[-A-Za-z]{15,}", "");
    } catch (SolrException e) {
      return "HTTP " + e.code();
    } catch (SolrServerException | IOException e) {
      return "HTTP 500";
    }
  }

  private static String difference(String expected, String actual) {
    int at = Math.max(0, Arrays.mismatch(expected.toCharArray(), actual.toCharArray()) - 40);
    return Stream.of(expected, actual)
        .map(text -> "\n    " + text.substring(at, Math.min(text.length(), at + 160)))
        .reduce("", String::concat);
  }

  private static String letters(int count) {
    return CpiWildcardFieldTest.letters(count);
  }
}
