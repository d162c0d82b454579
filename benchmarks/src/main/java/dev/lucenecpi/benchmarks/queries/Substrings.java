package dev.lucenecpi.benchmarks.queries;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import org.apache.lucene.util.BytesRef;

/** Draws substrings from terms, and tells without an index which terms hold them. */
final class Substrings {
  /** A rare substring is in no more than this share of the terms, or in one. */
  private static final double RARE_SHARE = 1e-4;

  /** Draws for each substring wanted: most come from what many terms share. */
  private static final int DRAWS = 8;

  private final List<String> texts = new ArrayList<>();
  private final Random random;

  Substrings(List<BytesRef> terms, long seed) {
    random = new Random(seed);
    for (BytesRef term : terms) {
      String text = new String(term.bytes, term.offset, term.length, StandardCharsets.UTF_8);
      if (new BytesRef(text).equals(term)) { // A wildcard matches no other.
        texts.add(text);
      }
    }
  }

  /** Up to {@code count} distinct ones, in which no character is syntax. */
  List<String> any(int count, int length) {
    Set<String> seen = new HashSet<>();
    List<String> drawn = new ArrayList<>();
    for (int tries = 0;
        drawn.size() < count && tries < DRAWS * count && !texts.isEmpty();
        tries++) {
      String text = texts.get(random.nextInt(texts.size()));
      int from = random.nextInt(Math.max(1, text.length() - length + 1));
      String part = text.substring(from, Math.min(text.length(), from + length));
      if (part.length() == length && part.chars().allMatch(Substrings::isPlain) && seen.add(part)) {
        drawn.add(part);
      }
    }
    return drawn;
  }

  private static boolean isPlain(int c) {
    return "*?\\\"".indexOf(c) < 0 && !Character.isSurrogate((char) c);
  }

  /** As {@link #any}, but only rare ones. */
  List<String> rare(int count, int length) {
    Map<String, Integer> uses = new LinkedHashMap<>();
    any(DRAWS * count, length).forEach(part -> uses.put(part, 0));
    forEachPart(length, (part, term) -> uses.computeIfPresent(part, (key, seen) -> seen + 1));
    uses.values().removeIf(seen -> seen > Math.max(1, RARE_SHARE * texts.size()));
    return uses.keySet().stream().limit(count).toList();
  }

  /** The number of terms that hold any of some substrings of one length. */
  int termsWithAny(Collection<String> parts, int length) {
    Set<String> wanted = new HashSet<>(parts);
    BitSet found = new BitSet();
    forEachPart(length, (part, term) -> found.set(term, found.get(term) || wanted.contains(part)));
    return found.cardinality();
  }

  private void forEachPart(int length, ObjIntConsumer<String> consumer) {
    for (int term = 0; term < texts.size(); term++) {
      String text = texts.get(term);
      for (int from = 0; from + length <= text.length(); from++) {
        consumer.accept(text.substring(from, from + length), term);
      }
    }
  }

  static List<String> contained(List<String> parts) {
    return parts.stream().map(part -> "*" + part + "*").toList();
  }
}
