package dev.lucenecpi.codec;

import java.util.Arrays;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.DocValuesFormat;
import org.apache.lucene.codecs.FilterCodec;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.codecs.perfield.PerFieldDocValuesFormat;
import org.apache.lucene.codecs.perfield.PerFieldPostingsFormat;

/**
 * Another codec, with a different postings format for some fields. It keeps that codec's name, and
 * each field records its own format, so reading needs no setting, only this jar.
 *
 * <p>Fields in {@link CpiFastPostingsFormat} also get {@link CpiDocValuesFormat}, if the other
 * codec chooses doc values formats by field, as Lucene's default does.
 *
 * <pre>{@code
 * IndexWriterConfig config = new IndexWriterConfig(analyzer);
 * config.setCodec(CpiCodec.forFields(new CpiFastPostingsFormat(), "url", "path"));
 * }</pre>
 */
public final class CpiCodec extends FilterCodec {
  private final PostingsFormat perField;
  private final Predicate<String> fields;
  private final DocValuesFormat docValues;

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
    this.fields = fields;
    this.docValues =
        format instanceof CpiFastPostingsFormat ? sharing() : delegate.docValuesFormat();
  }

  private CpiCodec(CpiCodec original, DocValuesFormat docValues) {
    super(original.getName(), original.delegate);
    this.perField = original.perField;
    this.fields = original.fields;
    this.docValues = docValues;
  }

  private DocValuesFormat sharing() {
    if (!(delegate.docValuesFormat() instanceof PerFieldDocValuesFormat others)) {
      return delegate.docValuesFormat();
    }
    DocValuesFormat shared = new CpiDocValuesFormat();
    return new PerFieldDocValuesFormat() {
      @Override
      public DocValuesFormat getDocValuesFormatForField(String field) {
        return fields.test(field) ? shared : others.getDocValuesFormatForField(field);
      }
    };
  }

  /**
   * Returns this codec with the other codec's doc values for every field. The index is then larger
   * than stock Lucene's, since doc values hold their own copy of the terms.
   *
   * @return a codec for {@code IndexWriterConfig.setCodec}
   */
  public CpiCodec withoutSharedDocValues() {
    return new CpiCodec(this, delegate.docValuesFormat());
  }

  /**
   * Returns this codec with doc values that share the dictionary, whichever of the two formats it
   * is in. With {@link CpiPostingsFormat} that makes the smallest index, and each value that is
   * read out of order then takes a walk through the permuterm index.
   *
   * @return a codec for {@code IndexWriterConfig.setCodec}
   * @throws IllegalStateException if the other codec has one doc values format for all fields
   */
  public CpiCodec withSharedDocValues() {
    if (!(delegate.docValuesFormat() instanceof PerFieldDocValuesFormat)) {
      throw new IllegalStateException(
          "codec "
              + getName()
              + " does not choose doc values formats by field, so it cannot share them");
    }
    return new CpiCodec(this, sharing());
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

  @Override
  public DocValuesFormat docValuesFormat() {
    return docValues;
  }
}
