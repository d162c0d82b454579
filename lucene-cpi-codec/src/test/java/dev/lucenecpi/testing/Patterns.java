package dev.lucenecpi.testing;

import static com.carrotsearch.randomizedtesting.generators.RandomPicks.randomFrom;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.apache.lucene.tests.util.LuceneTestCase.random;

import java.util.List;
import java.util.function.IntFunction;
import org.apache.lucene.util.BytesRef;

/** Random patterns cut from a dictionary's own terms, so that many of them match. */
public final class Patterns {
  private static final int MAX_PIECE = 8;

  private Patterns() {}

  public static String wildcard(List<BytesRef> terms) {
    String term = text(terms);
    IntFunction<String> literal =
        c -> ("*?\\".indexOf(c) >= 0 || oneIn(30) ? "\\" : "") + Character.toString(c);
    IntFunction<String> blurred = c -> oneIn(4) ? "?" : literal.apply(c);
    IntFunction<String> style = oneIn(3) ? blurred : literal;
    String head = spell(head(term), style);
    String middle = spell(middle(term), style);
    String tail = spell(tail(term), style);
    return switch (random().nextInt(11)) {
      case 0 -> head + "*";
      case 1 -> "*" + tail;
      case 2 -> head + "*" + tail;
      case 3 -> head + "*" + middle + "*" + tail;
      case 4 -> "*" + middle + "*" + spell(middle(term), style) + "*";
      case 5 -> "*" + middle + "*" + tail;
      case 6 -> head + "*" + middle + "*";
      case 7 -> term.length() > 40 ? head : spell(term, style);
      case 8 -> Dictionaries.text(random(), "**??", 3) + middle + (oneIn(2) ? "?*" : "*?");
      default -> "*" + middle + "*";
    };
  }

  public static String regexp(List<BytesRef> terms) {
    String term = text(terms);
    IntFunction<String> literal =
        c -> (c < 128 && !Character.isLetterOrDigit(c) ? "\\" : "") + Character.toString(c);
    IntFunction<String> blurred =
        c ->
            switch (random().nextInt(12)) {
              case 0 -> ".";
              case 1 -> "[" + literal.apply(c) + "a-c]";
              case 2 -> "[^a]";
              case 3 -> literal.apply(c) + randomFrom(random(), List.of("?", "+", "*", "{1,2}"));
              default -> literal.apply(c);
            };
    IntFunction<String> style = oneIn(2) ? blurred : literal;
    String head = "(" + spell(head(term), style) + ")";
    String middle = "(" + spell(middle(term), style) + ")";
    String tail = "(" + spell(tail(term), style) + ")";
    String other = "(" + spell(middle(text(terms)), style) + ")";
    return switch (random().nextInt(9)) {
      case 0 -> ".*" + tail;
      case 1 -> head + ".*" + tail;
      case 2 -> ".*(" + middle + "|" + other + ").*";
      case 3 -> head + ".*|.*" + tail;
      case 4 -> ".*" + middle + ".*" + other + "?";
      case 5 -> "[a-z]*" + middle + "[^0-9]+";
      case 6 -> "(.*" + middle + ".*)&(.*" + tail + ")";
      case 7 -> head + "?.{0,3}" + middle + ".*";
      default -> ".*" + middle + ".*";
    };
  }

  /** One of the terms as text; bytes that are not UTF-8 become U+FFFD. */
  public static String text(List<BytesRef> terms) {
    BytesRef term = randomFrom(random(), terms);
    return new String(term.bytes, term.offset, term.length, UTF_8);
  }

  public static String head(String term) {
    return cut(term, 0, pieceLength(term));
  }

  public static String tail(String term) {
    int length = pieceLength(term);
    return cut(term, codePoints(term) - length, length);
  }

  public static String middle(String term) {
    int length = pieceLength(term);
    return cut(term, random().nextInt(codePoints(term) - length + 1), length);
  }

  private static int pieceLength(String term) {
    return Math.min(codePoints(term), oneIn(30) ? 0 : 1 + random().nextInt(MAX_PIECE));
  }

  private static String cut(String term, int from, int length) {
    int start = term.offsetByCodePoints(0, from);
    return term.substring(start, term.offsetByCodePoints(start, length));
  }

  private static int codePoints(String term) {
    return term.codePointCount(0, term.length());
  }

  private static String spell(String piece, IntFunction<String> style) {
    return piece.codePoints().mapToObj(style).collect(joining());
  }

  private static boolean oneIn(int odds) {
    return random().nextInt(odds) == 0;
  }
}
