package dev.lucenecpi.codec;

import dev.lucenecpi.pattern.TermPattern;
import dev.lucenecpi.store.Dictionary;
import java.io.IOException;
import org.apache.lucene.codecs.DocValuesProducer;
import org.apache.lucene.index.DocValuesSkipper;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.SortedDocValues;
import org.apache.lucene.index.SortedNumericDocValues;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.store.FileTypeHint;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.RandomAccessInput;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.apache.lucene.util.IOBooleanSupplier;
import org.apache.lucene.util.automaton.CompiledAutomaton;
import org.jspecify.annotations.Nullable;

/** All that this package does differently on Lucene 10. It has a twin for Lucene 9. */
final class LuceneLine {
  private LuceneLine() {}

  /** Says what BlockTree says of its files with the same extensions. */
  static IOContext hinted(IOContext context, CpiFile file) {
    return switch (file) {
      case DICTIONARY -> context.withHints(FileTypeHint.INDEX);
      case STATES -> context.withHints(FileTypeHint.DATA);
      case META, SHARED_FIELDS -> context;
    };
  }

  static boolean isMerge(IOContext context) {
    return context.context() == IOContext.Context.MERGE;
  }

  /** Returns the pattern of an automaton that Lucene determinizes as it goes. */
  static @Nullable TermPattern nondeterministic(CompiledAutomaton compiled) {
    return new NondeterministicPattern(compiled);
  }

  abstract static class BaseSeekingEnum extends OrdinalTermsEnum {
    BaseSeekingEnum(Dictionary dictionary, @Nullable TermStates states) {
      super(dictionary, states);
    }

    /** Moves to an ordinal that a seek gave, and returns whether it found one. */
    abstract boolean settle(long found);

    /** Null, for a term that is certainly absent, lets Lucene drop a conjunction unbuilt. */
    @Override
    public final @Nullable IOBooleanSupplier prepareSeekExact(BytesRef term) throws IOException {

      int block = cursor().startRank(term, RandomAccessInput::prefetch);
      return block < 0 ? null : () -> settle(cursor().finishRank(block, term));
    }
  }

  abstract static class BaseOnePosting extends PostingsEnum {
    @Override
    public final void intoBitSet(int upTo, FixedBitSet bits, int offset) throws IOException {
      if (docID() < upTo) {
        bits.set(docID() - offset);
        nextDoc();
      }
    }
  }

  abstract static class BaseDocValuesReader extends DocValuesProducer {
    abstract DocValuesProducer plain();

    /** A skip index of sorted values holds ordinals, so that of the bare ordinals is the same. */
    @Override
    public final DocValuesSkipper getSkipper(FieldInfo field) throws IOException {
      return plain().getSkipper(field);
    }
  }

  abstract static class BaseSortedValues extends SortedDocValues {
    final NumericDocValues ordinals;

    BaseSortedValues(NumericDocValues ordinals) {
      this.ordinals = ordinals;
    }

    @Override
    public final void intoBitSet(int upTo, FixedBitSet bits, int offset) throws IOException {
      ordinals.intoBitSet(upTo, bits, offset);
    }

    @Override
    public final int docIDRunEnd() throws IOException {
      return ordinals.docIDRunEnd();
    }
  }

  abstract static class BaseSetValues extends SortedSetDocValues {
    final SortedNumericDocValues ordinals;

    BaseSetValues(SortedNumericDocValues ordinals) {
      this.ordinals = ordinals;
    }

    /** Called whenever the document changes. */
    abstract void moving();

    @Override
    public final void intoBitSet(int upTo, FixedBitSet bits, int offset) throws IOException {
      if (docID() < upTo) {
        moving();
        ordinals.intoBitSet(upTo, bits, offset);
      }
    }

    @Override
    public final int docIDRunEnd() throws IOException {
      return ordinals.docIDRunEnd();
    }
  }
}
