package dev.lucenecpi.opensearch;

import dev.lucenecpi.node.IdleSettings;
import dev.lucenecpi.node.SettingRules;
import java.util.List;
import org.opensearch.index.IndexSettings;
import org.opensearch.index.mapper.MapperService;
import org.opensearch.index.shard.IndexEventListener;
import org.opensearch.index.shard.IndexShard;

/** Checks the settings against the mapping when a shard starts, by when both are known. */
final class IdleSettingsLog implements IndexEventListener {
  @Override
  public void afterIndexShardStarted(IndexShard shard) {
    MapperService mappings = shard.mapperService();
    if (mappings != null) { // A closed index has none.
      IdleSettings.warn(shard.shardId().getIndexName(), shard.shardId().id(), complaints(mappings));
    }
  }

  private static List<String> complaints(MapperService mappings) {
    IndexSettings index = mappings.getIndexSettings();
    if (CpiCodecs.isUsedBy(index) && CpiSettings.FIELDS.get(index.getSettings()).isEmpty()) {
      return List.of(
          IdleSettings.noEffect("index.codec", "[" + SettingRules.FIELDS + "] is empty"));
    }
    return CpiSettings.choice(mappings).idleSettings();
  }
}
