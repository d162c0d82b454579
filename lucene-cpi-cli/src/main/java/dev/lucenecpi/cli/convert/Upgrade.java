package dev.lucenecpi.cli.convert;

import java.util.Optional;
import org.apache.lucene.util.Version;

/** The Lucene that wrote an index, and the one that writes its copy. */
record Upgrade(Version from, Version to) {
  private static final Version OLDEST_10 = Version.fromBits(10, 3, 0);

  /** Present if whatever wrote the index is too old for the copy. Bug-fix releases are alike. */
  Optional<String> warning() {
    if (from.major == to.major && from.minor >= to.minor) {
      return Optional.empty();
    }
    return Optional.of(
        ("Lucene " + from + " wrote SOURCE, and the copy needs " + to.major + "." + to.minor)
            + (" or later" + remedy()));
  }

  private String remedy() {
    if (from.major == 9 && to.major > 9) {
      return "; to stay on Lucene 9, add --lucene 9";
    }
    return from.onOrAfter(OLDEST_10) ? "; to stay on it, add --lucene " + from : "";
  }
}
