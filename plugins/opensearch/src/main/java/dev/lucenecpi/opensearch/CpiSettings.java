package dev.lucenecpi.opensearch;

import static dev.lucenecpi.node.SettingRules.DEFAULT_FORMAT;
import static dev.lucenecpi.node.SettingRules.FORMAT;
import static dev.lucenecpi.node.SettingRules.SHARE_DOC_VALUES;
import static org.opensearch.common.settings.Setting.Property.IndexScope;
import static org.opensearch.indices.IndicesModule.getBuiltInMetadataFields;

import dev.lucenecpi.node.Choice;
import dev.lucenecpi.node.SettingRules;
import java.util.List;
import org.opensearch.common.settings.Setting;
import org.opensearch.common.settings.Settings;
import org.opensearch.index.mapper.MapperService;

/** Declares the settings of {@link SettingRules} to the host. */
final class CpiSettings {
  static final Setting<List<String>> FIELDS =
      Setting.listSetting(
          SettingRules.FIELDS,
          List.of(),
          field -> SettingRules.checkField(field, getBuiltInMetadataFields()),
          IndexScope);

  static final List<Setting<?>> ALL =
      List.of(
          FIELDS,
          new Setting<>(FORMAT, DEFAULT_FORMAT, SettingRules::checkFormat, IndexScope),
          Setting.boolSetting(SHARE_DOC_VALUES, true, IndexScope));

  private CpiSettings() {}

  static Choice choice(MapperService mappings) {
    Settings settings = mappings.getIndexSettings().getSettings();
    return new Choice(
        new HostMapping(mappings),
        FIELDS.get(settings),
        settings.get(FORMAT),
        settings.getAsBoolean(SHARE_DOC_VALUES, null));
  }
}
