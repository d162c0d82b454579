package dev.lucenecpi.match;

import dev.lucenecpi.bytes.Utf8;
import java.util.BitSet;
import java.util.Objects;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.apache.lucene.util.automaton.CompiledAutomaton;
import org.apache.lucene.util.automaton.Transition;

/**
 * Runs an automaton over each term, from where it parts from the last one.
 *
 * @lucene.internal
 */
public final class AutomatonMatcher implements TermMatcher {
  /** Bounds a skip target where the least way on is a loop. */
  private static final int MAX_LOOKAHEAD = 32;

  private final ByteDfa steps;
  private final int minLength;
  private final int byteSink;
  private final BitSet textSinks;
  private final BitSet hubs;
  private final BytesRef suffix;
  private final Transition transition = new Transition();

  /** The state after each number of bytes of the last term, up to {@link #known}. */
  private int[] states = new int[32];

  private int known;
  private int decidedAt;
  private boolean useTextSinks;
  private boolean hasSinks;

  public AutomatonMatcher(
      CompiledAutomaton compiled, ByteDfa steps, int minLength, BitSet textSinks, BitSet hubs) {
    this.minLength = minLength;
    this.steps = steps;
    this.byteSink = compiled.sinkState;
    this.textSinks = textSinks;
    this.hubs = hubs;
    this.suffix = Objects.requireNonNullElseGet(compiled.commonSuffixRef, BytesRef::new);
  }

  @Override
  public void assumeWellFormed(boolean wellFormed) {
    useTextSinks = wellFormed && !textSinks.isEmpty();
    hasSinks = useTextSinks || byteSink >= 0;
  }

  @Override
  public boolean matches(BytesRef term, int shared) {
    if (states.length <= term.length) {
      states = ArrayUtil.grow(states, term.length + 1);
    }
    int depth = Math.min(shared, known);
    // Past a star there is no refusal to find that would let a scan skip ahead.
    if (term.length < minLength
        || (suffix.length > 0 && lacksSuffix(term) && hubs.get(states[depth]))) {
      return decide(false, depth, UNDECIDED);
    }
    return run(term.bytes, term.offset, depth, term.length);
  }

  private boolean run(byte[] bytes, int offset, int depth, int length) {
    int[] path = states;
    int state = path[depth];
    for (; depth < length; depth++) {
      byte next = bytes[offset + depth];
      if (hasSinks && isSink(state, next)) {
        return decide(true, depth, depth);
      }
      state = steps.step(state, next & 0xFF);
      if (state < 0) {
        return decide(false, depth, depth + 1);
      }
      path[depth + 1] = state;
    }
    return decide(steps.isAccept(state), depth, UNDECIDED);
  }

  private boolean isSink(int state, byte next) {
    return state == byteSink || (useTextSinks && textSinks.get(state) && !Utf8.isTrail(next));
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

  @Override
  public boolean skipAhead(BytesRef term, BytesRefBuilder target) {
    for (int depth = known; depth >= 0; depth--) {
      int label = leastLabel(states[depth], (term.bytes[term.offset + depth] & 0xFF) + 1);
      if (label >= 0) {
        target.copyBytes(term.bytes, term.offset, depth);
        while (label >= 0 && target.length() < depth + MAX_LOOKAHEAD) {
          target.append((byte) label);
          // No term is likely to begin with a control byte, so going on from one gains nothing.
          boolean enough = label < ' ' || steps.isAccept(transition.dest);
          label = enough ? -1 : leastLabel(transition.dest, 0);
        }
        return true;
      }
    }
    return false;
  }

  /** Returns the least label from {@code least} up that leaves a state, on {@link #transition}. */
  private int leastLabel(int state, int least) {
    for (int left = steps.initTransition(state, transition); left > 0; left--) {
      steps.nextTransition(transition);
      if (transition.max >= least) {
        return Math.max(transition.min, least);
      }
    }
    return -1;
  }
}
