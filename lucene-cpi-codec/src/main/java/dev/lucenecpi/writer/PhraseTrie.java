package dev.lucenecpi.writer;

/** A growing set of phrases, numbered from the 256 single bytes on, that finds longest matches. */
final class PhraseTrie {
  static final int SINGLE_BYTES = 256;

  /** A <i>match</i> is a phrase's length above its code, so that a longer one is greater. */
  private static final int CODE_BITS = 12;

  /** Few probes of the table collide while phrases have a handful of nodes each. */
  private static final int SLOTS_PER_PHRASE = 16;

  private static final int SCATTER = 0x9E3779B1;

  /** A node is a slot of this table, which holds its parent and its byte, plus one. */
  private final int[] edges;

  /** The match that ends at each node, or 0. The first nodes are the single bytes. */
  private final char[] matches;

  private final int[] starts;
  private final byte[] lengths;
  private final int slotShift;
  private int size = SINGLE_BYTES;
  private int nodes = SINGLE_BYTES;

  /** Has room for a number of phrases that is a power of two, from 512 to 4,096. */
  PhraseTrie(int capacity) {
    edges = new int[capacity * SLOTS_PER_PHRASE];
    matches = new char[edges.length];
    starts = new int[capacity];
    lengths = new byte[capacity];
    slotShift = Integer.numberOfLeadingZeros(edges.length - 1);
    for (int single = 0; single < SINGLE_BYTES; single++) {
      edges[single] = -1;
      matches[single] = match(1, single);
      lengths[single] = 1;
    }
  }

  int size() {
    return size;
  }

  boolean isFull() {
    return size == starts.length || 2 * nodes > edges.length;
  }

  int length(int code) {
    return lengths[code];
  }

  int byteOf(int code, int index, byte[] text) {
    return code < SINGLE_BYTES ? code : text[starts[code] + index] & 0xFF;
  }

  /** Adds some bytes of the text as a phrase, unless they are one. */
  void add(byte[] text, int from, int to) {
    int node = text[from] & 0xFF;
    for (int at = from + 1; at < to; at++) {
      int edge = edge(node, text[at]);
      node = slotOf(edge);
      nodes += edges[node] == 0 ? 1 : 0;
      edges[node] = edge;
    }
    if (matches[node] == 0) {
      starts[size] = from;
      lengths[size] = (byte) (to - from);
      matches[node] = match(to - from, size++);
    }
  }

  /** Returns the match of the longest phrase that {@code text[from..to)} begins with. */
  int longestMatch(byte[] text, int from, int to) {
    int node = text[from] & 0xFF;
    int longest = match(1, node);
    for (int at = from + 1; at < to; at++) {
      node = slotOf(edge(node, text[at]));
      if (edges[node] == 0) {
        break;
      }
      longest = Math.max(longest, matches[node]);
    }
    return longest;
  }

  static int codeOf(int match) {
    return match & ((1 << CODE_BITS) - 1);
  }

  static int lengthOf(int match) {
    return match >>> CODE_BITS;
  }

  private static char match(int length, int code) {
    return (char) ((length << CODE_BITS) | code);
  }

  private static int edge(int parent, byte label) {
    return ((parent << Byte.SIZE) | (label & 0xFF)) + 1;
  }

  private int slotOf(int edge) {
    int slot = (edge * SCATTER) >>> slotShift;
    while (edges[slot] != edge && edges[slot] != 0) {
      slot = (slot + 1) & (edges.length - 1);
    }
    return slot;
  }
}
