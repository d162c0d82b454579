package dev.lucenecpi.cli.index;

import dev.lucenecpi.codec.CpiDocValuesFormat;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.DocValuesFormat;
import org.apache.lucene.codecs.FilterCodec;
import org.apache.lucene.codecs.KnnVectorsFormat;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.codecs.StoredFieldsFormat;
import org.apache.lucene.codecs.lucene90.Lucene90StoredFieldsFormat;
import org.apache.lucene.codecs.lucene90.Lucene90StoredFieldsFormat.Mode;
import org.apache.lucene.codecs.perfield.PerFieldDocValuesFormat;
import org.apache.lucene.codecs.perfield.PerFieldKnnVectorsFormat;
import org.apache.lucene.codecs.perfield.PerFieldPostingsFormat;
import org.apache.lucene.index.DocValuesType;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.SegmentReader;
import org.apache.lucene.util.NamedSPILoader.NamedSPI;

/**
 * The default codec, with a new postings format for some fields, and doc values to go with it.
 * Otherwise it repeats the choices that an existing index made: each field's postings and vector
 * formats, whether its doc values are ours, and the compression of stored fields.
 */
final class RewriteCodec extends FilterCodec {
  private final PostingsFormat postings;
  private final DocValuesFormat docValues;
  private final KnnVectorsFormat vectors;
  private final StoredFieldsFormat storedFields;

  RewriteCodec(List<SegmentReader> segments, Target target, Predicate<String> fields) {
    super(Codec.getDefault().getName(), Codec.getDefault());
    Map<String, PostingsFormat> keptPostings =
        writableFormats(
            segments, PerFieldPostingsFormat.PER_FIELD_FORMAT_KEY, PostingsFormat::forName);
    PostingsFormat chosen = target.postingsFormat();
    postings =
        new PerFieldPostingsFormat() {
          @Override
          public PostingsFormat getPostingsFormatForField(String field) {
            return fields.test(field)
                ? chosen
                : keptPostings.getOrDefault(field, Format.DEFAULT.postingsFormat());
          }
        };

    docValues = docValues(sharingFields(segments, fields, target.sharesDocValues()));
    Map<String, KnnVectorsFormat> keptVectors =
        writableFormats(
            segments, PerFieldKnnVectorsFormat.PER_FIELD_FORMAT_KEY, KnnVectorsFormat::forName);
    PerFieldKnnVectorsFormat usual = (PerFieldKnnVectorsFormat) delegate.knnVectorsFormat();
    vectors =
        new PerFieldKnnVectorsFormat() {
          @Override
          public KnnVectorsFormat getKnnVectorsFormatForField(String field) {
            return keptVectors.getOrDefault(field, usual.getKnnVectorsFormatForField(field));
          }
        };

    storedFields =
        segments.stream().anyMatch(RewriteCodec::compressesHard)
            ? new Lucene90StoredFieldsFormat(Mode.BEST_COMPRESSION)
            : delegate.storedFieldsFormat();
  }

  /** The chosen fields that could share their terms, if they should, and the others that do now. */
  private static Set<String> sharingFields(
      List<SegmentReader> segments, Predicate<String> chosen, boolean share) {
    Set<String> sharing = new HashSet<>();
    for (SegmentReader segment : segments) {
      for (FieldInfo field : segment.getFieldInfos()) {
        String current = field.getAttribute(PerFieldDocValuesFormat.PER_FIELD_FORMAT_KEY);
        boolean wanted = chosen.test(field.name) ? share : CpiDocValuesFormat.NAME.equals(current);
        DocValuesType type = field.getDocValuesType();
        if (wanted
            && field.getIndexOptions() != IndexOptions.NONE
            && (type == DocValuesType.SORTED || type == DocValuesType.SORTED_SET)) {
          sharing.add(field.name);
        }
      }
    }
    return sharing;
  }

  private DocValuesFormat docValues(Set<String> sharing) {
    PerFieldDocValuesFormat usual = (PerFieldDocValuesFormat) delegate.docValuesFormat();
    DocValuesFormat shared = new CpiDocValuesFormat();
    return new PerFieldDocValuesFormat() {
      @Override
      public DocValuesFormat getDocValuesFormatForField(String field) {
        return sharing.contains(field) ? shared : usual.getDocValuesFormatForField(field);
      }
    };
  }

  /** Each field's format in the last segment that has one that can still be written. */
  private static <F extends NamedSPI> Map<String, F> writableFormats(
      List<SegmentReader> segments, String attribute, Function<String, F> forName) {
    Map<String, F> formats = new HashMap<>();
    for (SegmentReader segment : segments) {
      for (FieldInfo field : segment.getFieldInfos()) {
        String name = field.getAttribute(attribute);
        if (name != null && isWritable(forName.apply(name))) {
          formats.put(field.name, forName.apply(name));
        }
      }
    }
    return formats;
  }

  /** A Bloom filter found by name cannot write, as it lacks the format to wrap. */
  private static boolean isWritable(NamedSPI format) {
    return !format.getClass().getName().startsWith("org.apache.lucene.backward_codecs.")
        && !format.getName().equals("BloomFilter");
  }

  /** Every generation of the stored fields format records its mode by this name. */
  private static boolean compressesHard(SegmentReader segment) {
    return segment
        .getSegmentInfo()
        .info
        .getAttributes()
        .containsValue(Mode.BEST_COMPRESSION.name());
  }

  @Override
  public PostingsFormat postingsFormat() {
    return postings;
  }

  @Override
  public DocValuesFormat docValuesFormat() {
    return docValues;
  }

  @Override
  public KnnVectorsFormat knnVectorsFormat() {
    return vectors;
  }

  @Override
  public StoredFieldsFormat storedFieldsFormat() {
    return storedFields;
  }
}
