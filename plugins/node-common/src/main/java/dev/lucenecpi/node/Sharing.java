package dev.lucenecpi.node;

import static dev.lucenecpi.node.SettingRules.SHARE_DOC_VALUES;

/**
 * The values of {@link SettingRules#SHARE_DOC_VALUES}.
 *
 * @lucene.internal
 */
public enum Sharing {
  NEVER,
  IN_CPI_FAST,
  ALWAYS;

  /** Reads the setting's value, or refuses it. */
  public static Sharing parse(String value) {
    return switch (value) {
      case "false" -> NEVER;
      case "true" -> IN_CPI_FAST;
      case "always" -> ALWAYS;
      default ->
          throw new IllegalArgumentException(
              "["
                  + SHARE_DOC_VALUES
                  + "] must be [always], [true] or [false] but was ["
                  + value
                  + "]");
    };
  }
}
