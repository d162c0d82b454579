package dev.lucenecpi.opensearch;

import dev.lucenecpi.node.DocumentValues;
import dev.lucenecpi.node.ValueComparator;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.search.FieldComparator;
import org.apache.lucene.search.Pruning;
import org.apache.lucene.search.SortField;
import org.opensearch.core.indices.breaker.CircuitBreakerService;
import org.opensearch.index.fielddata.IndexFieldData.XFieldComparatorSource.Nested;
import org.opensearch.index.fielddata.IndexFieldDataCache;
import org.opensearch.index.fielddata.IndexOrdinalsFieldData;
import org.opensearch.index.fielddata.LeafOrdinalsFieldData;
import org.opensearch.index.fielddata.fieldcomparator.BytesRefFieldComparatorSource;
import org.opensearch.index.fielddata.plain.AbstractLeafOrdinalsFieldData;
import org.opensearch.index.fielddata.plain.SortedSetOrdinalsIndexFieldData;
import org.opensearch.search.MultiValueMode;
import org.opensearch.search.aggregations.support.CoreValuesSourceType;

/**
 * The whole values of a {@code cpi_wildcard}. It goes by a name that has no terms, because {@code
 * terms} and {@code rare_terms} aggregations count the terms of that name in place of the values.
 */
final class CpiWildcardFieldData extends SortedSetOrdinalsIndexFieldData {
  private final SortedSetOrdinalsIndexFieldData ordinals;

  CpiWildcardFieldData(String field, IndexFieldDataCache cache, CircuitBreakerService breakers) {
    // No mapped field's name ends in a dot.
    super(
        cache,
        field + ".",
        CoreValuesSourceType.BYTES,
        breakers,
        AbstractLeafOrdinalsFieldData.DEFAULT_SCRIPT_FUNCTION);
    ordinals =
        new SortedSetOrdinalsIndexFieldData(
            cache, field, CoreValuesSourceType.BYTES, breakers, scriptFunction) {
          @Override
          public LeafOrdinalsFieldData load(LeafReaderContext segment) {
            return new AbstractLeafOrdinalsFieldData(scriptFunction) {
              @Override
              public SortedSetDocValues getOrdinalsValues() {
                return DocumentValues.of(segment.reader(), field);
              }

              @Override
              public long ramBytesUsed() {
                return 0;
              }

              @Override
              public void close() {}
            };
          }
        };
  }

  @Override
  public LeafOrdinalsFieldData load(LeafReaderContext segment) {
    return ordinals.load(segment);
  }

  @Override
  public IndexOrdinalsFieldData loadGlobal(DirectoryReader shard) {
    return ordinals.loadGlobal(shard);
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
}
