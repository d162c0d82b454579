package dev.lucenecpi.query;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.lucene.index.PrefixCodedTerms;
import org.apache.lucene.util.Accountable;
import org.apache.lucene.util.ThreadInterruptedException;

/** Compiles a list of patterns when it is first needed, and knows what the result weighs. */
final class ListCompiler implements Accountable {
  private final PrefixCodedTerms patterns;
  private final boolean ignoreCase;
  private final SoftMemo<WildcardSelection> compiled = new SoftMemo<>();

  /** Without it, each thread of a search would compile a copy of its own. */
  private final AtomicBoolean compiling = new AtomicBoolean();

  private final AtomicLong mostBytes = new AtomicLong();

  ListCompiler(PrefixCodedTerms patterns, boolean ignoreCase) {
    this.patterns = patterns;
    this.ignoreCase = ignoreCase;
  }

  /** Runs a checkpoint while it compiles or waits. If that throws, the next call begins again. */
  WildcardSelection get(Runnable checkpoint) {
    WildcardSelection known = compiled.peek();
    if (known != null) {
      return known;
    }
    awaitTurn(checkpoint);
    try {
      return compiled.get(() -> new WildcardSelection(patterns, ignoreCase, checkpoint));
    } finally {
      compiling.set(false);
    }
  }

  /** Polls, since a thread that blocked could not look at its clock. */
  private void awaitTurn(Runnable checkpoint) {
    try {
      for (checkpoint.run(); !compiling.compareAndSet(false, true); checkpoint.run()) {
        Thread.sleep(1);
      }
    } catch (InterruptedException e) {
      throw new ThreadInterruptedException(e);
    }
  }

  /**
   * Does not fall when the garbage collector takes the result back. A cache asks again when it
   * evicts a query, and would think itself fuller ever after.
   */
  @Override
  public long ramBytesUsed() {
    WildcardSelection known = compiled.peek();
    return mostBytes.accumulateAndGet(known == null ? 0 : known.listBytes(), Math::max);
  }
}
