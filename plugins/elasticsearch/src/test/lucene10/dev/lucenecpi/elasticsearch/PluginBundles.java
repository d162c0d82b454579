package dev.lucenecpi.elasticsearch;

import java.util.Map;
import org.elasticsearch.env.Environment;
import org.elasticsearch.plugins.PluginsLoader;

/** Loads a node's modules and plugins, which each major version does with other arguments. */
final class PluginBundles {
  private PluginBundles() {}

  static PluginsLoader load(Environment environment) {
    return PluginsLoader.createPluginsLoader(
        PluginsLoader.loadModulesBundles(environment.modulesDir(), false),
        PluginsLoader.loadPluginsBundles(environment.pluginsDir(), false),
        Map.of());
  }
}
