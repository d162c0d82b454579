package dev.lucenecpi.codec;

import dev.lucenecpi.pattern.TermPattern;
import dev.lucenecpi.store.Dictionary;
import org.apache.lucene.codecs.DocValuesProducer;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.SortedDocValues;
import org.apache.lucene.index.SortedNumericDocValues;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.util.automaton.CompiledAutomaton;
import org.jspecify.annotations.Nullable;

/** All that this package does differently on Lucene 9. It has a twin for Lucene 10. */
final class LuceneLine {
  private LuceneLine() {}

  /** Lucene 9 takes no hints. */
  static IOContext hinted(IOContext context, CpiFile unused) {
    return context;
  }

  static boolean isMerge(IOContext context) {
    return context.context == IOContext.Context.MERGE;
  }

  /** Lucene 9 has no NFAs. */
  static @Nullable TermPattern nondeterministic(CompiledAutomaton unused) {
    return null;
  }

  abstract static class BaseSeekingEnum extends OrdinalTermsEnum {
    BaseSeekingEnum(Dictionary dictionary, @Nullable TermStates states) {
      super(dictionary, states);
    }

    /** Moves to an ordinal that a seek gave, and returns whether it found one. */
    abstract boolean settle(long found);
  }

  abstract static class BaseOnePosting extends PostingsEnum {}

  abstract static class BaseDocValuesReader extends DocValuesProducer {
    abstract DocValuesProducer plain();
  }

  abstract static class BaseSortedValues extends SortedDocValues {
    final NumericDocValues ordinals;

    BaseSortedValues(NumericDocValues ordinals) {
      this.ordinals = ordinals;
    }
  }

  abstract static class BaseSetValues extends SortedSetDocValues {
    final SortedNumericDocValues ordinals;

    BaseSetValues(SortedNumericDocValues ordinals) {
      this.ordinals = ordinals;
    }

    abstract void moving();
  }
}
