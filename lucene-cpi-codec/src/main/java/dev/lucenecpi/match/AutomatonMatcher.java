package dev.lucenecpi.match;

import dev.lucenecpi.bytes.Utf8;
import dev.lucenecpi.work.Meter;
import java.util.Objects;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * Runs an automaton over each term, from where it parts from the last one.
 *
 * @lucene.internal
 */
public final class AutomatonMatcher implements TermMatcher {

  /** Asking whether a state is a sink costs as much as a step, so it is asked after so many. */
  private static final int STEPS_PER_CHECK = 16;

  private final ByteDfa dfa;
  private final Meter meter;
  private final LengthBounds lengths;

  private final BytesRef suffix;

  /** The state after each number of bytes of the last term, up to {@link #known}. */
  private int[] states = new int[32];

  private int known;
  private int decidedAt;
  private boolean wellFormed;

  /** Takes bytes that every match ends with, if any are known. */
  public AutomatonMatcher(
      ByteDfa dfa, @Nullable BytesRef suffix, LengthBounds lengths, Meter meter) {
    this.meter = meter;
    this.dfa = dfa;
    this.suffix = Objects.requireNonNullElseGet(suffix, BytesRef::new);
    this.lengths = lengths;
  }

  @Override
  public void assumeWellFormed(boolean wellFormed) {
    this.wellFormed = wellFormed;
  }

  @Override
  public boolean matches(BytesRef term, int shared) {
    if (states.length <= term.length) {
      states = ArrayUtil.grow(states, term.length + 1);
    }
    int depth = Math.min(shared, known);
    meter.charge(term.length - depth);
    if (lacksSuffix(term) || !lengths.admit(term.bytes, term.offset, term.offset + term.length)) {
      return decide(false, depth, UNDECIDED);
    }
    return run(term.bytes, term.offset, depth, term.length);
  }

  private boolean run(byte[] bytes, int offset, int from, int length) {
    int[] path = states;
    int depth = from;
    int state = path[depth];
    do {
      for (int stop = Math.min(length, depth + STEPS_PER_CHECK);
          depth < stop;
          path[++depth] = state) {
        state = dfa.step(state, bytes[offset + depth] & 0xFF);
        if (state < 0) {
          return decide(false, depth, depth + 1);
        }
      }
    } while (depth < length && !isSink(state, bytes[offset + depth]));
    if (depth == length && !dfa.isAccept(state)) {
      return decide(false, depth, UNDECIDED);
    }
    int sinkAt = depth < length ? depth : UNDECIDED;
    for (int at = depth - 1; at >= from && isSink(path[at], bytes[offset + at]); at--) {
      sinkAt = at;
    }
    return decide(true, depth, sinkAt);
  }

  private boolean isSink(int state, byte next) {
    return dfa.acceptsAnyBytes(state)
        || (wellFormed && dfa.acceptsAnyText(state) && !Utf8.isTrail(next));
  }

  private boolean lacksSuffix(BytesRef term) {
    int end = term.offset + term.length;
    for (int back = 1; back <= Math.min(suffix.length, term.length); back++) {
      if (term.bytes[end - back] != suffix.bytes[suffix.offset + suffix.length - back]) {
        return true;
      }
    }
    return false;
  }

  private boolean decide(boolean verdict, int known, int decidedAt) {
    this.known = known;
    this.decidedAt = decidedAt;
    return verdict;
  }

  @Override
  public int decidedAt() {
    return decidedAt;
  }
}
