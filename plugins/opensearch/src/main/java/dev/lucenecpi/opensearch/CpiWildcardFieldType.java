package dev.lucenecpi.opensearch;

import static dev.lucenecpi.node.WildcardType.caseOf;

import dev.lucenecpi.node.WildcardType;
import dev.lucenecpi.query.WildcardField;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;
import org.opensearch.common.lucene.BytesRefs;
import org.opensearch.common.lucene.Lucene;
import org.opensearch.index.fielddata.IndexFieldData;
import org.opensearch.index.mapper.KeywordFieldMapper;
import org.opensearch.index.mapper.MappedFieldType;
import org.opensearch.index.mapper.SourceValueFetcher;
import org.opensearch.index.mapper.TextSearchInfo;
import org.opensearch.index.mapper.ValueFetcher;
import org.opensearch.index.query.QueryShardContext;
import org.opensearch.search.lookup.SearchLookup;

/** Searches a {@link WildcardType}. The host refuses whatever is not overridden here. */
final class CpiWildcardFieldType extends MappedFieldType {
  private final @Nullable String nullValue;

  CpiWildcardFieldType(String name, @Nullable String nullValue, Map<String, String> meta) {
    super(name, true, false, false, TextSearchInfo.SIMPLE_MATCH_ONLY, meta);
    setIndexAnalyzer(Lucene.KEYWORD_ANALYZER);
    this.nullValue = nullValue;
  }

  @Override
  public String typeName() {
    return WildcardType.NAME;
  }

  @Override
  public String familyTypeName() {
    return KeywordFieldMapper.CONTENT_TYPE;
  }

  @Override
  public ValueFetcher valueFetcher(
      QueryShardContext context, SearchLookup lookup, @Nullable String format) {
    if (format != null) {
      throw refusal("formats");
    }
    return new SourceValueFetcher(name(), context, nullValue) {
      @Override
      protected Object parseSourceValue(Object value) {
        return value.toString();
      }
    };
  }

  @Override
  public IndexFieldData.Builder fielddataBuilder(String index, Supplier<SearchLookup> lookup) {
    throw refusal("sorting, aggregations or scripts; add a [keyword] multi-field for those");
  }

  private IllegalArgumentException refusal(String what) {
    return new IllegalArgumentException(
        "Field [" + name() + "] of type [" + typeName() + "] does not support " + what);
  }

  @Override
  public Query termQuery(Object value, QueryShardContext context) {
    return WildcardField.newExactQuery(name(), BytesRefs.toString(value));
  }

  @Override
  public Query termQueryCaseInsensitive(Object value, QueryShardContext context) {
    return WildcardField.newExactQuery(name(), BytesRefs.toString(value), caseOf(true));
  }

  @Override
  public Query termsQuery(List<?> values, QueryShardContext context) {
    return WildcardField.newSetQuery(
        name(), values.stream().map(BytesRefs::toString).toList(), caseOf(false));
  }

  @Override
  public Query prefixQuery(
      String prefix,
      MultiTermQuery.RewriteMethod method,
      boolean ignoreCase,
      QueryShardContext context) {
    return WildcardField.newPrefixQuery(name(), prefix, caseOf(ignoreCase));
  }

  @Override
  public Query wildcardQuery(
      String pattern,
      MultiTermQuery.RewriteMethod method,
      boolean ignoreCase,
      QueryShardContext context) {
    return WildcardField.newWildcardQuery(name(), pattern, caseOf(ignoreCase));
  }

  @Override
  public Query normalizedWildcardQuery(
      String pattern, MultiTermQuery.RewriteMethod method, QueryShardContext context) {
    return WildcardField.newWildcardQuery(name(), pattern);
  }

  @Override
  public Query regexpQuery(
      String regexp,
      int syntaxFlags,
      int matchFlags,
      int workLimit,
      MultiTermQuery.RewriteMethod method,
      QueryShardContext context) {
    return WildcardField.newRegexpQuery(name(), regexp, syntaxFlags, matchFlags, workLimit);
  }
}
