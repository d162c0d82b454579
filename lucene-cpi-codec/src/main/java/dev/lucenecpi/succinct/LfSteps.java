package dev.lucenecpi.succinct;

/**
 * An <i>LF step</i> is a symbol and the position that it takes when the sequence is sorted stably,
 * in one int: 9 bits of symbol above 23 bits of position.
 *
 * @lucene.internal
 */
public final class LfSteps {
  /** Symbols lie in {@code [0, ALPHABET_SIZE)}. */
  public static final int ALPHABET_SIZE = 257;

  private static final int POSITION_BITS = 23;

  /** The longest sequence. */
  private static final int MAX_LENGTH = (1 << POSITION_BITS) - 1;

  private LfSteps() {}

  /** Positions wrap around, so a negative one is a valid start for {@link #plus}. */
  public static int of(int symbol, int position) {
    return (symbol << POSITION_BITS) | (position & MAX_LENGTH);
  }

  static int plus(int step, int distance) {
    return (step & ~MAX_LENGTH) | ((step + distance) & MAX_LENGTH);
  }

  public static int symbol(int step) {
    return step >>> POSITION_BITS;
  }

  public static int position(int step) {
    return step & MAX_LENGTH;
  }
}
