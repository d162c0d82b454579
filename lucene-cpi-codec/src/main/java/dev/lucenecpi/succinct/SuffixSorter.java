package dev.lucenecpi.succinct;

import java.util.Arrays;

/**
 * Sorts the suffixes of a text in linear time by induction (SA-IS: Nong, Zhang and Chan, 2009).
 *
 * <p>A suffix <i>rises</i> if it is smaller than the next one and <i>falls</i> otherwise; a
 * <i>valley</i> is a rising suffix after a falling one. The order of the valleys implies the order
 * of all suffixes. Each symbol is rewritten as the key {@code symbol * 2 + rises}, so that one read
 * gives both a suffix's bucket and its direction.
 *
 * @lucene.internal
 */
public final class SuffixSorter {
  private final int[] keys;
  private final int length;
  private final int[] suffixes;
  private final int[] bucketStarts;
  private final int[] nextSlots;

  private SuffixSorter(int[] text, int length, int alphabetSize, int[] suffixes) {
    this.keys = text;
    this.length = length;
    this.suffixes = suffixes;
    this.bucketStarts = new int[2 * alphabetSize + 1];
    this.nextSlots = new int[2 * alphabetSize];
  }

  /**
   * Fills {@code suffixes[0..length)} with the start of each suffix of {@code text[0..length)}, in
   * order. Symbols lie in {@code [0, alphabetSize)}. The array needs one spare slot after them.
   */
  public static void sort(int[] text, int length, int alphabetSize, int[] suffixes) {
    if (length > 0) {
      new SuffixSorter(text, length, alphabetSize, suffixes).sort();
    }
  }

  private void sort() {
    int[] valleys = makeKeys();
    induceFrom(valleys);
    induceFrom(sortValleys(valleys));
    for (int i = 0; i < length; i++) {
      keys[i] >>= 1;
    }
  }

  /** Turns symbols into keys, sizes the buckets, and returns the valleys in text order. */
  private int[] makeKeys() {
    int firstValley = length;
    int next = -1;
    for (int i = length - 1; i >= 0; i--) {
      int even = keys[i] << 1;
      int key = even | ((even - next) >>> 31);
      keys[i] = key;
      bucketStarts[key + 1]++;
      suffixes[firstValley] = i + 1;
      firstValley -= next & ~key & 1;
      next = key;
    }
    for (int key = 1; key < bucketStarts.length; key++) {
      bucketStarts[key] += bucketStarts[key - 1];
    }
    // The first one found is the end of the text, which is no suffix.
    return Arrays.copyOfRange(suffixes, firstValley + 1, length);
  }

  /**
   * Places every suffix, given the valleys. Suffixes of the direction that a pass does not place go
   * to the spare slot, which costs less than a branch that cannot be predicted.
   */
  private void induceFrom(int[] valleys) {
    Arrays.fill(suffixes, 0, length, 0);
    aimAtRisingTails();
    for (int i = valleys.length - 1; i >= 0; i--) {
      suffixes[nextSlots[keys[valleys[i]]]--] = valleys[i];
    }
    aimAtFallingHeads();
    suffixes[nextSlots[keys[length - 1]]++] = length - 1;
    induceFalling(keys, suffixes, nextSlots, length);
    aimAtRisingTails();
    induceRising(keys, suffixes, nextSlots, length);
  }

  private static void induceFalling(int[] keys, int[] suffixes, int[] nextSlots, int length) {
    for (int i = 0; i < length; i++) {
      int before = suffixes[i] - 1;
      if (before >= 0) {
        int key = keys[before];
        int slot = nextSlots[key];
        suffixes[slot] = before;
        nextSlots[key] = slot + (~key & 1);
      }
    }
  }

  private static void induceRising(int[] keys, int[] suffixes, int[] nextSlots, int length) {
    for (int i = length - 1; i >= 0; i--) {
      int before = suffixes[i] - 1;
      if (before >= 0) {
        int key = keys[before];
        int slot = nextSlots[key];
        suffixes[slot] = before;
        nextSlots[key] = slot - (key & 1);
      }
    }
  }

  private void aimAtFallingHeads() {
    for (int key = 0; key < nextSlots.length; key += 2) {
      nextSlots[key] = bucketStarts[key];
      nextSlots[key + 1] = length;
    }
  }

  private void aimAtRisingTails() {
    for (int key = 0; key < nextSlots.length; key += 2) {
      nextSlots[key] = length;
      nextSlots[key + 1] = bucketStarts[key + 2] - 1;
    }
  }

  /**
   * Sorts the valleys, given suffixes that are in order up to their next valley: names each stretch
   * from one valley to the next, and sorts the suffixes of the text of names.
   */
  private int[] sortValleys(int[] valleys) {
    int count = gatherValleys();
    // Valleys are at least two apart, so each has a slot of its own at count + position / 2.
    for (int i = 0; i < count; i++) {
      int stretch = i + 1 < count ? valleys[i + 1] - valleys[i] + 1 : 0;
      suffixes[count + (valleys[i] >> 1)] = stretch;
    }
    int names = nameStretches(count);
    if (names == count) {
      return Arrays.copyOf(suffixes, count);
    }
    int[] reduced = new int[count];
    for (int i = 0; i < count; i++) {
      reduced[i] = suffixes[count + (valleys[i] >> 1)];
    }
    sort(reduced, count, names, suffixes);
    for (int i = 0; i < count; i++) {
      reduced[i] = valleys[suffixes[i]];
    }
    return reduced;
  }

  /** Moves the valleys to the front, keeping their order, and counts them. */
  private int gatherValleys() {
    int count = 0;
    for (int key = 1; key < nextSlots.length; key += 2) {
      for (int i = bucketStarts[key], end = bucketStarts[key + 1]; i < end; i++) {
        int suffix = suffixes[i];
        if (suffix > 0) {
          suffixes[count] = suffix;
          count += ~keys[suffix - 1] & 1;
        }
      }
    }
    return count;
  }

  /** Replaces each stretch's length by its rank among distinct stretches, and counts those. */
  private int nameStretches(int count) {
    int name = -1;
    int previous = 0;
    int previousStretch = -1;
    for (int i = 0; i < count; i++) {
      int valley = suffixes[i];
      int stretch = suffixes[count + (valley >> 1)];
      if (stretch != previousStretch || differ(previous, valley, stretch)) {
        name++;
        previous = valley;
        previousStretch = stretch;
      }
      suffixes[count + (valley >> 1)] = name;
    }
    return name + 1;
  }

  private boolean differ(int first, int second, int count) {
    for (int i = 0; i < count; i++) {
      if (keys[first + i] != keys[second + i]) {
        return true;
      }
    }
    return false;
  }
}
