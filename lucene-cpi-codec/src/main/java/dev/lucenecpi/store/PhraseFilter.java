package dev.lucenecpi.store;

import java.io.IOException;
import java.util.Arrays;

/**
 * Looks for a literal in a block's codes, and decodes none. This is the Shift-Or algorithm, with
 * one step for a whole phrase.
 *
 * <p>A state has a bit for each position of the literal, from the top down, which is zero if the
 * bytes so far end with the literal up to there. An occurrence goes on down past the last position.
 * A phrase's <i>mask</i> is the state that it leaves if any bytes may come before it, with its
 * length in the six lowest bits, which are all that a shift looks at.
 *
 * @lucene.internal
 */
public final class PhraseFilter {
  /** The literal and two phrases after it fit above a mask's length. */
  static final int MAX_LITERAL = 28;

  private static final long LENGTH = Long.SIZE - 1;

  private final KeyBlock block;
  private final PhraseSuffixes phrases;
  private final int[] positions;
  private final int length;
  private final int codeBits;
  private final long[] masks;

  /** Takes, for each byte, a bit for each position of the literal that it fits. */
  PhraseFilter(KeyBlock block, PhraseSuffixes phrases, int[] positions, int length)
      throws IOException {
    this.block = block;
    this.phrases = phrases;
    this.positions = positions;
    this.length = length;
    this.codeBits = PhraseSuffixes.codeBits(phrases.size());
    this.masks = new long[1 << codeBits];
    long[] misfits = new long[positions.length];
    Arrays.setAll(misfits, label -> Long.reverse(~positions[label] & ((1 << length) - 1)));
    for (int code = 0; code < phrases.size(); code++) {
      long head = phrases.slot(code);
      int bytes = Heads.wholeLength(head);
      long mask = run(0, head, Heads.length(head), misfits);
      if (bytes > Heads.BYTES) {
        mask = run(mask, phrases.tail(code), bytes - Heads.BYTES, misfits);
      }
      masks[code] = (mask & ~LENGTH) | bytes;
    }
  }

  private static long run(long state, long word, int bytes, long[] misfits) {
    for (; bytes > 0; bytes--, word >>>= Byte.SIZE) {
      state = (state >>> 1) | misfits[(int) word & 0xFF];
    }
    return state;
  }

  /** Whether the open block, of which these are the lengths, can be searched here. */
  public boolean serves(DecodedBlock lengths) {
    return block.isFlagged() && !lengths.hasSuffixes;
  }

  /** Returns those keys of {@code [from, to)} in whose suffixes an occurrence may end. */
  public int mayEndIn(DecodedBlock lengths, int from, int to) throws IOException {
    return inside(lengths.bounds, from, to) | (length == 1 ? 0 : straddling(lengths, from, to));
  }

  /** Searches the suffixes end to end. */
  private int inside(int[] starts, int index, int to) throws IOException {
    long occurrences = -1L >>> (length - 1);
    long fresh = occurrences & ~(occurrences >>> PhraseSuffixes.MAX_PHRASE);
    long state = -1;
    int found = 0;
    for (int unit = starts[index], end = starts[to];
        unit < end;
        unit += PhraseSuffixes.CODES_AT_ONCE) {
      long codes = block.bodyBits(unit * codeBits);
      for (int i = 0; i < PhraseSuffixes.CODES_AT_ONCE; i++, codes >>>= codeBits) {
        long mask = maskOf(codes);
        state = (state >>> mask) | mask;
        if ((~state & fresh) != 0 && unit + i < end) {
          state |= occurrences;
          while (starts[index + 1] <= unit + i) {
            index++;
          }
          found |= 1 << index;
        }
      }
    }
    return found;
  }

  /** Returns the keys whose suffixes may go on with a literal that began in their shared bytes. */
  private int straddling(DecodedBlock lengths, int from, int to) throws IOException {
    int found = 0;
    for (int index = from; index < to; index++) {
      long begun = begun(lengths, index);
      found |= (int) ((begun | -begun) >>> 63) << index;
    }
    for (int unsure = found; unsure != 0; unsure &= unsure - 1) {
      int index = Integer.numberOfTrailingZeros(unsure);
      found ^=
          (Long.reverse(begun(lengths, index)) & fitsBefore(lengths, index)) == 0 ? 1 << index : 0;
    }
    return found;
  }

  /**
   * The positions, from the top down, after which a key's first two codes go on with the literal.
   */
  private long begun(DecodedBlock lengths, int index) throws IOException {
    long codes = block.bodyBits(lengths.bounds[index] * codeBits);
    long first = maskOf(codes);
    long second = maskOf(codes >>> codeBits);
    long possible = ~(-1L >>> Math.min(lengths.shared[index], length - 1));
    return (~((first >>> second) | second) << (first + second)) & possible;
  }

  /** The positions that the last shared byte of a key fits; all, if it lies before the block. */
  private int fitsBefore(DecodedBlock lengths, int index) throws IOException {
    int owner = lengths.ownerOfLastShared(index);
    if (owner < 0) {
      return -1;
    }
    int offset = lengths.shared[index] - 1 - lengths.shared[owner];
    for (int unit = lengths.bounds[owner]; unit < lengths.bounds[owner + 1]; unit++) {
      int code = (int) block.bodyBits(unit * codeBits) & (masks.length - 1);
      int bytes = (int) (masks[code] & LENGTH);
      if (offset < bytes) {
        return positions[phrases.byteOf(code, offset)];
      }
      offset -= bytes;
    }
    return -1;
  }

  /** Returns those keys of {@code [from, to)} whose last phrase fits the literal's end. */
  public int mayEndWith(DecodedBlock lengths, int from, int to) throws IOException {
    int found = 0;
    for (int index = from; index < to; index++) {
      long last = maskOf(block.bodyBits(Math.max(0, lengths.bounds[index + 1] - 1) * codeBits));
      found |= (int) ((~last >>> -length) & 1) << index;
    }
    return found;
  }

  private long maskOf(long codes) {
    return masks[(int) codes & (masks.length - 1)];
  }
}
