package dev.lucenecpi.benchmarks.selfindex;

import java.io.IOException;
import java.util.function.IntConsumer;
import org.apache.lucene.util.BytesRef;

/**
 * Searches sorted terms and stands in for them. A pattern is never empty, and an occurrence lies
 * within one term. Belongs to one thread.
 */
interface SelfIndex {
  /** The size of all that the three operations read. */
  long bytes();

  /** The number of occurrences, overlapping ones included. */
  int count(BytesRef pattern) throws IOException;

  /** Reports the ordinal of the term of each occurrence, in any order. */
  void locate(BytesRef pattern, IntConsumer ordinals) throws IOException;

  /** Copies a term to the start of {@code dest}. The format keeps lengths outside the index. */
  void extract(int ordinal, int length, byte[] dest) throws IOException;
}
