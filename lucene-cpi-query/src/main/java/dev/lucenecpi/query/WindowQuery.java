package dev.lucenecpi.query;

import dev.lucenecpi.query.window.Windows;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.Accountable;
import org.apache.lucene.util.RamUsageEstimator;
import org.jspecify.annotations.Nullable;

/** The documents with a value in a {@link WildcardField} that matches a pattern. */
final class WindowQuery extends Query implements Accountable {
  private static final int MAX_PATTERNS_SHOWN = 10;

  final String field;
  final Windows windows;
  final ValuePattern pattern;

  WindowQuery(String field, Windows windows, ValuePattern pattern) {
    this.field = field;
    this.windows = windows;
    this.pattern = pattern;
  }

  @Override
  public Weight createWeight(IndexSearcher searcher, ScoreMode mode, float boost) {
    return new WindowWeight(this, searcher, mode, boost);
  }

  /** A match need not lie in any one term, so a visitor is shown none. */
  @Override
  public void visit(QueryVisitor visitor) {
    if (visitor.acceptField(field)) {
      visitor.visitLeaf(this);
    }
  }

  @Override
  public long ramBytesUsed() {
    return RamUsageEstimator.sizeOfCollection(pattern.source().texts())
        + pattern.matcher().ramBytesUsed()
        + RamUsageEstimator.sizeOfCollection(pattern.filters())
        + (pattern.termQuery() == null ? 0 : RamUsageEstimator.sizeOf(pattern.termQuery()));
  }

  @Override
  public String toString(@Nullable String defaultField) {
    List<String> texts = pattern.source().texts();
    int more = texts.size() - MAX_PATTERNS_SHOWN;
    String shown = String.join(" ", more > 0 ? texts.subList(0, MAX_PATTERNS_SHOWN) : texts);
    return (field.equals(defaultField) ? "" : field + ":")
        + (texts.size() == 1 ? shown : "(" + shown + (more > 0 ? " and " + more + " more)" : ")"))
        + pattern.source().options();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof WindowQuery query
        && field.equals(query.field)
        && windows.equals(query.windows)
        && pattern.source().equals(query.pattern.source());
  }

  @Override
  public int hashCode() {
    return Objects.hash(classHash(), field, pattern.source());
  }
}
