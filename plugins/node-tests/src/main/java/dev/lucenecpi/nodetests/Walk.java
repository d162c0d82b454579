package dev.lucenecpi.nodetests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Every way in which a request reaches a string field, for {@link WalkScenario}. In each query, a
 * single quote stands for a double one, {@code FIELD} for the field, and {@code LONG} for a text
 * that is longer than a window.
 */
public final class Walk {
  /** These must have a keyword's hits, or fail as they do on a keyword. */
  static final List<String> ANSWERED =
      lines(
          """
          {'term':{'FIELD':'Hello'}}
          {'term':{'FIELD':''}}
          {'term':{'FIELD':17}}
          {'term':{'FIELD':'headLONGtail'}}
          {'term':{'FIELD':'headLONG'}}
          {'term':{'FIELD':{'value':'HEADLONGTAIL','case_insensitive':true}}}
          {'term':{'FIELD':{'value':'A*B','case_insensitive':true}}}
          {'term':{'FIELD':{'value':'\u00c9COLE','case_insensitive':true}}}
          {'terms':{'FIELD':['help','headLONGtail','none']}}
          {'terms':{'FIELD':[]}}
          {'terms_set':{'FIELD':{'terms':['zebra','LONGzebra'],'minimum_should_match_field':'one'}}}
          {'exists':{'field':'FIELD'}}
          {'prefix':{'FIELD':'hel'}}
          {'prefix':{'FIELD':''}}
          {'prefix':{'FIELD':'a*'}}
          {'prefix':{'FIELD':'headLONG'}}
          {'prefix':{'FIELD':{'value':'HE','case_insensitive':true}}}
          {'wildcard':{'FIELD':'h*tail'}}
          {'wildcard':{'FIELD':'*'}}
          {'wildcard':{'FIELD':''}}
          {'wildcard':{'FIELD':{'value':'','case_insensitive':true}}}
          {'wildcard':{'FIELD':'?????'}}
          {'wildcard':{'FIELD':'a\\\\*b'}}
          {'wildcard':{'FIELD':'*\\\\'}}
          {'wildcard':{'FIELD':{'value':'\\\\hello','case_insensitive':true}}}
          {'wildcard':{'FIELD':{'value':'\\\\Head*\\\\tAIL','case_insensitive':true}}}
          {'wildcard':{'FIELD':{'value':'*e*','rewrite':'constant_score_boolean'}}}
          {'cpi':{'field':'FIELD','patterns':['\\\\hello','*ZEBRA'],'case_insensitive':true}}
          {'cpi':{'field':'FIELD','patterns':['']}}
          {'cpi':{'field':'FIELD','patterns':[]}}
          {'regexp':{'FIELD':'h.*[lp]'}}
          {'regexp':{'FIELD':''}}
          {'regexp':{'FIELD':'@&~(.*e.*)'}}
          {'regexp':{'FIELD':{'value':'<10-20>','flags':'INTERVAL'}}}
          {'regexp':{'FIELD':{'value':'HE.*[a-z]','case_insensitive':true}}}
          {'regexp':{'FIELD':'('}}
          {'range':{'FIELD':{'gte':'a','lte':'z'}}}
          {'range':{'FIELD':{'gt':'headLONG','lt':'headLONGtail'}}}
          {'range':{'FIELD':{'gt':'headLONGtaik','lte':'headLONGtail'}}}
          {'range':{'FIELD':{'gt':'zebra'}}}
          {'range':{'FIELD':{'lte':''}}}
          {'range':{'FIELD':{'gte':1,'lt':2}}}
          {'range':{'FIELD':{'gte':'z','lte':'a'}}}
          {'range':{'FIELD':{}}}
          {'fuzzy':{'FIELD':'Hellp'}}
          {'fuzzy':{'FIELD':{'value':'ehlp','fuzziness':1,'transpositions':false}}}
          {'fuzzy':{'FIELD':{'value':'hellp','fuzziness':2,'max_expansions':1}}}
          {'fuzzy':{'FIELD':{'value':'hellp','fuzziness':0}}}
          {'fuzzy':{'FIELD':{'value':'headLONGtall','prefix_length':2000}}}
          {'match':{'FIELD':'apple pie'}}
          {'match':{'FIELD':''}}
          {'match':{'FIELD':'headLONGtail'}}
          {'match':{'FIELD':{'query':'Hellp','fuzziness':1,'lenient':true}}}
          {'match':{'FIELD':{'query':'HELP zebra','analyzer':'standard'}}}
          {'match_bool_prefix':{'FIELD':'hel'}}
          {'match_bool_prefix':{'FIELD':'apple p'}}
          {'match_bool_prefix':{'FIELD':''}}
          {'match_bool_prefix':{'FIELD':'headLONG'}}
          {'match_bool_prefix':{'FIELD':{'query':'zebra hel','analyzer':'standard'}}}
          {'match_phrase':{'FIELD':'apple pie'}}
          {'match_phrase':{'FIELD':{'query':'apple pie','analyzer':'standard'}}}
          {'match_phrase_prefix':{'FIELD':'apple p'}}
          {'multi_match':{'query':'hel','fields':['FIELD'],'type':'bool_prefix'}}
          {'multi_match':{'query':'headLONGtail','fields':['FIELD','other'],'type':'cross_fields'}}
          {'multi_match':{'query':'zebro','fields':['FIELD*'],'fuzziness':1}}
          {'combined_fields':{'query':'help','fields':['FIELD']}}
          {'query_string':{'query':'FIELD:[a TO z]'}}
          {'query_string':{'query':'FIELD:{help TO *]'}}
          {'query_string':{'query':'FIELD:>h'}}
          {'query_string':{'query':'FIELD:[* TO *]'}}
          {'query_string':{'query':'NOT FIELD:[a TO z]'}}
          {'query_string':{'query':'FIELD:Hellp~1'}}
          {'query_string':{'query':'FIELD:hea*  OR FIELD:*zebra'}}
          {'query_string':{'query':'FIELD:h*tail AND _exists_:FIELD AND FIELD:*'}}
          {'query_string':{'query':'apple pie','fields':['FIELD']}}
          {'query_string':{'query':'hel','fields':['FIELD'],'type':'bool_prefix'}}
          {'query_string':{'query':'FIELD:\\'apple pie\\''}}
          {'query_string':{'query':'FIELD:h*tail','analyze_wildcard':true}}
          {'simple_query_string':{'query':'hea* | zebro~1','fields':['FIELD']}}
          {'simple_query_string':{'query':'hea* -headLONGtail','fields':['FIELD'],'analyze_wildcard':true}}
          {'span_term':{'FIELD':'help'}}
          {'span_multi':{'match':{'prefix':{'FIELD':'hel'}}}}
          {'intervals':{'FIELD':{'wildcard':{'pattern':'h*'}}}}
          {'distance_feature':{'field':'FIELD','origin':'a','pivot':'1d'}}
          """);

  /** These may fail instead. */
  static final List<String> ANSWERED_OR_REFUSED =
      lines(
          """
          {'wildcard':{'FIELD':{'value':'h*','rewrite':'top_terms_1'}}}
          {'query_string':{'query':'FIELD:h*','rewrite':'top_terms_1'}}
          {'query_string':{'query':'FIELD:h*tail','analyzer':'standard','analyze_wildcard':true}}
          {'query_string':{'query':'FIELD:/h.*tail/'}}
          {'query_string':{'query':'FIELD:/h.*tail/','analyzer':'keyword'}}
          {'span_multi':{'match':{'wildcard':{'FIELD':'h*tail'}}}}
          {'span_multi':{'match':{'fuzzy':{'FIELD':'hellp'}}}}
          {'common':{'FIELD':{'query':'headLONGtail'}}}
          {'more_like_this':{'fields':['FIELD'],'like':'help','min_term_freq':1,'min_doc_freq':1}}
          """);

  /**
   * Searches that read values. Their replies must be a keyword's. {@code FIELD} has several values
   * in some documents, and {@code FIELD1} at most one.
   */
  static final List<String> READING =
      lines(
          """
          {'sort':['FIELD','id']}
          {'sort':[{'FIELD':'desc'},'id']}
          {'sort':['FIELD','id'],'size':3,'track_total_hits':false}
          {'sort':[{'FIELD1':'desc'},'id'],'size':7,'track_total_hits':false}
          {'sort':[{'FIELD':{'mode':'max','missing':'_first'}},'id']}
          {'sort':[{'FIELD':{'order':'desc','mode':'min','missing':'_first'}},'id'],'size':9,'track_total_hits':false}
          {'sort':[{'FIELD':{'missing':'headLONGtaij'}},'id']}
          {'sort':['FIELD1','id'],'search_after':['headLONGtaik',0],'size':5}
          {'sort':[{'FIELD1':'desc'},'id'],'search_after':['headLONGtaikk',0],'track_total_hits':false}
          {'sort':'id','docvalue_fields':['FIELD','FIELD1']}
          {'sort':'id','fields':['FIELD*']}
          {'sort':'id','collapse':{'field':'FIELD1'}}
          {'sort':['FIELD1'],'collapse':{'field':'FIELD1'},'search_after':['head'],'stored_fields':'_none_'}
          {'sort':'id','collapse':{'field':'FIELD1','inner_hits':{'name':'all','sort':'id','size':9,'_source':false}}}
          {'sort':'id','query':{'exists':{'field':'FIELD'}}}
          {'aggs':{'a':{'terms':{'field':'FIELD','size':99}}}}
          {'aggs':{'a':{'terms':{'field':'FIELD1','size':99,'order':{'_key':'desc'}}}}}
          {'aggs':{'a':{'terms':{'field':'FIELD','size':99,'execution_hint':'map'}}}}
          {'aggs':{'a':{'terms':{'field':'FIELD','size':99,'missing':'headLONGtaij'}}}}
          {'aggs':{'a':{'terms':{'field':'FIELD','include':'.*tail','exclude':'H.*'}}}}
          {'aggs':{'a':{'terms':{'field':'FIELD','include':['help','headLONGtail']}}}}
          {'aggs':{'a':{'terms':{'field':'FIELD','size':99,'include':{'partition':0,'num_partitions':1}}}}}
          {'aggs':{'a':{'terms':{'field':'FIELD','size':99},'aggs':{'b':{'terms':{'field':'FIELD1'}}}}}}
          {'aggs':{'a':{'terms':{'field':'FIELD','size':99,'min_doc_count':0}}},'query':{'term':{'FIELD':'help'}}}
          {'aggs':{'a':{'terms':{'field':'FIELD','size':99}}},'query':{'wildcard':{'FIELD':'*tai?'}}}
          {'aggs':{'a':{'global':{},'aggs':{'b':{'terms':{'field':'FIELD','size':99}}}}}}
          {'aggs':{'a':{'multi_terms':{'terms':[{'field':'FIELD'},{'field':'FIELD1'}],'size':99}}}}
          {'aggs':{'a':{'rare_terms':{'field':'FIELD','max_doc_count':2}}}}
          {'aggs':{'a':{'significant_terms':{'field':'FIELD1','min_doc_count':1,'size':99,'include':['help','headLONGtail']}}},'query':{'prefix':{'FIELD1':'he'}}}
          {'aggs':{'a':{'cardinality':{'field':'FIELD'}}}}
          {'aggs':{'a':{'cardinality':{'field':'FIELD1'}}},'query':{'wildcard':{'FIELD':'*a*'}}}
          {'aggs':{'a':{'value_count':{'field':'FIELD'}},'b':{'missing':{'field':'FIELD'}}}}
          {'aggs':{'a':{'composite':{'sources':[{'b':{'terms':{'field':'FIELD'}}}],'size':99}}}}
          {'aggs':{'a':{'composite':{'sources':[{'b':{'terms':{'field':'FIELD'}}}],'size':3,'after':{'b':'headLONG'}}}}}
          {'aggs':{'a':{'composite':{'sources':[{'b':{'terms':{'field':'FIELD1','order':'desc'}}}],'size':6}}},'query':{'exists':{'field':'id'}}}
          {'aggs':{'a':{'composite':{'sources':[{'b':{'terms':{'field':'FIELD','missing_bucket':true}}},{'c':{'terms':{'field':'FIELD1'}}}],'size':99}}}}
          {'aggs':{'a':{'filter':{'match_all':{}},'aggs':{'b':{'composite':{'sources':[{'c':{'terms':{'field':'FIELD'}}}],'size':99}}}}}}
          {'aggs':{'a':{'diversified_sampler':{'field':'FIELD1'}}}}
          {'aggs':{'a':{'top_hits':{'sort':[{'FIELD':'desc'},'id'],'size':9,'_source':false}}}}
          {'sort':'id','script_fields':{'a':{'script':'new ArrayList(doc.FIELD)'}}}
          {'sort':'id','query':{'script':{'script':'doc.FIELD1.size() > 0 && doc.FIELD1.value.length() > 2048'}}}
          {'aggs':{'a':{'terms':{'field':'FIELD','size':99,'script':'_value + 1'}}}}
          """);

  /** The queries that only combine others, or that read no string field's terms. */
  private static final Pattern BESIDE_THE_POINT =
      Pattern.compile(
          "bool|boosting|constant_score|dis_max|function_score|nested|wrapper|template|match_(all|none)"
              + "|ids|type|script(_score)?|geo_.*|knn.*|exact_knn|to_child_block_join|dense_vector|rank_docs.*|random_sampling"
              + "|(span_(containing|first|gap|near|not|or|within|field_masking)|field_masking_span)");

  private Walk() {}

  private static List<String> lines(String text) {
    return text.replace('\'', '"').lines().toList();
  }

  /** Fails if a host has a query that the walk does not send. */
  public static void assertSendsAll(Stream<String> queryNames) {
    String sent = ANSWERED + " " + ANSWERED_OR_REFUSED;
    List<String> names = queryNames.toList();
    assertTrue(names.toString(), names.contains("wildcard"));
    assertEquals(
        List.of(),
        names.stream()
            .filter(name -> !BESIDE_THE_POINT.matcher(name).matches())
            .filter(name -> !sent.contains("{\"" + name + "\":"))
            .toList());
  }

  /**
   * Fails if a host's field type has a way to search or read values that one of ours neither
   * overrides nor knowingly inherits.
   *
   * @param inherited each as its name, a slash, and the number of its parameters
   */
  public static void assertConsidersAll(Class<?> ours, String... inherited) {
    Set<String> unconsidered = new TreeSet<>();
    for (Method method : ours.getMethods()) {
      boolean searches =
          method
              .getReturnType()
              .getName()
              .matches(".*(Query|IntervalsSource|TermsEnum|BlockLoader|Fetcher|FieldData.Builder)");
      boolean isOpen =
          !Modifier.isFinal(method.getModifiers()) && !Modifier.isStatic(method.getModifiers());
      if (searches && isOpen && !method.getDeclaringClass().equals(ours)) {
        unconsidered.add(method.getName() + "/" + method.getParameterCount());
      }
    }
    List.of(inherited).forEach(unconsidered::remove);
    assertEquals(Set.of(), unconsidered);
  }
}
