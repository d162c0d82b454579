package dev.lucenecpi.benchmarks.selfindex;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.util.BytesRef;

/** Cuts patterns from random terms, of which at least one must not be empty. */
final class Patterns {
  /** The length of the paper's patterns for counting. */
  private static final int MAX_LENGTH = 20;

  /** Few substrings are as frequent as wanted, so this many are tried for each that is kept. */
  private static final int TRIES = 8;

  /** A pattern and the number of terms that hold it. */
  record Frequent(BytesRef pattern, int holders) {}

  private final List<BytesRef> sources;
  private final int terms;
  private final NaiveSearch oracle;
  private final Random random;

  Patterns(List<BytesRef> terms, NaiveSearch oracle, Random random) {
    this.sources = terms.stream().filter(term -> term.length > 0).toList();
    this.terms = terms.size();
    this.oracle = oracle;
    this.random = random;
  }

  /** Twenty bytes of a term, or all of a shorter one. */
  BytesRef longPattern() {
    BytesRef term = source();
    int length = Math.min(MAX_LENGTH, term.length);
    return cut(term, random.nextInt(term.length - length + 1), length);
  }

  /** Distinct patterns that are each in as near to 1% of the terms as could be found. */
  List<Frequent> midFrequency(int count) {
    double wanted = Math.max(1, terms / 100.0);
    Comparator<Frequent> byMiss =
        Comparator.comparingDouble(each -> Math.abs(Math.log(each.holders() / wanted)));
    return Stream.generate(() -> growing(wanted).min(byMiss).orElseThrow())
        .limit((long) TRIES * count)
        .distinct()
        .sorted(byMiss)
        .limit(count)
        .toList();
  }

  /** Ever longer patterns from one random place, until one is rare enough. */
  private Stream<Frequent> growing(double wanted) {
    BytesRef term = source();
    int start = random.nextInt(term.length);
    Stream.Builder<Frequent> patterns = Stream.builder();
    IntStream candidates = IntStream.range(0, terms);
    for (int length = 1; length <= Math.min(MAX_LENGTH, term.length - start); length++) {
      BytesRef pattern = cut(term, start, length);
      int[] holders = oracle.holders(pattern, candidates);
      patterns.add(new Frequent(pattern, holders.length));
      if (holders.length <= wanted) {
        break;
      }
      candidates = IntStream.of(holders);
    }
    return patterns.build();
  }

  private BytesRef source() {
    return sources.get(random.nextInt(sources.size()));
  }

  private static BytesRef cut(BytesRef term, int start, int length) {
    return BytesRef.deepCopyOf(new BytesRef(term.bytes, term.offset + start, length));
  }
}
