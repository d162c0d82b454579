package dev.lucenecpi.cli.search;

import dev.lucenecpi.cli.source.BadInputException;
import dev.lucenecpi.query.CpiRewrite;
import dev.lucenecpi.query.CpiWildcardQuery;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.RegexpQuery;
import org.apache.lucene.search.WildcardQuery;
import org.apache.lucene.util.automaton.Operations;
import org.apache.lucene.util.automaton.RegExp;
import org.apache.lucene.util.automaton.TooComplexToDeterminizeException;

/** What the user searches for, as our query and as the one that stock Lucene would run. */
final class SearchPattern {
  private enum Syntax {
    WILDCARD,
    CASELESS_WILDCARD,
    REGEXP
  }

  private final String text;
  private final Syntax syntax;

  private SearchPattern(String text, Syntax syntax) {
    this.text = text;
    this.syntax = syntax;
  }

  /** Checks the pattern now, so that nobody waits for an index only to hear of a typo. */
  static SearchPattern parse(String text, boolean regexp, boolean ignoreCase)
      throws BadInputException {
    try {
      SearchPattern pattern =
          regexp
              ? new SearchPattern(ignoreCase ? CaselessRegexp.of(text) : text, Syntax.REGEXP)
              : new SearchPattern(text, ignoreCase ? Syntax.CASELESS_WILDCARD : Syntax.WILDCARD);
      pattern.query("");
      return pattern;
    } catch (TooComplexToDeterminizeException | StackOverflowError e) {
      throw new BadInputException("the regexp is too complex for Lucene; try a wildcard", e);
    } catch (IllegalArgumentException e) {
      throw new BadInputException("bad pattern: " + e.getMessage(), e);
    }
  }

  MultiTermQuery query(String field) {
    Term term = new Term(field, text);
    return switch (syntax) {
      case WILDCARD -> new CpiWildcardQuery(term);
      case CASELESS_WILDCARD -> CpiWildcardQuery.ignoringCase(term);
      case REGEXP ->
          new RegexpQuery(
              term,
              RegExp.ALL,
              0,
              name -> null,
              Operations.DEFAULT_DETERMINIZE_WORK_LIMIT,
              CpiRewrite.INSTANCE);
    };
  }

  /** Lucene has no wildcard that ignores case, so ours stands in for it. */
  MultiTermQuery stockQuery(String field) {
    return switch (syntax) {
      case WILDCARD -> new WildcardQuery(new Term(field, text));
      case CASELESS_WILDCARD -> query(field);
      case REGEXP -> new RegexpQuery(new Term(field, text));
    };
  }

  /** Whether it can match only itself, which someone used to grep may not have meant. */
  boolean isLiteralWildcard() {
    return syntax != Syntax.REGEXP && text.matches("[^*?\\\\]+");
  }
}
