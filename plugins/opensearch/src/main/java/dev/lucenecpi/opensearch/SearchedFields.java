package dev.lucenecpi.opensearch;

import dev.lucenecpi.node.SearchedField;
import dev.lucenecpi.node.SearchedField.ByClauses;
import dev.lucenecpi.node.SearchedField.ByTerms;
import dev.lucenecpi.node.WildcardType;
import java.util.function.UnaryOperator;
import org.apache.lucene.analysis.Analyzer;
import org.opensearch.index.mapper.FlatObjectFieldMapper.FlatObjectFieldType;
import org.opensearch.index.mapper.KeywordFieldMapper.KeywordFieldType;
import org.opensearch.index.mapper.MappedFieldType;
import org.opensearch.index.mapper.StringFieldType;
import org.opensearch.index.mapper.TextFieldMapper.TextFieldType;
import org.opensearch.index.query.QueryShardContext;

/** Knows what the wildcard query of each common field type does. */
final class SearchedFields {
  private SearchedFields() {}

  static SearchedField of(String name, QueryShardContext context) {
    MappedFieldType mapped = context.fieldMapper(name);
    if (mapped == null) {
      return SearchedField.UNMAPPED;
    }
    ByClauses stock =
        new ByClauses(
            (pattern, ignoreCase) -> mapped.wildcardQuery(pattern, null, ignoreCase, context));
    MappedFieldType type = HostLine.unwrap(mapped);
    if (!type.isSearchable()) {
      return stock;
    } else if (type instanceof CpiWildcardFieldType) {
      return WildcardType.searched(type.name());
    } else if (type instanceof KeywordFieldType) {
      Analyzer normalizer = type.getTextSearchInfo().getSearchAnalyzer();
      return new ByTerms(
          type.name(),
          pattern -> StringFieldType.normalizeWildcardPattern(type.name(), pattern, normalizer),
          type.hasDocValues(),
          stock);
    } else if (type instanceof FlatObjectFieldType flat) {
      return new ByTerms(flat.getSearchField(), flat::rewriteSearchValue, false, stock);
    } else if (type instanceof TextFieldType) {
      return new ByTerms(type.name(), UnaryOperator.identity(), false, stock);
    }
    return stock;
  }
}
