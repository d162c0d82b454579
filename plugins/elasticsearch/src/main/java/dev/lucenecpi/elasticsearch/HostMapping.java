package dev.lucenecpi.elasticsearch;

import dev.lucenecpi.node.Mapping;
import java.util.Collection;
import org.elasticsearch.index.mapper.MappedFieldType;
import org.elasticsearch.index.mapper.MapperService;
import org.elasticsearch.index.mapper.StringFieldType;
import org.jspecify.annotations.Nullable;

/** Elasticsearch's view of an index's fields. */
record HostMapping(MapperService mappings) implements Mapping {
  @Override
  public Collection<String> namesMatching(String pattern) {
    return mappings.mappingLookup().getMatchingFieldNames(pattern);
  }

  @Override
  public @Nullable Field field(String name) {
    MappedFieldType type = mappings.fieldType(name);
    if (type == null) {
      return null;
    }
    boolean holdsText = type instanceof StringFieldType && !mappings.isMetadataField(name);
    return new Field(type.name(), type.typeName(), holdsText, HostLine.isIndexed(type));
  }

  @Override
  public boolean needsOwnDocValues() {
    return HostLine.usesTimeSeriesDocValues(mappings.getIndexSettings());
  }
}
