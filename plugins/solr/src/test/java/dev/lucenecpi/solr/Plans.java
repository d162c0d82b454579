package dev.lucenecpi.solr;

import java.util.List;

/** Reads the lines that the codec logs as it plans a query. */
final class Plans {

  static final String LOGGER = "dev.lucenecpi.plan";

  private Plans() {}

  /** Whether the line says that the field's permuterm index was searched, rather than scanned. */
  static boolean searches(String line, String field) {
    return List.of(line.split("[^\\w=]+")).containsAll(List.of("field=" + field, "search"));
  }
}
