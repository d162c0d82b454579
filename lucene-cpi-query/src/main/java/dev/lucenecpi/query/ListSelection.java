package dev.lucenecpi.query;

import dev.lucenecpi.codec.Checkpoints;
import java.io.IOException;
import java.util.function.Predicate;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** One search's hold on a list. It is compiled at the first segment, where the clocks are known. */
final class ListSelection implements Selection {
  private final ListCompiler compiler;

  /** Held so that the garbage collector cannot take it between two segments. */
  private volatile @Nullable WildcardSelection compiled;

  ListSelection(ListCompiler compiler) {
    this.compiler = compiler;
  }

  @Override
  public TermsEnum to(Terms terms, Runnable checkpoint) throws IOException {
    return compiled(Checkpoints.behind(terms, checkpoint)).to(terms, checkpoint);
  }

  @Override
  public Predicate<BytesRef> newTest() {
    return compiled(UNTIMED).newTest();
  }

  private WildcardSelection compiled(Runnable checkpoint) {
    WildcardSelection known = compiled;
    if (known == null) {
      known = compiler.get(checkpoint);
      compiled = known;
    }
    return known;
  }
}
