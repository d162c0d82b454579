package dev.lucenecpi.cli.inspect;

import dev.lucenecpi.cli.index.Format;
import dev.lucenecpi.cli.source.TempDirectory;
import dev.lucenecpi.measure.Band;
import dev.lucenecpi.measure.CountingDirectory;
import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.DocValuesConsumer;
import org.apache.lucene.codecs.FieldsConsumer;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.codecs.perfield.PerFieldDocValuesFormat;
import org.apache.lucene.index.EmptyDocValuesProducer;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.index.SortedDocValues;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.InfoStream;

/** Writes a sample in one format, in a temporary directory, and measures it. */
final class Trial {
  /** For the largest sample. Smaller ones get less, so that a thousand small fields stay quick. */
  private static final double TIMING_NANOS = 300e6;

  /** However small their samples, all trials together get this much, in which the JIT warms up. */
  private static final double WARM_UP_NANOS = 100e6;

  private static final int MIN_ROUNDS = 3;
  private static final double CLEAR_GAIN = 0.9;

  private Trial() {}

  /** Takes about how many samples are being tried. */
  static Cost run(
      Sample sample, Format format, Map<Band, List<MultiTermQuery>> queries, int samples)
      throws IOException {
    SegmentField source = sample.source();
    PostingsFormat postings = format.postingsFormat();
    try (TempDirectory scratch = TempDirectory.create();
        Directory directory = FSDirectory.open(scratch.path())) {
      SegmentWriteState state =
          new SegmentWriteState(
              InfoStream.NO_OUTPUT,
              directory,
              source.segment().getSegmentInfo().info,
              new FieldInfos(new FieldInfo[] {source.info()}),
              null,
              IOContext.DEFAULT);
      try (FieldsConsumer consumer = postings.fieldsConsumer(state)) {
        consumer.write(sample, source.segment().getNormsReader());
      }
      if (format != Format.CPI_FAST && source.repeatsInDocValues()) {
        writeDocValuesDictionary(sample, state);
      }
      double bytes = 0;
      for (String file : directory.listAll()) {
        if (CountingDirectory.isDictionary(file) || file.endsWith(".dvd")) {
          bytes += directory.fileLength(file);
        }
      }
      Map<Band, Double> nanos = new EnumMap<>(Band.class);
      double budget =
          Math.max(TIMING_NANOS * sample.weight() / Sample.MAX_WEIGHT, WARM_UP_NANOS / samples);
      try (FieldsProducer producer =
          postings.fieldsProducer(
              new SegmentReadState(
                  directory, state.segmentInfo, state.fieldInfos, IOContext.DEFAULT))) {
        for (var band : queries.entrySet()) {
          nanos.put(
              band.getKey(), time(producer.terms(source.info().name), band.getValue(), budget));
        }
      }
      return new Cost(bytes, nanos);
    }
  }

  /** Values without documents leave only the dictionary, which is the part that sharing saves. */
  private static void writeDocValuesDictionary(Sample sample, SegmentWriteState state)
      throws IOException {
    FieldInfo field = sample.source().info();
    PerFieldDocValuesFormat usual = (PerFieldDocValuesFormat) Codec.getDefault().docValuesFormat();
    try (DocValuesConsumer consumer =
        usual.getDocValuesFormatForField(field.name).fieldsConsumer(state)) {
      consumer.addSortedField(
          field,
          new EmptyDocValuesProducer() {
            @Override
            public SortedDocValues getSorted(FieldInfo ignored) {
              return new OnlyValues(sample.list());
            }
          });
    }
  }

  /**
   * The mean time to list a query's terms, once a whole budget of rounds has brought no clear gain.
   */
  private static double time(Terms terms, List<MultiTermQuery> queries, double budget)
      throws IOException {
    long quickest = Long.MAX_VALUE;
    long spent = 0;
    for (int round = 0; round < MIN_ROUNDS || spent < budget; round++) {
      long start = System.nanoTime();
      for (MultiTermQuery query : queries) {
        TermsEnum matches = query.getTermsEnum(terms);
        while (matches.next() != null) {}
      }
      long nanos = System.nanoTime() - start;
      spent = nanos < quickest * CLEAR_GAIN ? 0 : spent + nanos;
      quickest = Math.min(quickest, nanos);
    }
    return (double) quickest / queries.size();
  }

  private static final class OnlyValues extends SortedDocValues {
    private final List<BytesRef> values;
    private int doc = -1;

    OnlyValues(List<BytesRef> values) {
      this.values = values;
    }

    @Override
    public BytesRef lookupOrd(int ord) {
      return values.get(ord);
    }

    @Override
    public int getValueCount() {
      return values.size();
    }

    @Override
    public int ordValue() {
      throw new IllegalStateException("no document has a value");
    }

    @Override
    public boolean advanceExact(int target) {
      doc = target;
      return false;
    }

    @Override
    public int docID() {
      return doc;
    }

    @Override
    public int nextDoc() {
      return advance(NO_MORE_DOCS);
    }

    @Override
    public int advance(int target) {
      doc = NO_MORE_DOCS;
      return doc;
    }

    @Override
    public long cost() {
      return 0;
    }
  }
}
