package dev.lucenecpi.elasticsearch;

import dev.lucenecpi.node.DocumentValues;
import dev.lucenecpi.node.ValueComparator;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.search.FieldComparator;
import org.apache.lucene.search.Pruning;
import org.apache.lucene.search.SortField;
import org.elasticsearch.common.util.BigArrays;
import org.elasticsearch.index.fielddata.FieldData;
import org.elasticsearch.index.fielddata.IndexFieldData;
import org.elasticsearch.index.fielddata.IndexFieldData.XFieldComparatorSource.Nested;
import org.elasticsearch.index.fielddata.IndexFieldDataCache;
import org.elasticsearch.index.fielddata.LeafFieldData;
import org.elasticsearch.index.fielddata.LeafOrdinalsFieldData;
import org.elasticsearch.index.fielddata.fieldcomparator.BytesRefFieldComparatorSource;
import org.elasticsearch.index.fielddata.plain.AbstractLeafOrdinalsFieldData;
import org.elasticsearch.index.fielddata.plain.SortedSetOrdinalsIndexFieldData;
import org.elasticsearch.indices.breaker.CircuitBreakerService;
import org.elasticsearch.script.field.KeywordDocValuesField;
import org.elasticsearch.script.field.ToScriptFieldFactory;
import org.elasticsearch.search.DocValueFormat;
import org.elasticsearch.search.MultiValueMode;
import org.elasticsearch.search.aggregations.support.CoreValuesSourceType;
import org.elasticsearch.search.aggregations.support.ValuesSourceType;
import org.elasticsearch.search.sort.BucketedSort;
import org.elasticsearch.search.sort.SortOrder;

/**
 * The whole values of a {@code cpi_wildcard}. Like the host's {@code wildcard} type, it shows
 * aggregations no ordinals: with those, {@code cardinality} and {@code composite} would look each
 * value up among the terms, and miss the long ones.
 */
final class CpiWildcardFieldData implements IndexFieldData<LeafFieldData> {
  private static final ToScriptFieldFactory<SortedSetDocValues> FOR_SCRIPTS =
      (values, name) -> new KeywordDocValuesField(FieldData.toString(values), name);

  private final SortedSetOrdinalsIndexFieldData ordinals;

  CpiWildcardFieldData(String field, IndexFieldDataCache cache, CircuitBreakerService breakers) {
    ordinals =
        new SortedSetOrdinalsIndexFieldData(
            cache, field, CoreValuesSourceType.KEYWORD, breakers, FOR_SCRIPTS) {
          @Override
          public LeafOrdinalsFieldData load(LeafReaderContext segment) {
            return new AbstractLeafOrdinalsFieldData(FOR_SCRIPTS) {
              @Override
              public SortedSetDocValues getOrdinalsValues() {
                return DocumentValues.of(segment.reader(), field);
              }

              @Override
              public long ramBytesUsed() {
                return 0;
              }
            };
          }
        };
  }

  @Override
  public String getFieldName() {
    return ordinals.getFieldName();
  }

  @Override
  public ValuesSourceType getValuesSourceType() {
    return ordinals.getValuesSourceType();
  }

  @Override
  public LeafFieldData load(LeafReaderContext segment) {
    return ordinals.load(segment);
  }

  @Override
  public LeafFieldData loadDirect(LeafReaderContext segment) {
    return load(segment);
  }

  /** The host's usual sort reads Lucene's doc values, and its general one skips no document. */
  @Override
  public SortField sortField(Object missing, MultiValueMode mode, Nested nested, boolean reverse) {
    BytesRefFieldComparatorSource source =
        new BytesRefFieldComparatorSource(ordinals, missing, mode, nested) {
          @Override
          public FieldComparator<?> newComparator(
              String field, int hits, Pruning pruning, boolean reversed) {
            boolean byGreatest = mode == MultiValueMode.MAX;
            boolean missingLast = sortMissingLast(missing);
            return nested() == null
                    && (byGreatest || mode == MultiValueMode.MIN)
                    && (missingLast || sortMissingFirst(missing))
                ? ValueComparator.of(field, hits, pruning, reversed, byGreatest, missingLast)
                : super.newComparator(field, hits, pruning, reversed);
          }
        };
    return new SortField(ordinals.getFieldName(), source, reverse);
  }

  @Override
  public BucketedSort newBucketedSort(
      BigArrays arrays,
      Object missing,
      MultiValueMode mode,
      Nested nested,
      SortOrder order,
      DocValueFormat format,
      int size,
      BucketedSort.ExtraData extra) {
    return ordinals.newBucketedSort(arrays, missing, mode, nested, order, format, size, extra);
  }
}
