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
  private static final int MAX_LITERAL = 28;

  private static final long LENGTH = Long.SIZE - 1;

  private final KeyBlock block;
  private final int length;
  private final int codeBits;
  private final long[] masks;

  /** Takes, for each byte, a bit for each position of the literal that it fits. */
  PhraseFilter(KeyBlock block, PhraseSuffixes phrases, int[] positions, int length)
      throws IOException {
    assert length <= MAX_LITERAL;
    this.block = block;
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
    return inside(lengths.bounds, from, to)
        | (length == 1 ? 0 : straddling(lengths.bounds, from, to));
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

  /** Returns the keys whose first two codes may go on with a literal that began before them. */
  private int straddling(int[] starts, int from, int to) throws IOException {
    long begun = ~(-1L >>> (length - 1));
    int found = 0;
    for (int index = from; index < to; index++) {
      long codes = block.bodyBits(starts[index] * codeBits);
      long first = maskOf(codes);
      long second = maskOf(codes >>> codeBits);
      long before = (~((first >>> second) | second) << (first + second)) & begun;
      found |= (int) ((before | -before) >>> 63) << index;
    }
    return found;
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
