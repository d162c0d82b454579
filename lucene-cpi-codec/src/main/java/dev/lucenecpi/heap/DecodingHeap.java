package dev.lucenecpi.heap;

/**
 * The heap that all readers share for decoding permuterm indexes in bulk.
 *
 * @lucene.internal
 */
public final class DecodingHeap {
  /** For transforms, while terms are extracted from them. */
  public static final Budget TRANSFORMS = new Budget(() -> Limit.DECODING.bytes() / 2);

  /** For the terms, while they are read. */
  public static final Leases TERMS = new Leases(() -> Limit.DECODING.bytes() / 2);

  private DecodingHeap() {}
}
