package dev.lucenecpi.node;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Adds up the shards' replies, which are plain maps so that either host can send and print them.
 * Numbers are summed, maps are added key by key, and lists are united.
 *
 * @lucene.internal
 */
public final class Tally {
  private final Map<String, Object> indices = new TreeMap<>();
  private final Map<String, Integer> copies = new TreeMap<>();

  /** Adds what one copy of a shard has replied. */
  public void add(String index, Map<?, ?> reply) {
    indices.put(index, sum(of(index), reply));
    copies.merge(index, 1, Integer::sum);
  }

  /** Returns the sums, by index. */
  public Map<String, Object> toReply() {
    return Map.of("indices", indices);
  }

  Map<?, ?> of(String index) {
    return indices.get(index) instanceof Map<?, ?> sums ? sums : Map.of();
  }

  /** How many copies of an index's shards have replied. */
  int copiesOf(String index) {
    return copies.getOrDefault(index, 0);
  }

  /** The sum has its keys in order, at every depth. */
  static Map<String, Object> sum(Map<?, ?> left, Map<?, ?> right) {
    Map<String, Object> sum = new TreeMap<>();
    for (Map<?, ?> side : List.of(left, right)) {
      side.forEach((key, value) -> sum.merge(key.toString(), sorted(value), Tally::plus));
    }
    return sum;
  }

  private static Object sorted(Object value) {
    return value instanceof Map<?, ?> map ? sum(map, Map.of()) : value;
  }

  private static Object plus(Object left, Object right) {
    if (left instanceof Number a && right instanceof Number b) {
      return a.longValue() + b.longValue();
    } else if (left instanceof Map<?, ?> a && right instanceof Map<?, ?> b) {
      return sum(a, b);
    } else if (left instanceof Collection<?> a && right instanceof Collection<?> b) {
      return Stream.concat(a.stream(), b.stream()).distinct().toList();
    }
    return left;
  }
}
