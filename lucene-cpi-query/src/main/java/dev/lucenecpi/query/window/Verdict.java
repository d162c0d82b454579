package dev.lucenecpi.query.window;

/**
 * What one window tells of its value.
 *
 * @lucene.internal
 */
public enum Verdict {
  /** The value matches. */
  PROVED,
  /** The value does not match by way of this window. */
  CLEARED,
  /** Only the whole value can tell. */
  UNSURE
}
