package dev.lucenecpi.benchmarks.compare;

/** A form of query, with up to two literals {@code a} and {@code b} to fill in. */
enum Shape {
  SUBSTRING("*a*"),
  SUFFIX("*a"),
  PREFIX_SUFFIX("a*b"),
  TWO_SUBSTRINGS("*a*b*"),
  ONE_UNKNOWN("*a?b*"),
  IGNORING_CASE("*a*"),
  ALTERNATION(".*(a|b).*"),
  PREFIX("a*"),
  FUZZY("a~2");

  private final String template;

  Shape(String template) {
    this.template = template;
  }

  String template() {
    return template;
  }

  /** Whether {@code CpiWildcardQuery} can stand in for the stock query. */
  boolean hasCpiQuery() {
    return isWildcard() || this == IGNORING_CASE;
  }

  /** Whether the stock query is a {@code WildcardQuery}, which the 3-gram index can answer. */
  boolean isWildcard() {
    return switch (this) {
      case SUBSTRING, SUFFIX, PREFIX_SUFFIX, TWO_SUBSTRINGS, ONE_UNKNOWN -> true;
      case IGNORING_CASE, ALTERNATION, PREFIX, FUZZY -> false;
    };
  }
}
