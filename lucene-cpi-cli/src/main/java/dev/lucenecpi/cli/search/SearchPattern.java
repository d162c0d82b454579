package dev.lucenecpi.cli.search;

import dev.lucenecpi.cli.source.BadInputException;
import dev.lucenecpi.query.CpiRewrite;
import dev.lucenecpi.query.CpiWildcardQuery;
import dev.lucenecpi.query.WildcardField;
import dev.lucenecpi.query.WildcardField.Case;
import java.util.List;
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
  private enum Syntax {
    WILDCARD,
    CASELESS_WILDCARD,
    REGEXP
  }

  private final List<String> typed;

  /** Wildcards, or one regexp. */
  private final List<String> texts;

  private final Syntax syntax;
  private final boolean ignoreCase;

  private SearchPattern(List<String> typed, boolean regexp, boolean ignoreCase) {
    this.typed = typed;
    this.ignoreCase = ignoreCase;
    if (regexp && !typed.isEmpty()) {
      texts = List.of(union(typed, ignoreCase));
      syntax = Syntax.REGEXP;
    } else {
      texts = typed;
      syntax = ignoreCase ? Syntax.CASELESS_WILDCARD : Syntax.WILDCARD;
    }
  }

  /** Throws {@link IllegalArgumentException} if one pattern of a list is bad by itself. */
  static void checkSyntax(String text, boolean regexp) {
    if (new BytesRef(text).length > CpiWildcardQuery.MAX_PATTERN_LENGTH) {
      throw new IllegalArgumentException(
          "it is longer than " + CpiWildcardQuery.MAX_PATTERN_LENGTH + " bytes");
    } else if (regexp) {
      var unused = new RegExp(text);
    }
  }

  /** Checks the patterns now, so that nobody waits for an index only to hear of a typo. */
  static SearchPattern parse(List<String> texts, boolean regexp, boolean ignoreCase)
      throws BadInputException {
    try {
      SearchPattern pattern = new SearchPattern(texts, regexp, ignoreCase);
      pattern.query("");
      return pattern;
    } catch (TooComplexToDeterminizeException | StackOverflowError e) {
      throw new BadInputException("the regexp is too complex for Lucene; try a wildcard", e);
    } catch (IllegalArgumentException e) {
      throw new BadInputException("bad pattern: " + e.getMessage(), e);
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

  /** Another pattern that treats case as this one does. */
  SearchPattern withText(String text, boolean regexp) throws BadInputException {
    return parse(List.of(text), regexp, ignoreCase);
  }

  List<String> asTyped() {
    return typed;
  }

  boolean isRegexp() {
    return syntax == Syntax.REGEXP;
  }

  MultiTermQuery query(String field) {
    return switch (syntax) {
      case WILDCARD -> CpiWildcardQuery.anyOf(field, texts);
      case CASELESS_WILDCARD -> CpiWildcardQuery.anyOfIgnoringCase(field, texts);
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
      case WILDCARD ->
          texts.size() == 1 ? new WildcardQuery(new Term(field, texts.get(0))) : query(field);
      case CASELESS_WILDCARD -> query(field);
      case REGEXP -> new RegexpQuery(new Term(field, texts.get(0)));
    };
  }

  /** Whether it can match only itself, which someone used to grep may not have meant. */
  boolean isLiteralWildcard() {
    return syntax != Syntax.REGEXP
        && !texts.isEmpty()
        && texts.stream().allMatch(text -> text.matches("[^*?\\\\]+"));
  }
}
