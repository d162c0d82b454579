package dev.lucenecpi.codec;

import dev.lucenecpi.match.Effort;
import dev.lucenecpi.match.TermMatcher;
import dev.lucenecpi.pattern.TermPattern;
import dev.lucenecpi.pattern.Wildcard;
import dev.lucenecpi.pattern.WildcardList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.lucene.util.BytesRef;

/**
 * Tests single terms against wildcards, for a server that has them from doc values or must narrow a
 * query's matches down. It is shared among threads, and each of its tests belongs to one.
 *
 * @lucene.internal
 */
public final class TermTests {
  /** Up to this many patterns, a term takes little time even if each must be tried on it. */
  public static final int MAX_SHORT_LIST = 100;

  private final Function<Runnable, TermPattern> pattern;

  /**
   * Compiles patterns.
   *
   * @param patterns one or more, each with a character other than a star
   * @param ignoreCase whether to fold by Unicode
   * @param checkpoint runs now and then, and may throw
   */
  public TermTests(List<String> patterns, boolean ignoreCase, Runnable checkpoint) {
    Effort effort = new Effort(checkpoint);
    List<Wildcard> wildcards = new ArrayList<>();
    for (String text : patterns) {
      effort.spend(text.length());
      wildcards.add(Wildcard.parse(text, ignoreCase));
    }
    pattern =
        wildcards.size() == 1
            ? unused -> wildcards.get(0)
            : new WildcardList(wildcards, ignoreCase, effort)::toPattern;
  }

  /**
   * Makes a test.
   *
   * @param checkpoint runs now and then while a term takes long, and may throw
   * @return whether a term matches any of the patterns
   */
  public Predicate<BytesRef> newTest(Runnable checkpoint) {
    TermMatcher matcher = pattern.apply(checkpoint).newMatcher();
    return term -> matcher.matches(term, 0);
  }
}
