package dev.lucenecpi.cli.search;

import dev.lucenecpi.cli.source.BadInputException;
import dev.lucenecpi.query.CpiRewrite;
import dev.lucenecpi.query.CpiWildcardQuery;
import dev.lucenecpi.query.WildcardField;
import dev.lucenecpi.query.WildcardField.Case;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.RegexpQuery;
import org.apache.lucene.search.WildcardQuery;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.automaton.Operations;
import org.apache.lucene.util.automaton.RegExp;
import org.apache.lucene.util.automaton.TooComplexToDeterminizeException;

/** What the user searches for, as our query and as the one that stock Lucene would run. */
final class SearchPattern {
  /** How the user's patterns are read. */
  enum Syntax {
    WILDCARD,
    SUBSTRING,
    REGEXP
  }

  private static final Pattern WILDCARD_OPERATOR = Pattern.compile("[*?\\\\]");

  private final List<String> typed;

  /** Wildcards, or one regexp. */
  private final List<String> texts;

  private final Syntax syntax;
  private final boolean ignoreCase;

  private SearchPattern(List<String> typed, Syntax syntax, boolean ignoreCase) {
    this.typed = typed;
    this.ignoreCase = ignoreCase;
    this.syntax = typed.isEmpty() ? Syntax.WILDCARD : syntax; // No regexp stands for an empty list.
    texts =
        switch (this.syntax) {
          case WILDCARD -> typed;
          case SUBSTRING -> typed.stream().map(SearchPattern::containing).toList();
          case REGEXP -> List.of(union(typed, ignoreCase));
        };
  }

  private static String containing(String substring) {
    return "*" + WILDCARD_OPERATOR.matcher(substring).replaceAll("\\\\$0") + "*";
  }

  /** Throws {@link IllegalArgumentException} if one pattern of a list is bad by itself. */
  static void checkSyntax(String text, Syntax syntax, boolean ignoreCase) {
    String longest = syntax == Syntax.SUBSTRING ? containing(text) : text;
    if (new BytesRef(longest).length > CpiWildcardQuery.MAX_PATTERN_LENGTH) {
      throw new IllegalArgumentException(
          "it is longer than " + CpiWildcardQuery.MAX_PATTERN_LENGTH + " bytes");
    } else if (syntax == Syntax.REGEXP) {
      compile(List.of(text), syntax, ignoreCase);
    }
  }

  /** Checks the patterns now, so that nobody waits for an index only to hear of a typo. */
  static SearchPattern parse(List<String> texts, Syntax syntax, boolean ignoreCase)
      throws BadInputException {
    try {
      return compile(texts, syntax, ignoreCase);
    } catch (IllegalArgumentException e) {
      throw new BadInputException("bad pattern: " + e.getMessage(), e);
    }
  }

  private static SearchPattern compile(List<String> texts, Syntax syntax, boolean ignoreCase) {
    try {
      SearchPattern pattern = new SearchPattern(texts, syntax, ignoreCase);
      pattern.query("");
      return pattern;
    } catch (TooComplexToDeterminizeException | StackOverflowError e) {
      throw new IllegalArgumentException("the regexp is too complex for Lucene; try a wildcard", e);
    }
  }

  /** Each is parsed alone first: joined, the brackets of two bad ones could balance. */
  private static String union(List<String> regexps, boolean ignoreCase) {
    List<String> valid =
        regexps.stream()
            .map(
                text ->
                    ignoreCase
                        ? Case.IGNORE_UNICODE.applyTo(text)
                        : new RegExp(text).getOriginalString())
            .toList();
    return valid.size() == 1 ? valid.get(0) : "(" + String.join(")|(", valid) + ")";
  }

  /** Other patterns that treat case as this one does. */
  SearchPattern with(List<String> others, Syntax readAs) throws BadInputException {
    return parse(others, readAs, ignoreCase);
  }

  Syntax syntax() {
    return syntax;
  }

  List<String> asTyped() {
    return typed;
  }

  boolean isRegexp() {
    return syntax == Syntax.REGEXP;
  }

  MultiTermQuery query(String field) {
    return switch (syntax) {
      case WILDCARD, SUBSTRING ->
          ignoreCase
              ? CpiWildcardQuery.anyOfIgnoringCase(field, texts)
              : CpiWildcardQuery.anyOf(field, texts);
      case REGEXP ->
          new RegexpQuery(
              new Term(field, texts.get(0)),
              RegExp.ALL,
              0,
              name -> null,
              Operations.DEFAULT_DETERMINIZE_WORK_LIMIT,
              CpiRewrite.INSTANCE);
    };
  }

  /** The query for a {@link WildcardField}. */
  Query valueQuery(String field) {
    Case letterCase = ignoreCase ? Case.IGNORE_UNICODE : Case.SENSITIVE;
    return isRegexp()
        ? WildcardField.newRegexpQuery(field, union(typed, false), letterCase)
        : WildcardField.newWildcardQuery(field, texts, letterCase);
  }

  /** Lucene has no query for a list of wildcards, or to ignore case, so ours stands in for it. */
  MultiTermQuery stockQuery(String field) {
    return switch (syntax) {
      case WILDCARD, SUBSTRING ->
          texts.size() == 1 && !ignoreCase
              ? new WildcardQuery(new Term(field, texts.get(0)))
              : query(field);

      case REGEXP -> new RegexpQuery(new Term(field, texts.get(0)));
    };
  }

  /** Whether it can match only itself, which someone used to grep may not have meant. */
  boolean isLiteralWildcard() {
    return syntax == Syntax.WILDCARD
        && texts.size() == 1
        && !WILDCARD_OPERATOR.matcher(texts.get(0)).find();
  }
}
