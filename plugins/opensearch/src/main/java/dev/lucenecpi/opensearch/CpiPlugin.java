package dev.lucenecpi.opensearch;

import java.util.List;
import java.util.Optional;
import org.opensearch.common.settings.Setting;
import org.opensearch.index.IndexSettings;
import org.opensearch.index.codec.AdditionalCodecs;
import org.opensearch.plugins.EnginePlugin;
import org.opensearch.plugins.Plugin;

/**
 * Writes the fields named by {@code index.cpi.fields} with a permuterm dictionary.
 *
 * <p>It adds values for {@code index.codec} and leaves the codec service alone, because only one
 * plugin may replace that for an index and the k-NN plugin does. Reading needs no hook: a segment
 * names its formats, and Lucene finds them among this plugin's jars.
 */
public final class CpiPlugin extends Plugin implements EnginePlugin {
  /** Called by the node. */
  public CpiPlugin() {}

  @Override
  public List<Setting<?>> getSettings() {
    return List.of(CpiSettings.FIELDS, CpiSettings.FORMAT);
  }

  @Override
  public Optional<AdditionalCodecs> getAdditionalCodecs(IndexSettings index) {
    CpiSettings.checkCodec(index);
    return Optional.of(new CpiCodecs());
  }
}
