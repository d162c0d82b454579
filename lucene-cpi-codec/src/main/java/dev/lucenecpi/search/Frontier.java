package dev.lucenecpi.search;

import dev.lucenecpi.bytes.Utf8;
import dev.lucenecpi.bytes.Words;
import dev.lucenecpi.match.ByteDfa;
import dev.lucenecpi.store.Heads;
import dev.lucenecpi.store.KeyBuffer;
import org.apache.lucene.util.ArrayUtil;

/**
 * How far a {@link Descent} has come. It keeps the automaton's state after each byte of the last
 * key that was read, as far as that was not refused.
 *
 * <p>The least string that may still match is the first {@link #depth} of those bytes and then
 * {@link #label}. A key that parts from the one before later than that, or by a lesser byte, lies
 * before that string, and is passed without its suffix being read.
 */
final class Frontier {
  static final int NO_SINK = Integer.MAX_VALUE;

  /** The depth once no greater string can match. */
  private static final int EXHAUSTED = -1;

  final KeyBuffer path = new KeyBuffer();
  int depth;
  int label;

  /** Every term with this many bytes of the path is accepted. */
  int sinkAt = NO_SINK;

  private final ByteDfa dfa;
  private final boolean isText;
  private int[] states = new int[1];

  /** Takes whether all the terms are well-formed UTF-8. */
  Frontier(ByteDfa dfa, boolean isText) {
    this.dfa = dfa;
    this.isText = isText;
  }

  boolean isExhausted() {
    return depth == EXHAUSTED;
  }

  void makeRoom(int length) {
    if (states.length <= length) {
      states = ArrayUtil.grow(states, length + 1);
      path.room(states.length);
    }
  }

  /** Steps through some bytes of the path, and returns whether none was refused. */
  boolean run(int from, int to) {
    byte[] bytes = path.bytes;
    int[] states = this.states;
    int at = from;
    for (int state = states[at]; at < to && (state = dfa.step(state, bytes[at] & 0xFF)) >= 0; ) {
      states[++at] = state;
    }
    depth = at;
    label = 0;
    return at == to;
  }

  /** As {@link #run}, for the {@link Heads head} of a suffix, which it puts in the path. */
  boolean runHead(int shared, long head) {
    makeRoom(shared + Long.BYTES);
    Words.put(path.bytes, shared, head);
    int[] states = this.states;
    int at = shared;
    int end = shared + Heads.length(head);
    for (int state = states[at]; at < end && (state = dfa.step(state, (int) head & 0xFF)) >= 0; ) {
      states[++at] = state;
      head >>>= Byte.SIZE;
    }
    depth = at;
    label = 0;
    return at == end;
  }

  /** Whether the bytes that have been run are a match. */
  boolean accepts() {
    boolean accepts = dfa.isAccept(states[depth]);
    if (accepts) {
      findSink();
    }
    return accepts;
  }

  /** Whether they begin a match, whatever follows. */
  boolean acceptsAllBeyond() {
    boolean accepts = depth > 0 && path.bytes[depth - 1] >= 0 && isSink(states[depth]);
    if (accepts) {
      findSink();
    }
    return accepts;
  }

  /** Notes how many bytes of an accepted term are enough to be sure of that, whatever follows. */
  private void findSink() {
    for (int end = depth, at = end; at >= 0; at--) {
      if (at == end || !isText || !Utf8.isTrail(path.bytes[at])) {
        if (!isSink(states[at])) {
          return;
        }
        sinkAt = at;
        depth = Integer.MAX_VALUE;
      }
    }
  }

  /** Takes the state after a whole character. */
  private boolean isSink(int state) {
    return dfa.acceptsAnyBytes(state) || (isText && dfa.acceptsAnyText(state));
  }

  /** Whether something may match that is below the path, which ends so many bytes in. */
  boolean mayMatchBelow(int end) {
    for (int at = depth, state = states[depth]; at < end && state >= 0; at++) {
      int next = path.bytes[at] & 0xFF;
      int least = dfa.nextLabel(state, at == depth ? label : 0);
      if (dfa.isAccept(state) || (least >= 0 && least < next)) {
        return true;
      }
      state = dfa.step(state, next);
    }
    return false;
  }

  /**
   * Aims at the least string that may match and begins with the bytes that have been run, or later.
   */
  void aimOn() {
    label = dfa.isAccept(states[depth]) ? 0 : dfa.nextLabel(states[depth], 0);
    if (label < 0) {
      aimPast(depth - 1);
    }
  }

  /** Aims past every string that begins with the path up to and including one byte. */
  void aimPast(int at) {
    int least = -1;
    while (at >= 0 && (least = dfa.nextLabel(states[at], (path.bytes[at] & 0xFF) + 1)) < 0) {
      at--;
    }
    depth = at;
    label = least;
  }
}
