package dev.lucenecpi.cli.source;

import java.io.IOException;

/** Distinct terms in order, which may be more than fit the heap. */
@FunctionalInterface
public interface TermStream {
  /** Passes them on, showing progress as {@code task}. */
  void forEachTerm(String task, TermConsumer consumer) throws IOException;
}
