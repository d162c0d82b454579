package dev.lucenecpi.opensearch;

import java.util.Optional;
import org.apache.lucene.codecs.Codec;
import org.opensearch.index.IndexSettings;
import org.opensearch.index.codec.CodecService;
import org.opensearch.index.codec.CodecServiceFactory;
import org.opensearch.index.mapper.MappedFieldType;
import org.opensearch.plugins.EnginePlugin;

/** What is particular to OpenSearch 2. */
interface HostLine extends EnginePlugin {
  /** No field type wraps another in this version. */
  static MappedFieldType unwrap(MappedFieldType type) {
    return type;
  }

  /** Only one plugin may replace an index's codec service, so this one does it only when asked. */
  @Override
  default Optional<CodecServiceFactory> getCustomCodecServiceFactory(IndexSettings index) {
    CpiCodecs.check(index);
    if (!CpiCodecs.isUsedBy(index)) {
      return Optional.empty();
    }
    if (index.getSettings().getAsBoolean("index.knn", false)) {
      throw new IllegalArgumentException(
          "[index.codec] cannot be one of "
              + CpiCodecs.NAMES
              + " with [index.knn] on OpenSearch 2");
    }
    return Optional.of(
        config ->
            new CodecService(
                config.getMapperService(), config.getIndexSettings(), config.getLogger()) {
              @Override
              public Codec codec(String name) {
                return CpiCodecs.NAMES.contains(name)
                    ? CpiCodecs.named(name, this, config.getMapperService())
                    : super.codec(name);
              }
            });
  }
}
