package dev.lucenecpi.solr;

import dev.lucenecpi.query.WildcardField;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.RegexpQuery;
import org.apache.lucene.search.WildcardQuery;
import org.apache.lucene.util.IOSupplier;

/**
 * Turns the pattern queries that Solr's parsers build into those of a {@link WildcardField}. The
 * rewrite method is all that a field type may choose about them.
 */
final class WindowRewrite extends BaseRewrite {
  static final WindowRewrite INSTANCE = new WindowRewrite();

  private WindowRewrite() {}

  @Override
  Query rewrite(MultiTermQuery query, IOSupplier<Query> byOrdinals) {
    return new LimitedQuery(overWholeValues(query));
  }

  private static Query overWholeValues(MultiTermQuery query) {
    String field = query.getField();
    if (query instanceof WildcardQuery wildcard) {
      return WildcardField.newWildcardQuery(field, wildcard.getTerm().text());
    } else if (query instanceof PrefixQuery prefix) {
      return WildcardField.newPrefixQuery(field, prefix.getPrefix().text());
    } else if (query instanceof RegexpQuery regexp) {
      return WildcardField.newRegexpQuery(field, regexp.getRegexp().text());
    }
    throw CpiWildcardField.cannot("run a " + query.getClass().getSimpleName(), field);
  }
}
