package dev.lucenecpi.codec;

import java.util.Arrays;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.FilterCodec;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.codecs.perfield.PerFieldPostingsFormat;

/**
 * Another codec, with a different postings format for some fields. It keeps that codec's name, and
 * each field records its own format, so reading needs no setting, only this jar.
 */
public final class CpiCodec extends FilterCodec {
  private final PostingsFormat perField;

  /**
   * Wraps a codec.
   *
   * @param delegate the codec for all else; it must choose postings formats by field, as Lucene's
   *     default does
   * @param format the format for the chosen fields
   * @param fields chooses fields by name
   * @throws IllegalArgumentException if the delegate has one postings format for all fields
   */
  public CpiCodec(Codec delegate, PostingsFormat format, Predicate<String> fields) {
    super(delegate.getName(), delegate);
    if (!(delegate.postingsFormat() instanceof PerFieldPostingsFormat others)) {
      throw new IllegalArgumentException(
          "codec "
              + delegate.getName()
              + " does not choose postings formats by field, so it could not read the index back");
    }
    this.perField =
        new PerFieldPostingsFormat() {
          @Override
          public PostingsFormat getPostingsFormatForField(String field) {
            return fields.test(field) ? format : others.getPostingsFormatForField(field);
          }
        };
  }

  /**
   * Returns the default codec with one postings format for every field.
   *
   * @param format the format
   * @return a codec for {@code IndexWriterConfig.setCodec}
   */
  public static CpiCodec forAllFields(PostingsFormat format) {
    return new CpiCodec(Codec.getDefault(), format, field -> true);
  }

  /**
   * Returns the default codec with another postings format for some fields.
   *
   * @param format the format
   * @param fields the names of the fields that get it
   * @return a codec for {@code IndexWriterConfig.setCodec}
   */
  public static CpiCodec forFields(PostingsFormat format, String... fields) {
    return new CpiCodec(Codec.getDefault(), format, Set.copyOf(Arrays.asList(fields))::contains);
  }

  @Override
  public PostingsFormat postingsFormat() {
    return perField;
  }
}
