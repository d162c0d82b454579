package dev.lucenecpi.testing;

import static com.carrotsearch.randomizedtesting.generators.RandomPicks.randomFrom;
import static org.apache.lucene.tests.util.LuceneTestCase.random;
import static org.junit.Assert.assertTrue;

import dev.lucenecpi.measure.CountingDirectory;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import javax.management.JMException;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefIterator;

/**
 * Damages dictionary files at random and runs probes on them. A probe may throw or answer wrongly,
 * but it must end, and allocate only so much. One that hangs is ended by the suite's timeout.
 */
public final class Fuzzer {
  /** Some arrays the size of the largest partition, which is what a damaged length may claim. */
  private static final long MAX_ALLOCATION = 128 << 20;

  /** No partition holds more terms than this, whatever its damaged metadata says. */
  private static final int MAX_STEPS = 10_000_000;

  /** Reads a segment that may be damaged. */
  public interface Probe {
    void run(LeafReader reader) throws IOException;
  }

  private Fuzzer() {}

  /** Builds a random dictionary in each format and damages it {@code trials} times. */
  public static void fuzz(int trials, Function<List<BytesRef>, List<Probe>> probesFor)
      throws IOException, JMException {
    List<BytesRef> terms = Dictionaries.any(20 << random().nextInt(8));
    List<Probe> probes = probesFor.apply(terms);
    for (Format format : Format.values()) {
      try (Directory index = new ByteBuffersDirectory()) {
        TermIndex.addSharingSegment(index, format.anySize(), terms);
        // On the intact index no probe may throw; else the trials would show nothing.
        try (DirectoryReader intact = DirectoryReader.open(index)) {
          for (Probe probe : probes) {
            probe.run(intact.leaves().get(0).reader());
          }
        }
        int opened = 0;
        for (int trial = 0; trial < trials; trial++) {
          opened += probeDamaged(index, probes) ? 1 : 0;
        }
        assertTrue("no damaged index opened", opened > 0);
      }
    }
  }

  public static void exhaust(BytesRefIterator iterator) throws IOException {
    exhaustSteps(() -> iterator.next() != null);
  }

  /** One step of an iteration; false at its end. */
  public interface Step {
    boolean take() throws IOException;
  }

  public static void exhaustSteps(Step step) throws IOException {
    for (int steps = 0; step.take(); steps++) {
      if (steps > MAX_STEPS) {
        throw new EndlessIteration();
      }
    }
  }

  private static boolean probeDamaged(Directory index, List<Probe> probes)
      throws IOException, JMException {
    String file = randomFrom(random(), CountingDirectory.dictionaryFiles(index));
    Directory damaged = IndexFiles.copyWith(index, file, damage(IndexFiles.read(index, file)));
    DirectoryReader[] reader = {null};
    if (!survives(file, unused -> reader[0] = DirectoryReader.open(damaged), null)) {
      return false;
    }
    try (DirectoryReader opened = reader[0]) {
      for (Probe probe : probes) {
        survives(file, probe, opened.leaves().get(0).reader());
      }
    }
    return true;
  }

  private static boolean survives(String file, Probe probe, LeafReader reader) throws JMException {
    long before = Allocation.soFar();
    boolean survived = true;
    try {
      probe.run(reader);
    } catch (IOException | RuntimeException | AssertionError allowed) {
      survived = false;
    }
    long allocated = Allocation.soFar() - before;
    assertTrue("damage to " + file + " cost " + allocated + " bytes", allocated < MAX_ALLOCATION);
    return survived;
  }

  /** Flips bits, or overwrites short stretches with noise, zeros or ones. */
  private static byte[] damage(byte[] file) {
    int end = file.length - CodecUtil.footerLength();
    for (int spots = 1 + random().nextInt(4); spots > 0; spots--) {
      int from = random().nextInt(end);
      int to = Math.min(end, from + 1 + random().nextInt(1 << random().nextInt(7)));
      switch (random().nextInt(4)) {
        case 0 -> Arrays.fill(file, from, to, (byte) 0);
        case 1 -> Arrays.fill(file, from, to, (byte) 0xFF);
        case 2 -> file[from] = (byte) random().nextInt();
        default -> file[from] ^= (byte) (1 << random().nextInt(Byte.SIZE));
      }
    }
    return file;
  }

  private static final class EndlessIteration extends Error {
    private static final long serialVersionUID = 1;
  }
}
