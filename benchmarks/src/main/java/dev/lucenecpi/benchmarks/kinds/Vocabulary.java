package dev.lucenecpi.benchmarks.kinds;

import java.util.Random;
import java.util.SplittableRandom;

/** Made-up words and Han characters, drawn by Zipf's law as those of a language are. */
record Vocabulary(Random random) {
  private static final int WORDS = 150_000;
  private static final int HAN_CHARACTERS = 4_000;

  /** Letters come here about as often as in English. */
  private static final String CONSONANTS = "tttnnnssshhrrrddllccmmwfgypbvkjxqz";

  private static final String VOWELS = "eeeeaaaoooiiu";

  /** A word's spelling follows from its rank, and common words are short. */
  static String word(int rank) {
    SplittableRandom spelling = new SplittableRandom(rank);
    StringBuilder word = new StringBuilder();
    for (int left = spelling.nextInt(2) + (rank < 100 ? 1 : rank < 5_000 ? 2 : 3);
        left > 0;
        left--) {
      word.append(CONSONANTS.charAt(spelling.nextInt(CONSONANTS.length())));
      word.append(VOWELS.charAt(spelling.nextInt(VOWELS.length())));
      if (spelling.nextInt(3) == 0) {
        word.append(CONSONANTS.charAt(spelling.nextInt(CONSONANTS.length())));
      }
    }
    return word.toString();
  }

  String any() {
    return word(random.nextInt(WORDS));
  }

  String common() {
    return word(zipf(WORDS));
  }

  /** Common characters lie all over their block of Unicode. */
  String han() {
    return Character.toString(0x4E00 + zipf(HAN_CHARACTERS) * 7919 % 0x5000);
  }

  /** Zipf's law, with the flat top that Mandelbrot gave it. */
  private int zipf(int ranks) {
    return (int) (10 * Math.pow(ranks / 10.0, random.nextDouble())) - 10;
  }
}
