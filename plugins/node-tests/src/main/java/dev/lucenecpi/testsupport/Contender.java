package dev.lucenecpi.testsupport;

import java.util.List;

/** One way to index a field on a running host: an index of its own, of one shard and no caches. */
public interface Contender {
  /** The one field of each document. */
  String FIELD = "value";

  String name();

  /** Leaves the index empty, whether or not it was used before. */
  void reset() throws Exception;

  /** Indexes one document for each value, in one request. */
  void add(List<String> values) throws Exception;

  /** Makes all documents durable and searchable. */
  void commit() throws Exception;

  /** Merges the index to one segment, and makes that searchable. */
  void merge() throws Exception;

  /** The size on disk of the segments that are searched. */
  long bytes() throws Exception;

  /** The exact number of hits of a pattern of letters, digits and stars. */
  long count(String pattern) throws Exception;
}
