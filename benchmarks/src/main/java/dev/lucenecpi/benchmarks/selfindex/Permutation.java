package dev.lucenecpi.benchmarks.selfindex;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * A permutation and its inverse (Munro, Raman, Raman and Rao, 2003). The inverse of a value is just
 * before it on its cycle. Every so many steps a cycle has a shortcut back to the one before, so the
 * way round is short.
 */
final class Permutation {
  private final PackedArray values;
  private final PackedArray shortcuts;

  /** Null if every index has a shortcut, which then leads straight to its inverse. */
  private final @Nullable RankedBits hasShortcut;

  Permutation(int[] values, int spacing, MappedFiles files) throws IOException {
    int[] targets = shortcutTargets(values, spacing);
    FixedBitSet marks = new FixedBitSet(values.length);
    IntStream.range(0, values.length).filter(i -> targets[i] >= 0).forEach(marks::set);
    this.values = new PackedArray(values, files);
    this.shortcuts = new PackedArray(Arrays.stream(targets).filter(t -> t >= 0).toArray(), files);
    this.hasShortcut = spacing == 1 ? null : new RankedBits(marks, files);
  }

  /** Where the shortcut of each index leads, or -1. */
  private static int[] shortcutTargets(int[] values, int spacing) {
    int[] targets = new int[values.length];
    Arrays.fill(targets, -1);
    FixedBitSet seen = new FixedBitSet(values.length);
    for (int start = 0; start < values.length; start++) {
      int previous = start;
      for (int at = start, steps = 1; !seen.getAndSet(at); steps++) {
        at = values[at];
        if (steps % spacing == 0 || at == start) {
          targets[at] = previous;
          previous = at;
        }
      }
    }
    return targets;
  }

  int get(int index) throws IOException {
    return values.get(index);
  }

  int inverse(int value) throws IOException {
    if (hasShortcut == null) {
      return shortcuts.get(value);
    }
    int at = value;
    while (!hasShortcut.get(at)) {
      at = values.get(at);
    }
    at = shortcuts.get(hasShortcut.rank(at));
    for (int next = values.get(at); next != value; next = values.get(at)) {
      at = next;
    }
    return at;
  }

  long bytes() {
    return values.bytes() + shortcuts.bytes() + (hasShortcut == null ? 0 : hasShortcut.bytes());
  }
}
