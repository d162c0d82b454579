package dev.lucenecpi.match;

/**
 * A deterministic automaton over bytes, as a descent needs it. State 0 is the initial one.
 *
 * @lucene.internal
 */
public interface ByteDfa {
  /** Returns the next state, or a negative number. */
  int step(int state, int label);

  boolean isAccept(int state);

  /** Returns the least label, from {@code least} up, that leaves a state; or -1. */
  int nextLabel(int state, int least);

  /** Whether a state is known to accept whatever bytes follow. */
  boolean acceptsAnyBytes(int state);

  /** Whether a state is known to accept whatever whole characters follow. */
  default boolean acceptsAnyText(int state) {
    return false;
  }
}
