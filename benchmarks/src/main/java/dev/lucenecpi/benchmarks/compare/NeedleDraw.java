package dev.lucenecpi.benchmarks.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Draws the needles of a row by their true selectivity.
 *
 * <p>The band is cut into equal slots on a logarithmic scale, and each slot takes the first random
 * needle whose number of matches lies in it. Matches are counted by a plain scan, so no contender
 * has a say. A slot that the terms cannot fill stays empty.
 */
final class NeedleDraw {
  private static final int ATTEMPTS = 4000;

  /** Counting all terms is slow, so a needle must first look plausible on this many. */
  private static final int SCREENING_TERMS = 20_000;

  /** Bounds the time spent on slots that nothing fills. */
  private static final int FULL_COUNTS_PER_SLOT = 12;

  private record Slot(int fewest, int most) {}

  private record Counted(Needle needle, int matches) {}

  private final Corpus corpus;
  private final List<String> texts;
  private final long seed;

  NeedleDraw(Corpus corpus, long seed) {
    this.corpus = corpus;
    this.texts = corpus.texts();
    this.seed = seed;
  }

  /** Up to {@code count} needles, whatever they match. */
  List<Needle> draw(Shape shape, int count) {
    return candidates(texts, shape).limit(count).toList();
  }

  /** Up to {@code count} needles spread over a band, by ascending matches. */
  List<Needle> draw(Shape shape, Band band, int count) {
    List<String> terms =
        shape == Shape.IGNORING_CASE ? texts.stream().map(CaseVariants::fold).toList() : texts;
    List<String> screen = terms.subList(0, Math.min(SCREENING_TERMS, terms.size()));
    double screenShare = screen.size() / (double) terms.size();
    List<Slot> open = slots(band, count);
    List<Counted> drawn = new ArrayList<>();
    long budget = (long) FULL_COUNTS_PER_SLOT * count * Math.max(terms.size(), 1_000_000);
    for (var needles = candidates(terms, shape).iterator();
        needles.hasNext() && !open.isEmpty() && budget > 0; ) {
      Needle needle = needles.next();
      int screened = countUpTo(Integer.MAX_VALUE, needle, screen).matches();
      if (open.stream().noneMatch(slot -> isPlausible(screened, screenShare, slot))) {
        continue;
      }
      Scan scan = countUpTo(open.get(open.size() - 1).most() + 1, needle, terms);
      budget -= scan.terms();
      for (Slot slot : open) {
        if (slot.fewest() <= scan.matches() && scan.matches() <= slot.most()) {
          open.remove(slot);
          drawn.add(new Counted(needle, scan.matches()));
          break;
        }
      }
    }
    return drawn.stream()
        .sorted(Comparator.comparingInt(Counted::matches))
        .map(Counted::needle)
        .toList();
  }

  private Stream<Needle> candidates(List<String> terms, Shape shape) {
    NeedleSampler sampler =
        new NeedleSampler(terms, shape, new Random(31 * seed + shape.name().hashCode()));
    return Stream.generate(sampler::next)
        .limit(terms.isEmpty() ? 0 : ATTEMPTS)
        .flatMap(Optional::stream)
        .distinct();
  }

  private List<Slot> slots(Band band, int count) {
    int fewest = band.fewestMatches(corpus.size());
    int most = band.mostMatches(corpus.size());
    List<Slot> slots = new ArrayList<>();
    double step = Math.pow((most + 1.0) / fewest, 1.0 / count);
    for (int i = 0; i < count && fewest <= most; i++) {
      int from = (int) Math.min(most, fewest * Math.pow(step, i));
      int to = i == count - 1 ? most : (int) (fewest * Math.pow(step, i + 1)) - 1;
      slots.add(new Slot(from, Math.max(from, to)));
    }
    return slots;
  }

  /** Allows three standard deviations of sampling error. */
  private static boolean isPlausible(int screened, double screenShare, Slot slot) {
    double error = 3 * Math.sqrt(screened + 1.0);
    return screened + error >= slot.fewest() * screenShare
        && screened - error <= slot.most() * screenShare;
  }

  private record Scan(int terms, int matches) {}

  private static Scan countUpTo(int limit, Needle needle, List<String> terms) {
    int scanned = 0;
    int matches = 0;
    while (scanned < terms.size() && matches < limit) {
      if (needle.matches(terms.get(scanned++))) {
        matches++;
      }
    }
    return new Scan(scanned, matches);
  }
}
