package dev.lucenecpi.query.window;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.RamUsageEstimator;

/**
 * Matches any of some patterns. Those without a wildcard are looked up, and the others tried in
 * turn.
 *
 * @lucene.internal
 */
public final class GlobList implements ValueMatcher {
  private final Folding folding;
  private final Set<String> literals = new HashSet<>();
  private final List<Glob> others = new ArrayList<>();

  /** Takes patterns that were all parsed with this folding. */
  public GlobList(List<Glob> globs, Folding folding) {
    this.folding = folding;
    for (Glob glob : globs) {
      String literal = glob.literal();
      if (literal == null) {
        others.add(glob);
      } else {
        literals.add(literal);
      }
    }
  }

  @Override
  public boolean matches(Value value) throws IOException {
    for (Glob glob : others) {
      if (glob.matches(value)) {
        return true;
      }
    }
    if (literals.isEmpty()) {
      return false;
    }
    BytesRef all = value.readAll();
    // The marks in a head or a window would be decoded as U+FFFD, which a literal may hold.
    return Windows.isWhole(all)
        && literals.contains(
            folding.fold(new String(all.bytes, all.offset, all.length, StandardCharsets.UTF_8)));
  }

  @Override
  public long ramBytesUsed() {
    return RamUsageEstimator.sizeOfCollection(literals)
        + others.stream().mapToLong(Glob::ramBytesUsed).sum();
  }
}
