package dev.lucenecpi.match;

/**
 * Counts the work that grows with a list of patterns, and runs a checkpoint each time enough has
 * been done. The checkpoint stops the work by throwing. Belongs to one thread.
 *
 * @lucene.internal
 */
public final class Effort {
  /** From about a tenth of a millisecond of matching to a few milliseconds of parsing. */
  private static final int BYTES_PER_CHECKPOINT = 1 << 16;

  /** Taking up a pattern at all costs about as much as reading so many bytes. */
  private static final int BYTES_PER_STEP = 32;

  private final Runnable checkpoint;
  private int unchecked;

  public Effort(Runnable checkpoint) {
    this.checkpoint = checkpoint;
  }

  /** Counts one step that reads about so many bytes. */
  public void spend(int bytes) {
    unchecked += BYTES_PER_STEP + bytes;
    if (unchecked >= BYTES_PER_CHECKPOINT) {
      unchecked = 0;
      checkpoint.run();
    }
  }
}
