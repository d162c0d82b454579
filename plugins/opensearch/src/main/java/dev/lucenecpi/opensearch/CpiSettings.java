package dev.lucenecpi.opensearch;

import dev.lucenecpi.codec.CpiFastPostingsFormat;
import dev.lucenecpi.codec.CpiPostingsFormat;
import java.util.List;
import org.opensearch.common.settings.Setting;
import org.opensearch.common.settings.Setting.Property;
import org.opensearch.index.IndexSettings;
import org.opensearch.index.engine.EngineConfig;
import org.opensearch.indices.IndicesModule;

/** The plugin's index settings. They are static, since a shard picks its codec when it opens. */
final class CpiSettings {
  private static final List<String> FORMATS =
      List.of(CpiPostingsFormat.NAME, CpiFastPostingsFormat.NAME);

  /** Full field names, in which {@code *} stands for any text. */
  static final Setting<List<String>> FIELDS =
      Setting.listSetting(
          "index.cpi.fields", List.of(), CpiSettings::checkField, Property.IndexScope);

  static final Setting<String> FORMAT =
      new Setting<>(
          "index.cpi.format",
          CpiFastPostingsFormat.NAME,
          CpiSettings::checkFormat,
          Property.IndexScope);

  private CpiSettings() {}

  /**
   * Refuses an {@code index.codec} that would ignore the chosen fields or write segments under the
   * name of {@link CodecNames}. A setting's validator cannot do it: on an update, it sees only the
   * settings in the request.
   */
  static void checkCodec(IndexSettings index) {
    String codec = index.getValue(EngineConfig.INDEX_CODEC_SETTING);
    boolean wanted = !index.getValue(FIELDS).isEmpty() || codec.equals(CodecNames.NAME);
    if (wanted && !CpiCodecs.NAMES.contains(codec)) {
      throw new IllegalArgumentException(
          "[index.codec] must be one of "
              + CpiCodecs.NAMES
              + " to use [index.cpi.fields] but was ["
              + codec
              + "]");
    }
  }

  private static String checkField(String field) {
    if (field.isBlank()) {
      throw new IllegalArgumentException("[index.cpi.fields] must not hold a blank name");
    }
    if (IndicesModule.getBuiltInMetadataFields().contains(field)) {
      throw new IllegalArgumentException(
          "[index.cpi.fields] must not name the metadata field [" + field + "]");
    }
    return field;
  }

  private static String checkFormat(String format) {
    if (!FORMATS.contains(format)) {
      throw new IllegalArgumentException(
          "[index.cpi.format] must be one of " + FORMATS + " but was [" + format + "]");
    }
    return format;
  }
}
