package dev.lucenecpi.testsupport;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** A kind of measured query, by the share of the lines that it matches. */
enum Workload {
  RARE("Rare `*x*`", 8, 0, 0.0001),
  MID("Mid `*x*`", 5, 0.003, 0.03),
  DENSE("Dense `*x*`", 3, 0.2, 1),
  /** The one kind that a reversed-wildcard filter can help. */
  RARE_SUFFIX("Rare `*x`", 8, 0, 0.0001);

  private static final int PATTERNS = 5;
  private static final int MAX_DRAWS = 20_000;

  /** Most draws are rejected on this many lines, without reading the rest. */
  private static final int PROBED_LINES = 20_000;

  final String label;
  private final int length;
  private final double leastShare;
  private final double mostShare;

  Workload(String label, int length, double leastShare, double mostShare) {
    this.label = label;
    this.length = length;
    this.leastShare = leastShare;
    this.mostShare = mostShare;
  }

  /** Cuts patterns out of shuffled lines, and maps each to the number of lines that it matches. */
  Map<String, Long> draw(List<String> lines, Random random) {
    List<String> probed = lines.subList(0, Math.min(lines.size(), PROBED_LINES));
    Map<String, Long> patterns = new LinkedHashMap<>();
    for (int draws = 0; draws < MAX_DRAWS && patterns.size() < PATTERNS; draws++) {
      String piece = cut(lines.get(random.nextInt(lines.size())), random);
      if (piece.matches("[A-Za-z0-9]+") && fits(matches(piece, probed), probed.size())) {
        long matches = matches(piece, lines);
        if (fits(matches, lines.size())) {
          patterns.put("*" + piece + (this == RARE_SUFFIX ? "" : "*"), matches);
        }
      }
    }
    if (patterns.isEmpty()) {
      throw new IllegalArgumentException("The lines hold no pattern for the row " + label);
    }
    return patterns;
  }

  /** Empty if the line is too short. */
  private String cut(String line, Random random) {
    int last = line.length() - length;
    if (last < 0) {
      return "";
    }
    int start = this == RARE_SUFFIX ? last : random.nextInt(last + 1);
    return line.substring(start, start + length);
  }

  private long matches(String piece, List<String> lines) {
    return lines.stream()
        .filter(line -> this == RARE_SUFFIX ? line.endsWith(piece) : line.contains(piece))
        .count();
  }

  private boolean fits(long matches, int lines) {
    return matches >= leastShare * lines && matches <= Math.max(1, mostShare * lines);
  }
}
