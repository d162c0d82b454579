package dev.lucenecpi.query;

/**
 * Consecutive term ordinals.
 *
 * <pre>{@code
 * long completions = dictionary.prefixRange(new BytesRef("ho")).size();
 * }</pre>
 *
 * @param from the first
 * @param to the one after the last
 */
public record OrdinalRange(long from, long to) {
  /** {@return the number of ordinals} */
  public long size() {
    return to - from;
  }
}
