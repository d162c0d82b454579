package dev.lucenecpi.elasticsearch;

import org.elasticsearch.index.IndexSettings;
import org.elasticsearch.index.codec.CodecProvider;
import org.elasticsearch.index.engine.EngineConfig;
import org.elasticsearch.index.mapper.MappedFieldType;

/** What is particular to Elasticsearch 9. */
final class HostLine {
  private HostLine() {}

  static boolean isIndexed(MappedFieldType type) {
    return type.indexType().hasTerms();
  }

  static boolean usesTimeSeriesDocValues(IndexSettings index) {
    return index.useTimeSeriesDocValuesFormat() && index.isES87TSDBCodecEnabled();
  }

  static EngineConfig withCodecs(EngineConfig config, CodecProvider codecs) {
    return EngineConfig.builder(config).codecProvider(codecs).build();
  }
}
