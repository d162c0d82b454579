package dev.lucenecpi.node;

import java.util.List;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;

/**
 * Where a setting that can do nothing says so.
 *
 * @lucene.internal
 */
public final class IdleSettings {
  private IdleSettings() {}

  /** Words one complaint. */
  public static String noEffect(String setting, String why) {
    return "[" + setting + "] has no effect: " + why;
  }

  /** Warns as a shard starts. All shards would say the same, so only the first one speaks. */
  public static void warn(String index, int shard, List<String> complaints) {
    if (shard == 0) {
      Logger log = LogManager.getLogger("dev.lucenecpi.settings");
      complaints.forEach(complaint -> log.warn("[{}] {}", index, complaint));
    }
  }
}
