package dev.lucenecpi.succinct;

import java.util.Arrays;

/**
 * Sorts the suffixes of a text in linear time by induction (SA-IS: Nong, Zhang and Chan, 2009).
 *
 * <p>A suffix is <i>S-type</i> if it is smaller than the next one, and <i>L-type</i> otherwise. An
 * <i>LMS</i> suffix is an S-type one after an L-type one, and their order implies that of all
 * suffixes. Each symbol is rewritten as the key {@code symbol * 2 + isS}, so that one read gives
 * both a suffix's bucket and its type.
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
    int[] lms = makeKeys();
    induceFrom(lms);
    induceFrom(sortLms(lms));
    for (int i = 0; i < length; i++) {
      keys[i] >>= 1;
    }
  }

  /** Turns symbols into keys, sizes the buckets, and returns the LMS suffixes in text order. */
  private int[] makeKeys() {
    int firstLms = length;
    int next = -1;
    for (int i = length - 1; i >= 0; i--) {
      int even = keys[i] << 1;
      int key = even | ((even - next) >>> 31);
      keys[i] = key;
      bucketStarts[key + 1]++;
      suffixes[firstLms] = i + 1;
      firstLms -= next & ~key & 1;
      next = key;
    }
    for (int key = 1; key < bucketStarts.length; key++) {
      bucketStarts[key] += bucketStarts[key - 1];
    }
    // The first one found is the end of the text, which is no suffix.
    return Arrays.copyOfRange(suffixes, firstLms + 1, length);
  }

  /**
   * Places every suffix, given the LMS suffixes. Suffixes of the type that a pass does not place go
   * to the spare slot, which costs less than a branch that cannot be predicted.
   */
  private void induceFrom(int[] lms) {
    Arrays.fill(suffixes, 0, length, 0);
    aimAtSTails();
    for (int i = lms.length - 1; i >= 0; i--) {
      suffixes[nextSlots[keys[lms[i]]]--] = lms[i];
    }
    aimAtLHeads();
    suffixes[nextSlots[keys[length - 1]]++] = length - 1;
    induceL(keys, suffixes, nextSlots, length);
    aimAtSTails();
    induceS(keys, suffixes, nextSlots, length);
  }

  private static void induceL(int[] keys, int[] suffixes, int[] nextSlots, int length) {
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

  private static void induceS(int[] keys, int[] suffixes, int[] nextSlots, int length) {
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

  private void aimAtLHeads() {
    for (int key = 0; key < nextSlots.length; key += 2) {
      nextSlots[key] = bucketStarts[key];
      nextSlots[key + 1] = length;
    }
  }

  private void aimAtSTails() {
    for (int key = 0; key < nextSlots.length; key += 2) {
      nextSlots[key] = length;
      nextSlots[key + 1] = bucketStarts[key + 2] - 1;
    }
  }

  /**
   * Sorts the LMS suffixes, given suffixes that are in order up to their next LMS suffix: names
   * each LMS substring from one LMS suffix to the next, and sorts the suffixes of the text of
   * names.
   */
  private int[] sortLms(int[] lms) {
    int count = gatherLms();
    // LMS suffixes are at least two apart, so each has a slot of its own at count + position / 2.
    for (int i = 0; i < count; i++) {
      int size = i + 1 < count ? lms[i + 1] - lms[i] + 1 : 0;
      suffixes[count + (lms[i] >> 1)] = size;
    }
    int names = nameSubstrings(count);
    if (names == count) {
      return Arrays.copyOf(suffixes, count);
    }
    int[] reduced = new int[count];
    for (int i = 0; i < count; i++) {
      reduced[i] = suffixes[count + (lms[i] >> 1)];
    }
    sort(reduced, count, names, suffixes);
    for (int i = 0; i < count; i++) {
      reduced[i] = lms[suffixes[i]];
    }
    return reduced;
  }

  /** Moves the LMS suffixes to the front, keeping their order, and counts them. */
  private int gatherLms() {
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

  /**
   * Replaces each LMS substring's length by its rank among distinct LMS substrings, and counts
   * those.
   */
  private int nameSubstrings(int count) {
    int name = -1;
    int previous = 0;
    int previousSize = -1;
    for (int i = 0; i < count; i++) {
      int lmsAt = suffixes[i];
      int size = suffixes[count + (lmsAt >> 1)];
      if (size != previousSize || differ(previous, lmsAt, size)) {
        name++;
        previous = lmsAt;
        previousSize = size;
      }
      suffixes[count + (lmsAt >> 1)] = name;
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
