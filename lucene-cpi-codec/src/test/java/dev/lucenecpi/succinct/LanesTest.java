package dev.lucenecpi.succinct;

import dev.lucenecpi.bytes.Words;
import org.apache.lucene.tests.util.LuceneTestCase;

/** Eight bytes at once against one at a time. */
public class LanesTest extends LuceneTestCase {
  public void testCompressByEveryMask() {
    for (int mask = 0; mask < 256; mask++) {
      long word = random().nextLong();
      byte[] kept = new byte[Long.BYTES];
      for (int lane = 0, count = 0; lane < Long.BYTES; lane++) {
        if ((mask >>> lane & 1) == 1) {
          kept[count++] = (byte) byteOf(word, lane);
        }
      }
      assertEquals(Words.get(kept, 0), Lanes.compress(word, mask));
    }
  }

  public void testMasks() {
    for (int round = atLeast(2_000); round > 0; round--) {
      long word = random().nextLong();
      long other = word ^ (random().nextLong() << random().nextInt(Long.SIZE));
      int bit = random().nextInt(Byte.SIZE);
      int less = 0;
      int set = 0;
      for (int lane = 0; lane < Long.BYTES; lane++) {
        less |= byteOf(word, lane) < byteOf(other, lane) ? 1 << lane : 0;
        set |= (byteOf(word, lane) >>> bit & 1) << lane;
      }
      assertEquals(less, Lanes.lessThan(word, other));
      assertEquals(set, Lanes.withBit(word, bit));
    }
  }

  private static int byteOf(long word, int lane) {
    return (int) (word >>> (lane * Byte.SIZE)) & 0xFF;
  }
}
