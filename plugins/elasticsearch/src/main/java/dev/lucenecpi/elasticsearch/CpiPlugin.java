package dev.lucenecpi.elasticsearch;

import dev.lucenecpi.node.Choice;
import dev.lucenecpi.node.PlanLogger;
import java.util.List;
import java.util.Optional;
import org.elasticsearch.cluster.metadata.IndexMetadata;
import org.elasticsearch.cluster.node.DiscoveryNode;
import org.elasticsearch.common.settings.Setting;
import org.elasticsearch.common.settings.Settings;
import org.elasticsearch.index.IndexModule;
import org.elasticsearch.index.IndexSettings;
import org.elasticsearch.index.IndexVersions;
import org.elasticsearch.index.codec.CodecProvider;
import org.elasticsearch.index.engine.EngineFactory;
import org.elasticsearch.index.engine.InternalEngine;
import org.elasticsearch.plugins.EnginePlugin;
import org.elasticsearch.plugins.Plugin;

/**
 * Writes the fields named by {@code index.cpi.fields} with a permuterm dictionary.
 *
 * <p>Elasticsearch has no hook for a field's postings format, so such an index gets the stock
 * engine with its codec wrapped. Reading needs no hook: a segment names its formats, and Lucene
 * finds them among this plugin's jars.
 *
 * @lucene.internal
 */
public final class CpiPlugin extends Plugin implements EnginePlugin {
  private static final List<String> FLAGS_OF_OTHER_ENGINES =
      List.of("index.xpack.ccr.following_index", "index.source_only", "index.frozen");

  /** Called by the node. */
  public CpiPlugin() {
    PlanLogger.install();
  }

  @Override
  public List<Setting<?>> getSettings() {
    return CpiSettings.ALL;
  }

  @Override
  public void onIndexModule(IndexModule index) {
    index.addIndexEventListener(new IdleSettingsLog());
  }

  @Override
  public Optional<EngineFactory> getEngineFactory(IndexSettings index) {
    if (CpiSettings.FIELDS.get(index.getSettings()).isEmpty() || needsAnotherEngine(index)) {
      return Optional.empty();
    }
    return Optional.of(
        config -> {
          Choice choice = CpiSettings.choice(config.getMapperService());
          CodecProvider codecs = new CpiCodecProvider(config.getCodecProvider(), choice);
          return new InternalEngine(HostLine.withCodecs(config, codecs));
        });
  }

  /**
   * Followers and mounted snapshots inherit our settings from their source, and an index that two
   * plugins offer an engine for does not open.
   */
  static boolean needsAnotherEngine(IndexSettings index) {
    IndexMetadata metadata = index.getIndexMetadata();
    Settings settings = index.getSettings();
    return metadata.isSearchableSnapshot()
        || metadata.getCreationVersion().before(IndexVersions.MINIMUM_COMPATIBLE)
        || DiscoveryNode.isStateless(index.getNodeSettings())
        || FLAGS_OF_OTHER_ENGINES.stream().anyMatch(flag -> settings.getAsBoolean(flag, false));
  }
}
