package dev.lucenecpi.elasticsearch;

import static dev.lucenecpi.node.WildcardType.caseOf;

import dev.lucenecpi.node.WildcardType;
import dev.lucenecpi.query.WildcardField;
import java.util.Collection;
import java.util.Map;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.Query;
import org.elasticsearch.common.lucene.BytesRefs;
import org.elasticsearch.index.fielddata.FieldDataContext;
import org.elasticsearch.index.fielddata.IndexFieldData;
import org.elasticsearch.index.mapper.KeywordFieldMapper;
import org.elasticsearch.index.mapper.SourceValueFetcher;
import org.elasticsearch.index.mapper.ValueFetcher;
import org.elasticsearch.index.query.SearchExecutionContext;
import org.jspecify.annotations.Nullable;

/** Searches a {@link WildcardType}. The host refuses whatever is not overridden here. */
final class CpiWildcardFieldType extends HostLine.IndexedType {
  private final @Nullable String nullValue;

  CpiWildcardFieldType(String name, @Nullable String nullValue, Map<String, String> meta) {
    super(name, meta);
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
  public ValueFetcher valueFetcher(SearchExecutionContext context, @Nullable String format) {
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
  public IndexFieldData.Builder fielddataBuilder(FieldDataContext context) {
    throw refusal("sorting, aggregations or scripts; add a [keyword] multi-field for those");
  }

  private IllegalArgumentException refusal(String what) {
    return new IllegalArgumentException(
        "Field [" + name() + "] of type [" + typeName() + "] does not support " + what);
  }

  @Override
  public Query termQuery(Object value, SearchExecutionContext context) {
    return WildcardField.newExactQuery(name(), BytesRefs.toString(value));
  }

  @Override
  public Query termQueryCaseInsensitive(Object value, SearchExecutionContext context) {
    return WildcardField.newExactQuery(name(), BytesRefs.toString(value), caseOf(true));
  }

  @Override
  public Query termsQuery(Collection<?> values, SearchExecutionContext context) {
    return WildcardField.newSetQuery(
        name(), values.stream().map(BytesRefs::toString).toList(), caseOf(false));
  }

  @Override
  public Query prefixQuery(
      String prefix,
      MultiTermQuery.RewriteMethod method,
      boolean ignoreCase,
      SearchExecutionContext context) {
    return WildcardField.newPrefixQuery(name(), prefix, caseOf(ignoreCase));
  }

  @Override
  public Query wildcardQuery(
      String pattern,
      MultiTermQuery.RewriteMethod method,
      boolean ignoreCase,
      SearchExecutionContext context) {
    return WildcardField.newWildcardQuery(name(), pattern, caseOf(ignoreCase));
  }

  @Override
  public Query normalizedWildcardQuery(
      String pattern, MultiTermQuery.RewriteMethod method, SearchExecutionContext context) {
    return WildcardField.newWildcardQuery(name(), pattern);
  }

  @Override
  public Query regexpQuery(
      String regexp,
      int syntaxFlags,
      int matchFlags,
      int workLimit,
      MultiTermQuery.RewriteMethod method,
      SearchExecutionContext context) {
    return WildcardField.newRegexpQuery(name(), regexp, syntaxFlags, matchFlags, workLimit);
  }
}
