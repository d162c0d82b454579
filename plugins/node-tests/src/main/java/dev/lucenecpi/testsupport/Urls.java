package dev.lucenecpi.testsupport;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Made-up values for tests to index. */
public final class Urls {
  /** Values with pieces that no random URL has, so that rare and odd queries find something. */
  public static final List<String> LANDMARKS =
      List.of(
          "https://hay.example/needle/eye.pdf",
          "https://hay.example/NeEdLe/point.html",
          "https://straw.example/pine-needles/needle",
          "https://hat.example/hip/hop/hot",
          "https://đức.example/ΟΔΟΣ/😀k",
          "https://why.example/a*b?c",
          "aba",
          "abba",
          "");

  private static final List<String> SYLLABLES =
      List.of("ba", "do", "fi", "gu", "hat", "ko", "lem", "mi", "nor", "pu", "ras", "tiv", "zé");
  private static final List<String> ENDINGS = List.of("", "/", ".html", ".pdf");

  private Urls() {}

  public static String next(Random random) {
    return "https://"
        + word(random)
        + ".example/"
        + word(random)
        + random.nextInt(100)
        + "/"
        + word(random)
        + ENDINGS.get(random.nextInt(ENDINGS.size()));
  }

  /**
   * A value of about 1.6 kB. A few hundred of them give a segment enough terms for a permuterm
   * index, which a small one goes without.
   */
  public static String nextLong(Random random) {
    return Stream.generate(() -> next(random)).limit(40).collect(Collectors.joining("&u="));
  }

  private static String word(Random random) {
    StringBuilder word = new StringBuilder();
    for (int left = random.nextInt(2, 5); left > 0; left--) {
      word.append(SYLLABLES.get(random.nextInt(SYLLABLES.size())));
    }
    return word.toString();
  }
}
