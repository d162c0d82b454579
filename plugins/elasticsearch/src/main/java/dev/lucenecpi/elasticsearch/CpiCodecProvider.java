package dev.lucenecpi.elasticsearch;

import dev.lucenecpi.codec.CpiDocValuesFormat;
import dev.lucenecpi.node.Choice;
import dev.lucenecpi.node.LiveCodec;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.DocValuesFormat;
import org.apache.lucene.codecs.FilterCodec;
import org.elasticsearch.index.codec.CodecProvider;
import org.elasticsearch.index.codec.perfield.XPerFieldDocValuesFormat;
import org.elasticsearch.index.mapper.MapperService;

/** A shard's own codecs, each with the chosen fields in our formats. */
record CpiCodecProvider(CodecProvider stock, MapperService mappings) implements CodecProvider {
  @Override
  public Codec codec(String name) {
    Codec codec = stock.codec(name);
    return new LiveCodec(codec, () -> wrap(codec, CpiSettings.choice(mappings)));
  }

  private static Codec wrap(Codec stock, Choice choice) {
    Codec codec = choice.wrap(stock);
    if (!choice.isEmpty()
        && choice.sharesDocValues()
        && codec.docValuesFormat() instanceof XPerFieldDocValuesFormat others) {
      return withSharedDocValues(codec, others, choice);
    }
    return codec;
  }

  @Override
  public String[] availableCodecs() {
    return stock.availableCodecs();
  }

  /** Some codecs choose by a fork of Lucene's per-field format, which ours does not recognise. */
  private static Codec withSharedDocValues(
      Codec codec, XPerFieldDocValuesFormat others, Choice choice) {
    DocValuesFormat shared = new CpiDocValuesFormat();
    DocValuesFormat perField =
        new XPerFieldDocValuesFormat() {
          @Override
          public DocValuesFormat getDocValuesFormatForField(String field) {
            return choice.includes(field) ? shared : others.getDocValuesFormatForField(field);
          }
        };
    return new FilterCodec(codec.getName(), codec) {
      @Override
      public DocValuesFormat docValuesFormat() {
        return perField;
      }
    };
  }
}
