package dev.lucenecpi.cli.search;

import dev.lucenecpi.cli.search.SearchPattern.Syntax;
import dev.lucenecpi.cli.source.BadInputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Finds patterns that are valid but not what was meant, and asks the terms before it says so. */
record Slips(SearchPattern pattern, Finder finder) {
  /** Tries a guess. */
  @FunctionalInterface
  interface Finder {
    boolean findsAny(SearchPattern guess) throws IOException;
  }

  /** Each suspect costs a search, and a list may be long. */
  private static final int SUSPECTS = 3;

  private static final Predicate<String> ANCHORED =
      Pattern.compile("(?s)\\^.*|.*(?<!\\\\)\\$").asMatchPredicate();

  /** A backslash that is not itself escaped, before a letter or digit. */
  private static final Predicate<String> ESCAPES_PLAIN_CHARACTER =
      Pattern.compile("(?<!\\\\)(?:\\\\\\\\)*+\\\\[\\p{L}\\p{N}]").asPredicate();

  /** A star with nothing before it to repeat. */
  private static final Predicate<String> LIKE_A_WILDCARD = Pattern.compile("^\\*").asPredicate();

  /** Not a dot and a star after a name, as in {@code notes.*}, which is a usual wildcard. */
  private static final Predicate<String> LIKE_A_REGEXP =
      Pattern.compile("^\\.[*+]|\\[.+]|\\|").asPredicate();

  /** Prints at most one line for each kind of slip. */
  void printHints(boolean anyMatched, PrintWriter err) throws IOException {
    if (pattern.syntax() != Syntax.SUBSTRING) {
      hints(anyMatched).forEach(hint -> err.println("cpi: hint: " + hint));
    }
  }

  private List<String> hints(boolean anyMatched) throws IOException {
    List<String> hints = new ArrayList<>();
    for (String text : suspects(text -> pattern.isRegexp() && ANCHORED.test(text))) {
      if (!anyMatched || !matches(text)) {
        hints.add(
            "a regexp matches the whole term and has no anchors, so leave ^ and $ out of "
                + quoted(text));
        break;
      }
    }
    for (String text : suspects(text -> anyMatched ? escapesInVain(text) : text.contains("\\"))) {
      String doubled = text.replace("\\", "\\\\");
      if ((!anyMatched && escapesInVain(text)) || matches(doubled)) {
        hints.add(
            "a backslash escapes the next character; to match one, double it: " + quoted(doubled));
        break;
      }
    }
    if (!anyMatched) {
      hintAtOtherSyntax(hints);
    }
    if (!anyMatched && hints.isEmpty() && matchesAsSubstrings()) {
      hints.add("a pattern matches a whole term; to find these as plain text inside terms, add -F");
    }
    return hints;
  }

  private void hintAtOtherSyntax(List<String> hints) throws IOException {
    boolean regexp = pattern.isRegexp();
    for (String text : suspects(regexp ? LIKE_A_WILDCARD : LIKE_A_REGEXP)) {
      if (matches(List.of(text), regexp ? Syntax.WILDCARD : Syntax.REGEXP)) {
        hints.add(
            quoted(text)
                + (regexp
                    ? " matches as a wildcard; for that, leave out --regexp"
                    : " matches as a regexp; for that, add --regexp"));
        return;
      }
    }
  }

  /** The summary already advises on one plain word. */
  private boolean matchesAsSubstrings() throws IOException {
    List<String> starless =
        pattern.asTyped().stream().filter(text -> !text.isEmpty() && !text.contains("*")).toList();
    return !pattern.isRegexp()
        && !pattern.isLiteralWildcard()
        && !starless.isEmpty()
        && matches(starless, Syntax.SUBSTRING);
  }

  /** In a regexp, such an escape names a class. */
  private boolean escapesInVain(String text) {
    return !pattern.isRegexp() && ESCAPES_PLAIN_CHARACTER.test(text);
  }

  private List<String> suspects(Predicate<String> test) {
    return pattern.asTyped().stream().filter(test).limit(SUSPECTS).toList();
  }

  private boolean matches(String text) throws IOException {
    return matches(List.of(text), pattern.syntax());
  }

  private boolean matches(List<String> texts, Syntax syntax) throws IOException {
    try {
      return finder.findsAny(pattern.with(texts, syntax));
    } catch (BadInputException e) {
      return false; // Only our guess is bad.
    }
  }

  private static String quoted(String text) {
    return "'" + text.replaceAll("\\R", " ") + "'";
  }
}
