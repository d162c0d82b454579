package dev.lucenecpi.solr;

import dev.lucenecpi.codec.CpiFastPostingsFormat;
import dev.lucenecpi.query.WildcardField;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.SortField;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.apache.lucene.util.CharsRef;
import org.apache.lucene.util.CharsRefBuilder;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.SolrException.ErrorCode;
import org.apache.solr.response.TextResponseWriter;
import org.apache.solr.schema.FieldType;
import org.apache.solr.schema.IndexSchema;
import org.apache.solr.schema.SchemaField;
import org.apache.solr.search.QParser;
import org.apache.solr.uninverting.UninvertingReader;
import org.jspecify.annotations.Nullable;

/**
 * A {@link WildcardField} in Solr: strings of any length, for wildcard, regexp, prefix, exact and
 * exists queries. It has no doc values, and refuses ranges, sorting, functions and facets. Its
 * format is {@code CPIFast} unless the schema names another.
 *
 * <pre>{@code
 * <fieldType name="trace" class="dev.lucenecpi.solr.CpiWildcardField"/>
 * }</pre>
 *
 * @lucene.experimental
 */
public final class CpiWildcardField extends FieldType {
  private final Analyzer queryAnalyzer = new RefusingAnalyzer();

  /** Called by Solr. */
  public CpiWildcardField() {}

  @Override
  protected void init(IndexSchema schema, Map<String, String> args) {
    properties |= OMIT_NORMS;
  }

  @Override
  public String getPostingsFormat() {
    return Objects.requireNonNullElse(postingsFormat, CpiFastPostingsFormat.NAME);
  }

  @Override
  public boolean isUtf8Field() {
    return true;
  }

  @Override
  public List<IndexableField> createFields(SchemaField field, Object value) {
    String text = value.toString();
    List<IndexableField> fields = new ArrayList<>();
    if (field.stored()) {
      fields.add(new StoredField(field.getName(), text));
    }
    if (field.indexed()) {
      Collections.addAll(fields, WildcardField.createIndexableFields(field.getName(), text));
    }
    return fields;
  }

  @Override
  public void write(TextResponseWriter writer, String name, IndexableField field)
      throws IOException {
    writer.writeStr(name, toExternal(field), true);
  }

  @Override
  public MultiTermQuery.RewriteMethod getRewriteMethod(
      @Nullable QParser parser, SchemaField field) {
    return WindowRewrite.INSTANCE;
  }

  @Override
  public Query getExistenceQuery(@Nullable QParser parser, SchemaField field) {
    return new LimitedQuery(WildcardField.newExistsQuery(field.getName()));
  }

  @Override
  public Query getFieldQuery(@Nullable QParser parser, SchemaField field, String value) {
    return WildcardField.newExactQuery(field.getName(), value);
  }

  /** Gives the one term that stands for a value, with which Solr looks for sets of values. */
  @Override
  public void readableToIndexed(CharSequence value, BytesRefBuilder result) {
    Set<Term> terms = new HashSet<>();
    WildcardField.newExactQuery("", value.toString()).visit(QueryVisitor.termCollector(terms));
    assert terms.size() == 1;
    result.copyBytes(terms.iterator().next().bytes());
  }

  @Override
  protected Query getSpecializedRangeQuery(
      @Nullable QParser parser,
      SchemaField field,
      @Nullable String from,
      @Nullable String to,
      boolean includeFrom,
      boolean includeTo) {
    throw cannot("search a range", field.getName());
  }

  @Override
  public SortField getSortField(SchemaField field, boolean reverse) {
    throw cannot("sort", field.getName());
  }

  /** Functions and grouping are refused for want of doc values, and must not get windows. */
  @Override
  public UninvertingReader.@Nullable Type getUninversionType(SchemaField field) {
    return null;
  }

  /** Only facets and statistics ask this, and they would go on to find no values. */
  @Override
  public boolean multiValuedFieldCache() {
    throw cannotListValues();
  }

  @Override
  public CharsRef indexedToReadable(BytesRef term, CharsRefBuilder output) {
    throw cannotListValues();
  }

  @Override
  public Analyzer getQueryAnalyzer() {
    return queryAnalyzer;
  }

  private SolrException cannotListValues() {
    return new SolrException(
        ErrorCode.BAD_REQUEST,
        "Type '" + typeName + "' is a CpiWildcardField, which cannot list or count its values");
  }

  static SolrException cannot(String action, String field) {
    return new SolrException(
        ErrorCode.BAD_REQUEST,
        "Field '" + field + "' is a CpiWildcardField, which cannot " + action);
  }

  /** A parser that analyzes its text has passed the type by, and would take windows for values. */
  private static final class RefusingAnalyzer extends Analyzer {
    @Override
    protected TokenStreamComponents createComponents(String field) {
      throw refusal(field);
    }

    @Override
    protected Reader initReaderForNormalization(String field, Reader reader) {
      throw refusal(field);
    }

    private static SolrException refusal(String field) {
      return cannot("be searched by this parser: use lucene, edismax or cpi", field);
    }
  }
}
