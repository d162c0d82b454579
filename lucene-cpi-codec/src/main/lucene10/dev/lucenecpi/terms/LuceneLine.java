package dev.lucenecpi.terms;

import dev.lucenecpi.pattern.TermPattern;
import dev.lucenecpi.store.Dictionary;
import java.io.IOException;
import org.apache.lucene.index.PostingsEnum;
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
      return block < 0 ? null : () -> settle(cursor().finishRank(block));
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
}
