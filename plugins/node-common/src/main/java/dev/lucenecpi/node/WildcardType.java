package dev.lucenecpi.node;

import dev.lucenecpi.query.WildcardField;
import dev.lucenecpi.query.WildcardField.Case;
import java.util.regex.Pattern;

/**
 * The mapping type {@code cpi_wildcard}, which is a {@link WildcardField}.
 *
 * @lucene.internal
 */
public final class WildcardType {
  public static final String NAME = "cpi_wildcard";

  private static final Pattern DECLARATION = Pattern.compile("\"type\"\\s*:\\s*\"" + NAME + "\"");

  private WildcardType() {}

  /** The case for the hosts' {@code case_insensitive}. */
  public static Case caseOf(boolean insensitive) {
    return insensitive ? Case.IGNORE_ASCII : Case.SENSITIVE;
  }

  /** How the {@code cpi} query runs on such a field. */
  public static SearchedField searched(String field) {
    return (patterns, folding) -> WildcardField.newWildcardQuery(field, patterns, folding);
  }

  /** Whether a mapping, as JSON, has the type in a field or a dynamic template. */
  static boolean isIn(String mapping) {
    return DECLARATION.matcher(mapping).find();
  }
}
