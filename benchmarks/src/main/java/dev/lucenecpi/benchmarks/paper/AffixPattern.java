package dev.lucenecpi.benchmarks.paper;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;

/** The paper's PrefixSuffix query, {@code prefix*suffix}. */
record AffixPattern(BytesRef prefix, BytesRef suffix, BytesRef reversedSuffix) {

  /** Takes both ends, of {@code length} bytes each, from random terms that are long enough. */
  static List<AffixPattern> draw(List<BytesRef> terms, int length, int count, Random random) {
    List<BytesRef> longEnough = terms.stream().filter(term -> term.length >= 2L * length).toList();
    return longEnough.isEmpty()
        ? List.of()
        : random
            .ints(count, 0, longEnough.size())
            .mapToObj(i -> endsOf(longEnough.get(i), length))
            .toList();
  }

  private static AffixPattern endsOf(BytesRef term, int length) {
    BytesRef prefix = new BytesRef(term.bytes, term.offset, length);
    BytesRef suffix = new BytesRef(term.bytes, term.offset + term.length - length, length);
    return new AffixPattern(
        BytesRef.deepCopyOf(prefix), BytesRef.deepCopyOf(suffix), reversed(suffix));
  }

  static BytesRef reversed(BytesRef term) {
    byte[] bytes = new byte[term.length];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = term.bytes[term.offset + term.length - 1 - i];
    }
    return new BytesRef(bytes);
  }

  /** The plain answer: a scan of the sorted terms that have the prefix. */
  long countIn(List<BytesRef> sortedTerms) {
    return withPrefix(sortedTerms, prefix).stream()
        .filter(term -> term.length >= prefix.length + suffix.length)
        .filter(term -> StringHelper.endsWith(term, suffix))
        .count();
  }

  static List<BytesRef> withPrefix(List<BytesRef> sortedTerms, BytesRef prefix) {
    int found = Collections.binarySearch(sortedTerms, prefix);
    List<BytesRef> rest = sortedTerms.subList(found < 0 ? ~found : found, sortedTerms.size());
    // The comparator never says equal, so the search ends where the prefix does.
    int end =
        ~Collections.binarySearch(
            rest, prefix, (term, key) -> StringHelper.startsWith(term, key) ? -1 : 1);
    return rest.subList(0, end);
  }
}
