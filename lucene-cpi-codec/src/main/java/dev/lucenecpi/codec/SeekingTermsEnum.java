package dev.lucenecpi.codec;

import dev.lucenecpi.store.Dictionary;
import java.io.IOException;
import java.util.Objects;
import org.apache.lucene.codecs.BlockTermState;
import org.apache.lucene.index.OrdTermState;
import org.apache.lucene.index.TermState;
import org.apache.lucene.index.TermsEnum.SeekStatus;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.jspecify.annotations.Nullable;

/** All of a field's terms. */
final class SeekingTermsEnum extends LuceneLine.BaseSeekingEnum {
  /** The last term sought, copied because a caller may pass back the cursor's own bytes. */
  private final BytesRefBuilder target = new BytesRefBuilder();

  /** Set while the position is one that came with its term and state, so nothing is read. */
  private @Nullable BlockTermState given;

  SeekingTermsEnum(Dictionary dictionary, @Nullable TermStates states) {
    super(dictionary, states);
  }

  @Override
  public @Nullable BytesRef next() throws IOException {
    moveTo(Math.min(ordinal + 1, dictionary.size()));
    return super.term();
  }

  @Override
  public boolean seekExact(BytesRef term) throws IOException {
    moveTo(cursor().rank(term));
    return ordinal >= 0;
  }

  @Override
  public SeekStatus seekCeil(BytesRef term) throws IOException {
    remember(term);
    moveTo(cursor().ceiling(target.get()));
    BytesRef found = super.term();
    if (found == null) {
      return SeekStatus.END;
    }
    return found.bytesEquals(target.get()) ? SeekStatus.FOUND : SeekStatus.NOT_FOUND;
  }

  @Override
  public void seekExact(long ord) {
    moveTo(Objects.checkIndex(ord, dictionary.size()));
  }

  @Override
  public void seekExact(BytesRef term, TermState state) {
    moveTo(((OrdTermState) state).ord);
    if (state instanceof BlockTermState whole) {
      remember(term);
      given = (BlockTermState) whole.clone();
    }
  }

  /** The term may be {@link #target} itself, which Lucene 9's copy of a BytesRef would empty. */
  private void remember(BytesRef term) {
    target.copyBytes(term.bytes, term.offset, term.length);
  }

  private void moveTo(long next) {
    ordinal = next;
    given = null;
  }

  @Override
  public @Nullable BytesRef term() throws IOException {
    return given == null ? super.term() : target.get();
  }

  @Override
  boolean hasOnlyDocument() throws IOException {
    return given == null && super.hasOnlyDocument();
  }

  @Override
  BlockTermState state() throws IOException {
    return given == null ? super.state() : given;
  }
}
