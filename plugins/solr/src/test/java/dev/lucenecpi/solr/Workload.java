package dev.lucenecpi.solr;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.solr.client.solrj.util.ClientUtils;

/** A kind of benchmark query, by the share of the lines that it matches. */
enum Workload {
  RARE(0, 0.0001),
  MID(0.005, 0.02),
  DENSE(0.2, 0.9),
  /** The one kind that a reversed-wildcard filter can help. */
  RARE_SUFFIX(0, 0.0001);

  private static final int PATTERNS = 7;
  private static final int MAX_DRAWS = 100_000;
  private static final int PROBED_LINES = 30_000;
  private static final int MIN_LENGTH = 2;
  private static final int MAX_LENGTH = 12;

  private final double leastShare;
  private final double mostShare;

  Workload(double leastShare, double mostShare) {
    this.leastShare = leastShare;
    this.mostShare = mostShare;
  }

  /** Cuts patterns, in Solr's syntax, out of shuffled lines. The first lines judge the share. */
  List<String> draw(List<String> lines, Random random) {
    List<String> probed = lines.subList(0, Math.min(lines.size(), PROBED_LINES));
    boolean suffix = this == RARE_SUFFIX;
    List<String> patterns = new ArrayList<>();
    Set<String> usedPairs = new HashSet<>();
    for (int draws = 0; patterns.size() < PATTERNS; draws++) {
      if (draws == MAX_DRAWS) {
        throw new IllegalArgumentException("The lines hold too few " + this + " patterns");
      }
      int[] line = lines.get(random.nextInt(lines.size())).codePoints().toArray();
      int length = Math.min(line.length, random.nextInt(MIN_LENGTH, MAX_LENGTH + 1));
      int last = line.length - length;
      String piece = new String(line, suffix ? last : random.nextInt(last + 1), length);
      if (!Collections.disjoint(usedPairs, pairs(piece))) {
        continue; // or most dense patterns would be cut from one common prefix
      }
      long matches =
          probed.stream().filter(l -> suffix ? l.endsWith(piece) : l.contains(piece)).count();
      if (matches >= leastShare * probed.size() && matches <= mostShare * probed.size()) {
        usedPairs.addAll(pairs(piece));
        patterns.add("*" + ClientUtils.escapeQueryChars(piece) + (suffix ? "" : "*"));
      }
    }
    return patterns;
  }

  private static List<String> pairs(String piece) {
    return IntStream.range(1, piece.length()).mapToObj(i -> piece.substring(i - 1, i + 1)).toList();
  }
}
