package dev.lucenecpi.solr.values;

import dev.lucenecpi.codec.CpiDocValuesFormat;
import dev.lucenecpi.query.window.ValueText;
import dev.lucenecpi.query.window.WholeValues;
import dev.lucenecpi.query.window.Windows;
import dev.lucenecpi.work.Meter;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.lucene.codecs.DocValuesProducer;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.codecs.perfield.PerFieldPostingsFormat;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.DocValuesType;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.FilterSortedSetDocValues;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SortedDocValues;
import org.apache.lucene.index.SortedNumericDocValues;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.index.Terms;
import org.apache.lucene.search.SortedSetSelector;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/** Reads each long value back from its windows, for which it opens the postings a second time. */
final class WholeDocValuesReader extends BaseDocValuesReader {
  private record LongValues(Terms windows, KeptOrder order) {}

  /** By the suffix of their files. */
  private final Map<String, FieldsProducer> postings = new HashMap<>();

  /** Only for the fields that have some in this segment. */
  private final Map<String, LongValues> longValues = new HashMap<>();

  WholeDocValuesReader(DocValuesProducer stored) {
    super(stored);
  }

  void openWindows(SegmentReadState segment) throws IOException {
    if (!segment.segmentSuffix.startsWith(CpiDocValuesFormat.NAME)) {
      return; // These are updates of numbers, whose suffix starts with their generation.
    }
    for (FieldInfo field : segment.fieldInfos) {
      // A field whose documents were all deleted keeps its attributes, but may have no postings.
      if (field.getAttribute(WholeDocValuesFormat.HEADS) != null
          && heads(field).getValueCount() > 0
          && postingsOf(field, segment).terms(field.name) instanceof WholeValueTerms values) {
        Terms windows = values.unwrap();
        KeptOrder order = new KeptOrder(windows, () -> WholeValues.listing(heads(field)));
        longValues.put(field.name, new LongValues(windows, order));
      }
    }
  }

  private FieldsProducer postingsOf(FieldInfo field, SegmentReadState segment) throws IOException {
    String format = field.getAttribute(PerFieldPostingsFormat.PER_FIELD_FORMAT_KEY);
    String suffix = format + "_" + field.getAttribute(PerFieldPostingsFormat.PER_FIELD_SUFFIX_KEY);
    FieldsProducer open = postings.get(suffix);
    if (open == null) {
      open = PostingsFormat.forName(format).fieldsProducer(new SegmentReadState(segment, suffix));
      postings.put(suffix, open);
    }
    return open;
  }

  private SortedSetDocValues heads(FieldInfo field) throws IOException {
    return field.getDocValuesType() == DocValuesType.SORTED
        ? DocValues.singleton(stored.getSorted(field))
        : stored.getSortedSet(field);
  }

  @Override
  public SortedSetDocValues getSortedSet(FieldInfo field) throws IOException {
    SortedSetDocValues whole = wholeValues(field);
    return whole == null ? stored.getSortedSet(field) : whole;
  }

  @Override
  public SortedDocValues getSorted(FieldInfo field) throws IOException {
    SortedSetDocValues whole = wholeValues(field);
    return whole == null
        ? stored.getSorted(field)
        : SortedSetSelector.wrap(whole, SortedSetSelector.Type.MIN);
  }

  /** Returns null if the stored doc values will do. */
  private @Nullable SortedSetDocValues wholeValues(FieldInfo field) throws IOException {
    LongValues values = longValues.get(field.name);
    if (values == null || callerWantsHeads()) {
      return null;
    }
    ValueText text = new ValueText(Windows.STANDARD, values.windows(), Meter.unlimited());
    return new FilterSortedSetDocValues(new WholeValues(heads(field), values.order().get(), text)) {
      @Override
      public BytesRef lookupOrd(long rank) throws IOException {
        return Refusals.fit(field.name, in.lookupOrd(rank));
      }
    };
  }

  /** After an in-place update, a merge does not ask for {@link #getMergeInstance}. */
  private static boolean callerWantsHeads() {
    return CallStack.has(WindowReader.class.getName(), "getSorted")
        || CallStack.has("org.apache.lucene.index.SegmentMerger", "");
  }

  @Override
  public NumericDocValues getNumeric(FieldInfo field) throws IOException {
    return stored.getNumeric(field);
  }

  @Override
  public BinaryDocValues getBinary(FieldInfo field) throws IOException {
    return stored.getBinary(field);
  }

  @Override
  public SortedNumericDocValues getSortedNumeric(FieldInfo field) throws IOException {
    return stored.getSortedNumeric(field);
  }

  /** A merge copies the heads. */
  @Override
  public DocValuesProducer getMergeInstance() {
    return stored.getMergeInstance();
  }

  @Override
  public void checkIntegrity() throws IOException {
    stored.checkIntegrity();
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(stored, () -> IOUtils.close(postings.values()));
  }
}
