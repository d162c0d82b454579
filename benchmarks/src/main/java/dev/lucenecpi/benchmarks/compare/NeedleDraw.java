package dev.lucenecpi.benchmarks.compare;

import dev.lucenecpi.measure.Band;
import dev.lucenecpi.measure.BandDraw;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;

/** Draws the needles of a row. */
final class NeedleDraw {
  private static final int ATTEMPTS = 4000;

  private final List<String> texts;
  private final long seed;

  NeedleDraw(Corpus corpus, long seed) {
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
    return List.copyOf(
        new BandDraw<>(terms, Needle::matches)
            .draw(candidates(terms, shape), band, count)
            .keySet());
  }

  private Stream<Needle> candidates(List<String> terms, Shape shape) {
    NeedleSampler sampler =
        new NeedleSampler(terms, shape, new Random(31 * seed + shape.name().hashCode()));
    return Stream.generate(sampler::next)
        .limit(terms.isEmpty() ? 0 : ATTEMPTS)
        .flatMap(Optional::stream)
        .distinct();
  }
}
