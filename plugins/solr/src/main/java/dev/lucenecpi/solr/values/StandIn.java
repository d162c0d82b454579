package dev.lucenecpi.solr.values;

import dev.lucenecpi.query.window.Windows;
import java.math.BigInteger;
import java.util.Arrays;
import org.apache.lucene.util.BitUtil;
import org.apache.lucene.util.BytesRef;
import org.apache.solr.common.util.Hash;

/**
 * Takes a value's place in the tables of Solr and Lucene, which hold nothing longer than a term.
 *
 * <pre>
 * the value's first 32,000 bytes | FF FF | its key | four bytes that give it the value's hash
 * </pre>
 *
 * <p>So it compares as the value does with any text of up to 32,000 bytes, equals no text, and
 * leads back to the value. The hash is that of {@code hash_range}.
 */
final class StandIn {
  static final int KEPT_BYTES = 32_000;

  private static final byte NO_TEXT = (byte) 0xFF;
  private static final int KEY_FROM = KEPT_BYTES + 2;
  private static final int KEY_TO = KEY_FROM + Windows.KEY_BYTES;
  private static final int LENGTH = KEY_TO + Integer.BYTES;

  private StandIn() {}

  static BytesRef of(BytesRef value) {
    BytesRef standIn = new BytesRef(Arrays.copyOf(belowAllLike(value).bytes, LENGTH));
    BytesRef key = Windows.keyOf(Windows.STANDARD.identifyingTerm(value));
    System.arraycopy(key.bytes, key.offset, standIn.bytes, KEY_FROM, key.length);
    BitUtil.VH_LE_INT.set(standIn.bytes, KEY_TO, lastBlock(hash(standIn), hash(value)));
    return standIn;
  }

  static boolean is(BytesRef term) {
    return term.length == LENGTH && term.bytes[term.offset + KEPT_BYTES] == NO_TEXT;
  }

  static BytesRef keyOf(BytesRef standIn) {
    return new BytesRef(standIn.bytes, standIn.offset + KEY_FROM, Windows.KEY_BYTES);
  }

  /** Returns what lies between the values that start as this text does, and their stand-ins. */
  static BytesRef belowAllLike(BytesRef text) {
    byte[] bound = Arrays.copyOfRange(text.bytes, text.offset, text.offset + KEY_FROM);
    Arrays.fill(bound, KEPT_BYTES, KEY_FROM, NO_TEXT);
    return new BytesRef(bound);
  }

  private static int hash(BytesRef term) {
    return Hash.murmurhash3_x86_32(term.bytes, term.offset, term.length, 0);
  }

  /** Each step of MurmurHash3 can be undone, so a last block can be found for any hash. */
  private static int lastBlock(int hashWithZeros, int wanted) {
    int mixed = stateAtLastBlock(hashWithZeros) ^ stateAtLastBlock(wanted);
    return divide(Integer.rotateRight(divide(mixed, 0x1b873593), 15), 0xcc9e2d51);
  }

  private static int stateAtLastBlock(int hash) {
    assert LENGTH % Integer.BYTES == 0;
    int state = divide(hash ^ (hash >>> 16), 0xc2b2ae35);
    state = divide(state ^ (state >>> 13) ^ (state >>> 26), 0x85ebca6b);
    state ^= (state >>> 16) ^ LENGTH;
    return Integer.rotateRight(divide(state - 0xe6546b64, 5), 13);
  }

  /** Undoes a multiplication that may have overflowed. */
  private static int divide(int product, int odd) {
    return product * BigInteger.valueOf(odd).modInverse(BigInteger.ONE.shiftLeft(32)).intValue();
  }
}
