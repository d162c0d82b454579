package dev.lucenecpi.opensearch;

import dev.lucenecpi.node.LiveCodec;
import dev.lucenecpi.node.SettingRules;
import java.util.List;
import org.apache.lucene.codecs.Codec;
import org.jspecify.annotations.Nullable;
import org.opensearch.index.IndexSettings;
import org.opensearch.index.codec.CodecService;
import org.opensearch.index.engine.EngineConfig;
import org.opensearch.index.mapper.MapperService;

/** Our values of {@code index.codec}: OpenSearch's two codecs, with the chosen fields replaced. */
final class CpiCodecs {
  static final String DEFAULT = "cpi";
  static final String BEST_COMPRESSION = "cpi_best_compression";
  static final List<String> NAMES = List.of(DEFAULT, BEST_COMPRESSION);

  private CpiCodecs() {}

  static boolean isUsedBy(IndexSettings index) {
    return NAMES.contains(index.getValue(EngineConfig.INDEX_CODEC_SETTING));
  }

  /** Returns the codec for one of {@link #NAMES}. A closed index has no mappings. */
  static Codec named(String name, CodecService stock, @Nullable MapperService mappings) {
    Codec codec =
        stock.codec(
            name.equals(DEFAULT)
                ? CodecService.DEFAULT_CODEC
                : CodecService.BEST_COMPRESSION_CODEC);
    return mappings == null
        ? codec
        : new LiveCodec(codec, () -> CpiSettings.choice(mappings).wrap(codec));
  }

  /**
   * Refuses an {@code index.codec} that would ignore the chosen fields or write segments under the
   * name of {@link CodecNames}. A setting's validator cannot do it: on an update, it sees only the
   * settings in the request.
   */
  static void check(IndexSettings index) {
    check(index, CpiSettings.FIELDS.get(index.getSettings()));
  }

  static void check(IndexSettings index, List<String> fields) {
    String codec = index.getValue(EngineConfig.INDEX_CODEC_SETTING);
    boolean wanted = !fields.isEmpty() || codec.equals(CodecNames.NAME);
    if (wanted && !isUsedBy(index)) {
      throw new IllegalArgumentException(
          "[index.codec] must be one of "
              + NAMES
              + " to use ["
              + SettingRules.FIELDS
              + "] but was ["
              + codec
              + "]");
    }
  }
}
