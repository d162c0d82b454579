package dev.lucenecpi.elasticsearch;

import dev.lucenecpi.node.IdleSettings;
import dev.lucenecpi.node.SettingRules;
import java.util.List;
import org.elasticsearch.index.IndexSettings;
import org.elasticsearch.index.mapper.MapperService;
import org.elasticsearch.index.shard.IndexEventListener;
import org.elasticsearch.index.shard.IndexShard;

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
    if (!CpiSettings.FIELDS.get(index.getSettings()).isEmpty()
        && CpiPlugin.needsAnotherEngine(index)) {
      return List.of(
          IdleSettings.noEffect(SettingRules.FIELDS, "this kind of index has its own engine"));
    }
    return CpiSettings.choice(mappings).idleSettings();
  }
}
