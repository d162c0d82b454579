package dev.lucenecpi.testsupport;

import java.util.List;

/** Reads the lines that the codec logs as it plans a query. */
public final class Plans {
  public static final String LOGGER = "dev.lucenecpi.plan";

  private Plans() {}

  /** Whether a line says that the field's dictionary planned a query, in whatever way. */
  public static boolean planned(String field, List<String> lines) {
    return lines.stream().anyMatch(line -> line.contains("field=" + field + " "));
  }

  /** Whether a line says that the field's permuterm index was searched, rather than scanned. */
  public static boolean searched(String field, List<String> lines) {
    return planned(field, lines.stream().filter(line -> line.contains("plan=search")).toList());
  }
}
