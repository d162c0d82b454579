package dev.lucenecpi.benchmarks.compare;

import dev.lucenecpi.query.CpiWildcardQuery;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.FuzzyQuery;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.RegexpQuery;
import org.apache.lucene.search.WildcardQuery;

/**
 * A shape with its literals: one query to time. Queries come as suppliers, so that constructing one
 * is timed and spelling its pattern is not.
 */
record Needle(Shape shape, String a, String b) {

  Needle(Shape shape, String a) {
    this(shape, a, "");
  }

  Supplier<Query> stockQuery() {
    Term term = new Term(Corpus.FIELD, stockText());
    return switch (shape) {
      case ALTERNATION, IGNORING_CASE -> () -> new RegexpQuery(term);
      case PREFIX -> () -> new PrefixQuery(term);
      case FUZZY -> () -> new FuzzyQuery(term);
      default -> () -> new WildcardQuery(term);
    };
  }

  Supplier<Query> cpiQuery() {
    Term term = new Term(Corpus.FIELD, fill(Needle::escapeWildcard));
    return shape == Shape.IGNORING_CASE
        ? () -> CpiWildcardQuery.ignoringCase(term)
        : () -> new CpiWildcardQuery(term);
  }

  /** Matches without an index. A case-insensitive needle takes folded terms. */
  boolean matches(String term) {
    return switch (shape) {
      case SUBSTRING, IGNORING_CASE -> term.contains(a);
      case SUFFIX -> term.endsWith(a);
      case PREFIX -> term.startsWith(a);
      case PREFIX_SUFFIX ->
          term.length() >= a.length() + b.length() && term.startsWith(a) && term.endsWith(b);
      case TWO_SUBSTRINGS -> {
        int at = term.indexOf(a);
        yield at >= 0 && term.indexOf(b, at + a.length()) >= 0;
      }
      case ONE_UNKNOWN -> matchesAroundOneUnknown(term);
      case ALTERNATION -> term.contains(a) || term.contains(b);
      case FUZZY -> throw new UnsupportedOperationException("fuzzy needles have no band");
    };
  }

  private boolean matchesAroundOneUnknown(String term) {
    for (int at = term.indexOf(a); at >= 0; at = term.indexOf(a, at + 1)) {
      int unknown = at + a.length();
      if (unknown < term.length() && term.startsWith(b, term.offsetByCodePoints(unknown, 1))) {
        return true;
      }
    }
    return false;
  }

  private String stockText() {
    return switch (shape) {
      case ALTERNATION -> fill(literal -> regexp(literal, false));
      case IGNORING_CASE -> ".*" + regexp(a, true) + ".*";
      case PREFIX, FUZZY -> a;
      default -> fill(Needle::escapeWildcard);
    };
  }

  private String fill(UnaryOperator<String> escape) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < shape.template().length(); i++) {
      char symbol = shape.template().charAt(i);
      switch (symbol) {
        case 'a' -> text.append(escape.apply(a));
        case 'b' -> text.append(escape.apply(b));
        default -> text.append(symbol);
      }
    }
    return text.toString();
  }

  private static String escapeWildcard(String literal) {
    return literal.replaceAll("[*?\\\\]", "\\\\$0");
  }

  /** Case variants are spelled out, as Lucene's own flag for them differs between its lines. */
  private static String regexp(String literal, boolean anyCase) {
    return literal
        .codePoints()
        .mapToObj(
            codePoint -> {
              String escaped =
                  (Character.isLetterOrDigit(codePoint) ? "" : "\\")
                      + Character.toString(codePoint);
              String others = anyCase ? CaseVariants.othersOf(codePoint) : "";
              return others.isEmpty() ? escaped : "[" + escaped + others + "]";
            })
        .collect(Collectors.joining());
  }

  @Override
  public String toString() {
    return shape == Shape.ALTERNATION ? stockText() : fill(Needle::escapeWildcard);
  }
}
