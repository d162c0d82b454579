package dev.lucenecpi.benchmarks.paper;

import dev.lucenecpi.query.TermDictionary;
import java.io.IOException;
import java.util.List;
import org.apache.lucene.util.BytesRef;

/** A dictionary that Table 3 times. */
sealed interface Method {
  String name();

  /** The timed work. Returns a count. */
  long search(AffixPattern pattern) throws IOException;

  /** What {@link #search} must return, from the plain sorted terms and their sorted reversals. */
  long expected(AffixPattern pattern, List<BytesRef> terms, List<BytesRef> reversals);

  /** As in the paper, this finds the two lists of candidates and is spared intersecting them. */
  record TwoFrontCodings(String name, FrontCoding forward, FrontCoding backward) implements Method {
    @Override
    public long search(AffixPattern pattern) {
      return (long) forward.count(pattern.prefix()) + backward.count(pattern.reversedSuffix());
    }

    @Override
    public long expected(AffixPattern pattern, List<BytesRef> terms, List<BytesRef> reversals) {
      return (long) AffixPattern.withPrefix(terms, pattern.prefix()).size()
          + AffixPattern.withPrefix(reversals, pattern.reversedSuffix()).size();
    }
  }

  record Permuterm(String name, TermDictionary dictionary) implements Method {
    @Override
    public long search(AffixPattern pattern) throws IOException {
      return dictionary.count(pattern.prefix(), pattern.suffix());
    }

    @Override
    public long expected(AffixPattern pattern, List<BytesRef> terms, List<BytesRef> reversals) {
      return pattern.countIn(terms);
    }
  }
}
