package dev.lucenecpi.node;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The reply to {@code GET /INDEX/_cpi}: what the shards hold, and what still needs the plugin.
 *
 * @lucene.internal
 */
public final class Status {
  private final Tally shards;
  private final Map<String, Object> indices = new TreeMap<>();
  private final Set<String> dependents = new TreeSet<>();

  /** Takes the sum of each {@link ShardStatus}. */
  public Status(Tally shards) {
    this.shards = shards;
  }

  /**
   * Adds an index.
   *
   * @param settings the names of its settings that only the plugin understands
   * @param mapping as JSON
   * @param copies how many copies of its shards hold data: primaries, and replicas on a node
   */
  public void addIndex(String name, Collection<String> settings, String mapping, long copies) {
    List<String> reasons = new ArrayList<>();
    settings.stream().sorted().forEach(setting -> reasons.add("[" + setting + "] is set"));
    if (WildcardType.isIn(mapping)) {
      reasons.add("its mapping has the type [" + WildcardType.NAME + "]");
    }
    if (shards.of(name).get(ShardStatus.ON_DISK) instanceof Number count && count.longValue() > 0) {
      reasons.add("segments on disk in its formats: " + count);
    }
    if (shards.copiesOf(name) < copies) {
      reasons.add("shard copies that gave no answer: " + (copies - shards.copiesOf(name)));
    }
    indices.put(name, Tally.sum(shards.of(name), Map.of("needs_plugin_because", reasons)));
    if (!reasons.isEmpty()) {
      dependents.add("index [" + name + "]");
    }
  }

  /** Adds a template of any kind, as an index is added. */
  public void addTemplate(String name, Collection<String> settings, String mapping) {
    if (!settings.isEmpty() || WildcardType.isIn(mapping)) {
      dependents.add("template [" + name + "]");
    }
  }

  /** Says whether the plugin may go only if every one of the cluster's indexes was added. */
  public Map<String, Object> toReply(Collection<String> allIndices) {
    Map<String, Object> reply = new LinkedHashMap<>();
    if (indices.keySet().containsAll(allIndices)) {
      reply.put("can_remove_plugin", dependents.isEmpty());
      reply.put("needed_by", List.copyOf(dependents));
    }
    reply.put("indices", indices);
    return reply;
  }
}
