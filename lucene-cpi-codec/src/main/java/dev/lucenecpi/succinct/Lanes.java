package dev.lucenecpi.succinct;

/**
 * Works on the eight bytes of a long at once. A <i>mask</i> has a bit for each, and the lowest byte
 * has the lowest.
 */
final class Lanes {
  private static final long LOW_BITS = 0x0101010101010101L;
  private static final long HIGH_BITS = LOW_BITS << 7;

  /** Multiplying by this brings each byte's lowest bit to the highest byte. */
  private static final long GATHER = 0x0102040810204080L;

  private static final int MASKS = 1 << Byte.SIZE;

  /** For each mask: the bytes that stay, and those that then move down one, two and four places. */
  private static final long[] MOVES = moves();

  private Lanes() {}

  /** The mask of the bytes that have a bit set. */
  static int withBit(long word, int bit) {
    return (int) ((((word >>> bit) & LOW_BITS) * GATHER) >>> (Long.SIZE - Byte.SIZE));
  }

  /** The mask of the bytes of one word that are less, unsigned, than those of another. */
  static int lessThan(long word, long other) {
    long lowBitsReach = (word | HIGH_BITS) - (other & ~HIGH_BITS);
    return withBit((~word & other) | ~((word ^ other) | lowBitsReach), Byte.SIZE - 1);
  }

  /** The bytes of a mask, moved together at the low end, under zeros. */
  static long compress(long word, int mask) {
    long kept = word & MOVES[mask];
    kept = move(kept, MOVES[MASKS + mask], 1);
    kept = move(kept, MOVES[2 * MASKS + mask], 2);
    return move(kept, MOVES[3 * MASKS + mask], 4);
  }

  private static long move(long word, long moving, int places) {
    return (word & ~moving) | ((word & moving) >>> (places * Byte.SIZE));
  }

  /**
   * A byte moves down by the number of those dropped below it, one bit of that number at a time.
   */
  private static long[] moves() {
    long[] moves = new long[4 * MASKS];
    for (int mask = 0; mask < MASKS; mask++) {
      for (int rest = mask; rest != 0; rest &= rest - 1) {
        int lane = Integer.numberOfTrailingZeros(rest);
        int dropped = lane - Integer.bitCount(mask ^ rest);
        moves[mask] |= 0xFFL << (lane * Byte.SIZE);
        for (int bit = 0; bit < 3; bit++) {
          moves[(bit + 1) * MASKS + mask] |=
              (0xFFL * ((dropped >>> bit) & 1)) << (lane * Byte.SIZE);
          lane -= dropped & (1 << bit);
        }
      }
    }
    return moves;
  }
}
