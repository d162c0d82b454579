package dev.lucenecpi.query;

import java.util.function.Predicate;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** The terms that a query selects: how to list them, and how to tell one. */
interface Selection extends Route {
  /** Returns a test of single terms, for one thread, or null if they can only be listed. */
  @Nullable Predicate<BytesRef> newTest();
}
