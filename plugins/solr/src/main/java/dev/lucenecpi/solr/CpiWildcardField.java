package dev.lucenecpi.solr;

import dev.lucenecpi.codec.CpiDocValuesFormat;
import dev.lucenecpi.codec.CpiFastPostingsFormat;
import dev.lucenecpi.query.WildcardField;
import dev.lucenecpi.solr.values.CallStack;
import dev.lucenecpi.solr.values.Refusals;
import dev.lucenecpi.solr.values.WholeDocValuesFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.lucene.codecs.DocValuesFormat;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.queries.function.ValueSource;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.SortField;
import org.apache.lucene.util.BytesRefBuilder;
import org.apache.lucene.util.Unwrappable;
import org.apache.solr.index.SortingMergePolicyFactory;
import org.apache.solr.schema.IndexSchema;
import org.apache.solr.schema.SchemaAware;
import org.apache.solr.schema.SchemaField;
import org.apache.solr.schema.StrField;
import org.apache.solr.search.QParser;
import org.apache.solr.uninverting.UninvertingReader;
import org.jspecify.annotations.Nullable;

/**
 * A {@link WildcardField} in Solr: strings of any length, which are searched as a string field is.
 * With {@code docValues="true"} it sorts and facets too, and else refuses to. Its format is {@code
 * CPIFast} unless the schema names {@code CPI}.
 *
 * <pre>{@code
 * <fieldType name="trace" class="dev.lucenecpi.solr.CpiWildcardField"/>
 * }</pre>
 */
public final class CpiWildcardField extends StrField implements SchemaAware {
  /** Lucene's own query refuses a prefix of 1,000 bytes. */
  private static final int LONGEST_STOCK_PREFIX = 256;

  /** Called by Solr. */
  public CpiWildcardField() {}

  @Override
  protected void init(IndexSchema schema, Map<String, String> args) {
    properties |= OMIT_NORMS | UNINVERTIBLE;
  }

  @Override
  protected void setArgs(IndexSchema schema, Map<String, String> args) {
    super.setArgs(schema, args);
    docValuesFormat = Objects.requireNonNullElse(docValuesFormat, CpiDocValuesFormat.NAME);
  }

  /** Lucene lets no field gain doc values once it has documents. */
  @Override
  protected boolean enableDocValuesByDefault() {
    return false;
  }

  @Override
  public String getPostingsFormat() {
    return Objects.requireNonNullElse(postingsFormat, CpiFastPostingsFormat.NAME);
  }

  /** Refuses a schema under which Solr would meet windows where it expects values. */
  @Override
  public void inform(IndexSchema schema) {
    List<SchemaField> fields =
        Stream.concat(
                schema.getFields().values().stream(),
                Arrays.stream(schema.getDynamicFieldPrototypes()))
            .filter(field -> equals(field.getType()))
            .toList();
    for (SchemaField field : fields) {
      String format = field.getPostingsFormat();
      if (!format.equals(getPostingsFormat())) {
        throw Refusals.cannot("have another postingsFormat than its type", field.getName());
      } else if (!(PostingsFormat.forName(format) instanceof Unwrappable)) {
        throw Refusals.cannot(
            "use '" + format + "': it needs CPIFast or CPI, from the Solr plugin's own jar",
            field.getName());
      } else if (field.equals(schema.getUniqueKeyField())) {
        throw Refusals.cannot("be the uniqueKey", field.getName());
      } else if (field.hasDocValues() && !canReadDocValues(field)) {
        throw Refusals.cannot(
            "have doc values unless it is indexed, and their format is CPI", field.getName());
      }
    }
  }

  private static boolean canReadDocValues(SchemaField field) {
    return field.indexed()
        && DocValuesFormat.forName(field.getDocValuesFormat()) instanceof Unwrappable;
  }

  @Override
  public List<IndexableField> createFields(SchemaField field, Object value) {
    String text = value.toString();
    List<IndexableField> fields = new ArrayList<>();
    try {
      // Solr takes the first of these to hold the value, so the windows come last.
      if (field.stored()) {
        fields.add(new StoredField(field.getName(), text));
      }
      if (field.hasDocValues()) {
        fields.add(WholeDocValuesFormat.createField(field.getName(), text, field.multiValued()));
      }
      if (field.indexed()) {
        Collections.addAll(fields, WildcardField.createIndexableFields(field.getName(), text));
      }
    } catch (IllegalArgumentException tooLong) {
      return List.of(new RefusedValue(field.getName(), tooLong));
    }
    return fields;
  }

  @Override
  public void readableToIndexed(CharSequence value, BytesRefBuilder term) {
    super.readableToIndexed(value, term);
    Refusals.ifListedForDeletion(getTypeName(), term.length());
  }

  @Override
  public MultiTermQuery.RewriteMethod getRewriteMethod(
      @Nullable QParser parser, SchemaField field) {
    return WindowRewrite.INSTANCE;
  }

  /** Solr's way comes first, since it applies {@code minPrefixQueryTermLength}. */
  @Override
  public Query getPrefixQuery(@Nullable QParser parser, SchemaField field, String prefix) {
    return prefix.length() <= LONGEST_STOCK_PREFIX
        ? super.getPrefixQuery(parser, field, prefix)
        : LongValueQuery.of(WildcardField.newPrefixQuery(field.getName(), prefix));
  }

  /** Solr's own would read every value in the range. This one mostly needs their heads. */
  @Override
  protected Query getSpecializedRangeQuery(
      @Nullable QParser parser,
      SchemaField field,
      @Nullable String from,
      @Nullable String to,
      boolean includeFrom,
      boolean includeTo) {
    return new WindowQuery(
        WildcardField.newRangeQuery(field.getName(), from, to, includeFrom, includeTo));
  }

  @Override
  public Query getExistenceQuery(@Nullable QParser parser, SchemaField field) {
    return new WindowQuery(WildcardField.newExistsQuery(field.getName()));
  }

  @Override
  public SortField getSortField(SchemaField field, boolean reverse) {
    if (!field.hasDocValues()) {
      throw Refusals.withoutDocValues(field.getName());
    } else if (CallStack.has(SortingMergePolicyFactory.class.getName(), "")) {
      throw Refusals.cannot("sort an index, since a writer sees only heads", field.getName());
    }
    return super.getSortField(field, reverse);
  }

  @Override
  public ValueSource getValueSource(SchemaField field, @Nullable QParser parser) {
    if (!field.hasDocValues()) {
      throw Refusals.withoutDocValues(field.getName());
    }
    return super.getValueSource(field, parser);
  }

  /**
   * Much of Solr takes missing doc values for missing values. So the type claims that it can make
   * them, and is thus asked here before each use.
   */
  @Override
  public UninvertingReader.Type getUninversionType(SchemaField field) {
    if (!field.hasDocValues()) {
      Refusals.ifReadingDocValues(field.getName());
    }
    return super.getUninversionType(field);
  }
}
