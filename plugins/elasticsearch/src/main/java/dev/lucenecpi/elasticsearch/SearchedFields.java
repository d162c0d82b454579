package dev.lucenecpi.elasticsearch;

import dev.lucenecpi.node.SearchedField;
import dev.lucenecpi.node.SearchedField.ByClauses;
import dev.lucenecpi.node.SearchedField.ByTerms;
import dev.lucenecpi.node.WildcardType;
import java.util.function.UnaryOperator;
import org.apache.lucene.analysis.Analyzer;
import org.elasticsearch.index.mapper.KeywordFieldMapper.KeywordFieldType;
import org.elasticsearch.index.mapper.MappedFieldType;
import org.elasticsearch.index.mapper.StringFieldType;
import org.elasticsearch.index.mapper.TextFieldMapper.TextFieldType;
import org.elasticsearch.index.mapper.flattened.FlattenedFieldMapper.RootFlattenedFieldType;
import org.elasticsearch.index.query.SearchExecutionContext;

/** Knows what the wildcard query of each common field type does. */
final class SearchedFields {
  private SearchedFields() {}

  static SearchedField of(String name, SearchExecutionContext context) {
    MappedFieldType type = context.getFieldType(name);
    if (type == null) {
      return SearchedField.UNMAPPED;
    }
    ByClauses stock =
        new ByClauses(
            (pattern, ignoreCase) -> type.wildcardQuery(pattern, null, ignoreCase, context));
    if (!HostLine.isIndexed(type)) {
      return stock;
    } else if (type instanceof CpiWildcardFieldType) {
      return WildcardType.searched(type.name());
    } else if (type instanceof KeywordFieldType) {
      Analyzer normalizer = type.getTextSearchInfo().searchAnalyzer();
      return new ByTerms(
          type.name(),
          pattern -> StringFieldType.normalizeWildcardPattern(type.name(), pattern, normalizer),
          type.hasDocValues(),
          stock);
    } else if (type instanceof RootFlattenedFieldType
        || type instanceof TextFieldType
        || type.typeName().equals("match_only_text")) {
      return new ByTerms(type.name(), UnaryOperator.identity(), false, stock);
    }
    return stock;
  }
}
