package dev.lucenecpi.search;

/**
 * Sorted or sorted-set doc values whose ordinals are those of their field's terms.
 *
 * @lucene.internal
 */
public interface DictionaryValues {
  /** The field that they were written for, whatever name a reader gives them. */
  String field();

  /** Whether each document's values are, besides, exactly the terms that it has in the postings. */
  boolean mirrorsPostings();
}
