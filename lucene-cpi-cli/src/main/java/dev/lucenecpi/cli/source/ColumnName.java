package dev.lucenecpi.cli.source;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The value of {@code --column}, and the names in a file that it may stand for. */
final class ColumnName {
  /** How many names a message lists. */
  static final int LISTED = 50;

  private static final Pattern GAP = Pattern.compile("(?<=[^\\s_])[\\s_-]+(?=[^\\s_])");

  private final String given;
  private final String loose;

  ColumnName(String given) {
    this.given = given;
    this.loose = loosen(given);
  }

  boolean is(String name) {
    return name.equals(given);
  }

  /** Whether a name is this one, but for case and for how its words are set apart. */
  boolean resembles(String name) {
    return loosen(name).equals(loose);
  }

  private static String loosen(String name) {
    String plain = Normalizer.normalize(name, Normalizer.Form.NFKC).strip();
    return GAP.matcher(plain).replaceAll("").toUpperCase(Locale.ROOT);
  }

  /** An error for a file that lacks it; {@code kind} is "column" or "key". */
  BadInputException notAmong(Collection<String> names, String kind, Lines file) {
    String others = names.isEmpty() ? "" : "; the " + kind + "s are " + list(names);
    return new BadInputException(file.name() + ": there is no " + kind + " " + this + others);
  }

  static String list(Collection<String> names) {
    List<String> shown = names.stream().filter(name -> !name.isBlank()).toList();
    return shown.stream()
        .limit(LISTED)
        .map(name -> "'" + name.strip().replaceAll("\\R", " ") + "'")
        .collect(joining(", ", "", shown.size() > LISTED ? " and more" : ""));
  }

  @Override
  public String toString() {
    return "'" + given + "'";
  }
}
