package dev.lucenecpi.cli.source;

import java.io.IOException;
import org.apache.commons.io.function.IOBiConsumer;

/** Values of any length, each with the label that a search prints for it. */
@FunctionalInterface
public interface ValueStream {
  /** Passes them on in order. */
  void forEachValue(IOBiConsumer<String, String> labelAndValue) throws IOException;
}
