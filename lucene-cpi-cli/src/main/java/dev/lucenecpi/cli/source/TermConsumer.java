package dev.lucenecpi.cli.source;

import java.io.IOException;
import org.apache.lucene.util.BytesRef;

/** Receives terms one at a time. */
@FunctionalInterface
public interface TermConsumer {
  /** Takes a term, whose bytes are valid only during the call. */
  void accept(BytesRef term) throws IOException;
}
