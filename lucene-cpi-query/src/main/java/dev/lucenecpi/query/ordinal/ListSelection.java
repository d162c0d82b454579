package dev.lucenecpi.query.ordinal;

import dev.lucenecpi.match.Folding;
import dev.lucenecpi.match.Piece;
import dev.lucenecpi.match.TermMatcher;
import dev.lucenecpi.pattern.Wildcard;
import dev.lucenecpi.pattern.WildcardList;
import dev.lucenecpi.search.Estimate;
import dev.lucenecpi.work.Meter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.automaton.ByteRunAutomaton;

/**
 * The terms that match any of some wildcards.
 *
 * @lucene.internal
 */
public final class ListSelection implements TermSelection {
  // The most heap that parsing takes: for a pattern, for each star, and for a character.
  private static final int PARSED_PATTERN = 160;
  private static final int PARSED_STAR = 72;
  private static final int PARSED_CHARACTER = 8;

  // The same for the list's filters, and for its probe, which it builds only for so many
  // characters.
  private static final int LEAST_FILTERS = 32 << 10;
  private static final int FILTERED_PATTERN = 200;
  private static final int FILTERED_PIECE = 60;
  private static final int MOST_PROBED = 1 << 16;
  private static final int PROBED_CHARACTER = 120;

  /** Parsing a pattern, and a character of it, in nanoseconds. */
  private static final int PATTERN_COST = 200;

  private static final int CHARACTER_COST = 16;

  /** A shorter list cannot be much dearer than one pattern. */
  private static final int FEWEST_SAMPLED = 64;

  private static final int SAMPLES = 16;

  private final List<Wildcard> wildcards;
  private final WildcardList list;
  private final AtomicInteger searchedAlone = new AtomicInteger();

  /** Takes one wildcard or more, all parsed with this folding. */
  public ListSelection(List<Wildcard> wildcards, Folding folding, Meter meter) {
    long pieces = 0;
    long characters = 0;
    for (Wildcard wildcard : wildcards) {
      for (Piece piece : wildcard.pieces()) {
        pieces++;
        characters += piece.length();
      }
    }
    meter.reserve(
        LEAST_FILTERS
            + (long) FILTERED_PATTERN * wildcards.size()
            + FILTERED_PIECE * pieces
            + PARSED_CHARACTER * characters
            + PROBED_CHARACTER * Math.min(characters, MOST_PROBED));
    this.wildcards = wildcards;
    this.list = new WildcardList(wildcards, folding, meter);
  }

  /** As the constructor, but one wildcard makes no list. */
  public static TermSelection of(List<Wildcard> wildcards, Folding folding, Meter meter) {
    return wildcards.size() == 1
        ? new WildcardSelection(wildcards.get(0))
        : new ListSelection(wildcards, folding, meter);
  }

  /** Takes one pattern or more, of which none is empty. */
  public static TermSelection parse(Iterable<String> patterns, Folding folding, Meter meter) {
    return of(wildcards(patterns, folding, meter), folding, meter);
  }

  /** Reserves the heap for all the patterns before it parses any. */
  public static List<Wildcard> wildcards(Iterable<String> patterns, Folding folding, Meter meter) {
    long bytes = 0;
    for (String pattern : patterns) {
      meter.charge(PATTERN_COST + pattern.length());
      bytes += PARSED_PATTERN + (long) PARSED_CHARACTER * pattern.length();
      for (int at = pattern.indexOf('*'); at >= 0; at = pattern.indexOf('*', at + 1)) {
        bytes += PARSED_STAR;
      }
    }
    meter.reserve(bytes);
    List<Wildcard> wildcards = new ArrayList<>();
    for (String pattern : patterns) {
      meter.charge(PATTERN_COST + (long) CHARACTER_COST * pattern.length());
      wildcards.add(Wildcard.parse(pattern, folding));
    }
    return wildcards;
  }

  public WildcardList list() {
    return list;
  }

  @Override
  public TermMatcher newMatcher(Meter meter) {
    return list.newMatcher(meter);
  }

  @Override
  public Finder finder(Segment segment) {
    return new ListFinder(
        segment,
        new PatternFinder(segment, list) {
          @Override
          Estimate adjust(Estimate believed) throws IOException {
            return wildcards.size() < FEWEST_SAMPLED
                ? believed
                : new Estimate(believed.terms(), believed.nanos() * dearness(segment));
          }
        },
        wildcards.size(),
        member -> new PatternFinder(segment, alone(member, segment.meter())));
  }

  /**
   * The dictionary takes a list to cost what one pattern does. But if many members have common
   * literals, they are all tried on each term. A few terms show how many times dearer that is.
   */
  private double dearness(Segment segment) throws IOException {
    Meter meter = segment.meter();
    TermMatcher matcher = list.newMatcher(meter);
    long terms = segment.cursor().dictionary().size();
    long before = meter.spent();
    long usual = 0;
    for (int sample = 0; sample < SAMPLES; sample++) {
      BytesRef term = segment.cursor().term(terms * (2 * sample + 1) / (2 * SAMPLES));
      matcher.matches(term, 0);
      usual += Costs.LISTED_TERM + 2L * term.length;
    }
    return Math.max(1, (double) (meter.spent() - before) / usual);
  }

  /**
   * A member that is searched for alone has probes of its own. Those of a short list are kept for
   * the next segment, and are taken in order.
   */
  private Wildcard alone(int member, Meter meter) {
    Wildcard wildcard = wildcards.get(member);
    if (wildcards.size() > ListFinder.MOST_COUNTED) {
      return wildcard.asParsed();
    }
    if (searchedAlone.compareAndSet(member, member + 1)) {
      meter.reserve(PROBED_CHARACTER * wildcard.pieces().stream().mapToLong(Piece::length).sum());
    }
    return wildcard;
  }

  @Override
  public Iterator<ByteRunAutomaton> automata(Meter meter) {
    return RunAutomata.ofEach(wildcards.stream().map(WildcardSelection::new), meter);
  }

  @Override
  public long ramBytesUsed() {
    return list.ramBytesUsed()
        + wildcards.stream().limit(searchedAlone.get()).mapToLong(Wildcard::analysedBytes).sum();
  }
}
