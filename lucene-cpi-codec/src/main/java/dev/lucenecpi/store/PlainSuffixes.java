package dev.lucenecpi.store;

import java.io.IOException;
import org.apache.lucene.index.CorruptIndexException;

/** Suffixes that their blocks hold as they are. */
class PlainSuffixes implements SuffixSource {
  static final PlainSuffixes INSTANCE = new PlainSuffixes();

  /** Reading a block makes plain suffixes available, so only a damaged one gets here. */
  @Override
  public void fetch(KeyBlock block, int index) throws IOException {
    throw new CorruptIndexException("suffixes are coded where there is no code", "a key block");
  }
}
