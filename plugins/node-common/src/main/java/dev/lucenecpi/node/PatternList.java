package dev.lucenecpi.node;

import dev.lucenecpi.codec.Checkpoints;
import dev.lucenecpi.codec.TermTests;
import dev.lucenecpi.query.WildcardField.Case;
import java.lang.ref.SoftReference;
import java.util.List;
import java.util.function.Predicate;
import org.apache.lucene.index.Terms;
import org.apache.lucene.util.Accountable;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.apache.lucene.util.RamUsageEstimator;

/** Patterns as a test of single terms. It is compiled when a segment first needs it. */
final class PatternList implements Accountable {

  private final List<String> patterns;
  private final Case folding;
  private final long bytes;

  /** Soft, since a host's cache may keep the query. Threads that race compile the same. */
  private volatile SoftReference<TermTests> compiled = new SoftReference<>(null);

  /** Takes patterns that each have a character other than a star. */
  PatternList(List<String> patterns, Case folding) {
    this.patterns = patterns;
    this.folding = folding;
    this.bytes = patterns.stream().mapToLong(RamUsageEstimator::sizeOf).sum();
  }

  boolean isLong() {
    return patterns.size() > TermTests.MAX_SHORT_LIST;
  }

  /** Returns a test for one thread. It stops when the search that these terms belong to does. */
  Predicate<BytesRef> newTest(Terms terms) {
    Runnable checkpoint = Checkpoints.behind(terms, () -> {});
    TermTests tests = compiled.get();
    if (tests == null) {
      tests =
          new TermTests(
              patterns.stream().map(this::fold).toList(),
              folding == Case.IGNORE_UNICODE,
              checkpoint);
      compiled = new SoftReference<>(tests);
    }
    Predicate<BytesRef> test = tests.newTest(checkpoint);
    BytesRefBuilder folded = new BytesRefBuilder();
    return folding == Case.IGNORE_ASCII ? term -> test.test(lowerAscii(term, folded)) : test;
  }

  /** The trip through UTF-8 replaces lone surrogates, as Lucene does in terms and queries. */
  private String fold(String pattern) {
    BytesRef text = new BytesRef(pattern);
    return (folding == Case.IGNORE_ASCII ? lowerAscii(text, new BytesRefBuilder()) : text)
        .utf8ToString();
  }

  private static BytesRef lowerAscii(BytesRef text, BytesRefBuilder buffer) {
    buffer.copyBytes(text);
    byte[] bytes = buffer.bytes();
    for (int i = 0; i < text.length; i++) {
      if (bytes[i] >= 'A' && bytes[i] <= 'Z') {
        bytes[i] = (byte) (bytes[i] + 'a' - 'A');
      }
    }
    return buffer.get();
  }

  @Override
  public long ramBytesUsed() {
    return bytes;
  }
}
