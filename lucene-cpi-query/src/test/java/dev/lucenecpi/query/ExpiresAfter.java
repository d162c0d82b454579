package dev.lucenecpi.query;

import org.apache.lucene.index.QueryTimeout;

/** A timeout that counts how often it is asked, and needs no clock. */
final class ExpiresAfter implements QueryTimeout {
  private int checksLeft;

  ExpiresAfter(int checks) {
    checksLeft = checks;
  }

  @Override
  public boolean shouldExit() {
    return checksLeft-- <= 0;
  }
}
