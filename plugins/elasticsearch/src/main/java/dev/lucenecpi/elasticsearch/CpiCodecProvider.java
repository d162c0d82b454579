package dev.lucenecpi.elasticsearch;

import dev.lucenecpi.codec.CpiCodec;
import java.util.List;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.PostingsFormat;
import org.elasticsearch.common.regex.Regex;
import org.elasticsearch.common.settings.Settings;
import org.elasticsearch.index.codec.CodecProvider;
import org.elasticsearch.index.engine.EngineConfig;
import org.elasticsearch.index.mapper.CompletionFieldMapper;
import org.elasticsearch.index.mapper.MapperService;

/** A shard's own codecs, each with the postings format of the chosen fields replaced. */
final class CpiCodecProvider implements CodecProvider {
  private final CodecProvider stock;
  private final MapperService mappings;
  private final List<String> patterns;
  private final PostingsFormat format;

  CpiCodecProvider(EngineConfig config) {
    Settings settings = config.getIndexSettings().getSettings();
    stock = config.getCodecProvider();
    mappings = config.getMapperService();
    patterns = CpiSettings.FIELDS.get(settings);
    format = PostingsFormat.forName(CpiSettings.FORMAT.get(settings));
  }

  @Override
  public Codec codec(String name) {
    return new CpiCodec(stock.codec(name), format, this::isChosen);
  }

  @Override
  public String[] availableCodecs() {
    return stock.availableCodecs();
  }

  /** Metadata and completion fields depend on formats of their own, whatever a glob matches. */
  private boolean isChosen(String field) {
    return Regex.simpleMatch(patterns, field)
        && !mappings.isMetadataField(field)
        && !(mappings.mappingLookup().getMapper(field) instanceof CompletionFieldMapper);
  }
}
