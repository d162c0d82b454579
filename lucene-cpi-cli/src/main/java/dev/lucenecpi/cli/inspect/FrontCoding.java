package dev.lucenecpi.cli.inspect;

import java.util.Arrays;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;

/**
 * Counts the bytes that sorted terms do not share with the term before, and one more for each term.
 * Every format's size and scanning time follow this count more closely than the terms' lengths.
 */
final class FrontCoding {
  private final BytesRefBuilder last = new BytesRefBuilder();
  private long bytes;

  void add(BytesRef term) {
    int shared =
        Arrays.mismatch(
            last.bytes(), 0, last.length(), term.bytes, term.offset, term.offset + term.length);
    bytes += 1 + term.length - Math.max(0, shared);
    last.copyBytes(term);
  }

  long bytes() {
    return bytes;
  }
}
