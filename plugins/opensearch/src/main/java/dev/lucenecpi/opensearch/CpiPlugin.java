package dev.lucenecpi.opensearch;

import dev.lucenecpi.node.PlanLogger;
import java.util.List;
import org.opensearch.common.settings.Setting;
import org.opensearch.index.IndexModule;
import org.opensearch.plugins.Plugin;

/**
 * Writes the fields named by {@code index.cpi.fields} with a permuterm dictionary.
 *
 * <p>It adds values for {@code index.codec}. Reading needs no hook: a segment names its formats,
 * and Lucene finds them among this plugin's jars.
 *
 * @lucene.internal
 */
public final class CpiPlugin extends Plugin implements HostLine {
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
}
