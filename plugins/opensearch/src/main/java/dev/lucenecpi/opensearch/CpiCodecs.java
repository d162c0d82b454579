package dev.lucenecpi.opensearch;

import dev.lucenecpi.codec.CpiCodec;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.apache.logging.log4j.LogManager;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.PostingsFormat;
import org.jspecify.annotations.Nullable;
import org.opensearch.common.regex.Regex;
import org.opensearch.index.IndexSettings;
import org.opensearch.index.codec.AdditionalCodecs;
import org.opensearch.index.codec.CodecService;
import org.opensearch.index.mapper.CompletionFieldMapper;
import org.opensearch.index.mapper.MappedFieldType;
import org.opensearch.index.mapper.MapperService;

/** OpenSearch's two codecs, each with the postings format of the chosen fields replaced. */
final class CpiCodecs implements AdditionalCodecs {
  static final String DEFAULT = "cpi";
  static final String BEST_COMPRESSION = "cpi_best_compression";
  static final List<String> NAMES = List.of(DEFAULT, BEST_COMPRESSION);

  @Override
  public Map<String, Codec> getCodecs(
      @Nullable MapperService mappings, IndexSettings index, Supplier<Codec> defaultCodec) {
    List<String> patterns = index.getValue(CpiSettings.FIELDS);
    PostingsFormat format = PostingsFormat.forName(index.getValue(CpiSettings.FORMAT));
    Predicate<String> chosen =
        field -> Regex.simpleMatch(patterns, field) && isOrdinary(field, mappings);
    Codec compressing =
        new CodecService(mappings, index, LogManager.getLogger(CodecService.class), List.of())
            .codec(CodecService.BEST_COMPRESSION_CODEC);
    return Map.of(
        DEFAULT, new CpiCodec(defaultCodec.get(), format, chosen),
        BEST_COMPRESSION, new CpiCodec(compressing, format, chosen));
  }

  /** Metadata and completion fields depend on formats of their own, whatever a glob matches. */
  private static boolean isOrdinary(String field, @Nullable MapperService mappings) {
    if (mappings == null || mappings.isMetadataField(field)) {
      return false;
    }
    MappedFieldType type = mappings.fieldType(field);
    return type == null || !(type.unwrap() instanceof CompletionFieldMapper.CompletionFieldType);
  }
}
