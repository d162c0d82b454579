package dev.lucenecpi.opensearch;

import dev.lucenecpi.node.Mapping;
import java.util.Collection;
import org.jspecify.annotations.Nullable;
import org.opensearch.index.mapper.MappedFieldType;
import org.opensearch.index.mapper.MapperService;
import org.opensearch.index.mapper.StringFieldType;
import org.opensearch.index.mapper.WildcardFieldMapper;

/** OpenSearch's view of an index's fields. */
record HostMapping(MapperService mappings) implements Mapping {
  @Override
  public Collection<String> namesMatching(String pattern) {
    return mappings.simpleMatchToFullName(pattern);
  }

  @Override
  public @Nullable Field field(String name) {
    MappedFieldType type = mappings.fieldType(name);
    if (type == null) {
      return null;
    }
    boolean holdsText =
        HostLine.unwrap(type) instanceof StringFieldType
            && !type.typeName().equals(WildcardFieldMapper.CONTENT_TYPE)
            && !mappings.isMetadataField(name);
    return new Field(type.name(), type.typeName(), holdsText, type.isSearchable());
  }

  /** A star-tree index has one format for the doc values of all fields. */
  @Override
  public boolean needsOwnDocValues() {
    return mappings.isCompositeIndexPresent();
  }
}
