package dev.lucenecpi.search;

/**
 * How a pattern is matched in one partition.
 *
 * @lucene.internal
 */
public enum Plan {
  /** The permuterm index shows that nothing matches. */
  SKIP("skip"),
  /** The permuterm index gives the matches themselves. */
  SEARCH("search"),
  /** The permuterm index gives candidates, which are decoded and matched. */
  SEARCH_AND_VERIFY("search+verify"),
  /** The terms are read in order, passing over prefixes that cannot match. */
  SCAN("scan");

  final String label;

  Plan(String label) {
    this.label = label;
  }
}
