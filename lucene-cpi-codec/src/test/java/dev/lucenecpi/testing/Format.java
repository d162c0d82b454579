package dev.lucenecpi.testing;

import static org.apache.lucene.tests.util.LuceneTestCase.random;

import dev.lucenecpi.codec.CpiFastPostingsFormat;
import dev.lucenecpi.codec.CpiPostingsFormat;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.tests.util.TestUtil;

/** The two postings formats, with their default sizes or with random ones. */
public enum Format {
  CPI,
  CPI_FAST;

  public PostingsFormat standard() {
    return this == CPI ? new CpiPostingsFormat() : new CpiFastPostingsFormat();
  }

  public PostingsFormat sized(int blockSize, int partitionSize) {
    return this == CPI
        ? new CpiPostingsFormat(blockSize, partitionSize)
        : new CpiFastPostingsFormat(blockSize, partitionSize);
  }

  /** Blocks and partitions so small that a few terms cross every kind of boundary. */
  public PostingsFormat tiny() {
    return sized(16 << random().nextInt(2), TestUtil.nextInt(random(), 1, 200));
  }

  /** Any block size, and partitions from a few terms to a few thousand. */
  public PostingsFormat anySize() {
    return sized(anyBlockSize(), 1 + random().nextInt(64 << random().nextInt(11)));
  }

  /** Any block size, and partitions large enough that searching one can beat scanning it. */
  public PostingsFormat large() {
    return sized(anyBlockSize(), TestUtil.nextInt(random(), 50_000, 500_000));
  }

  private static int anyBlockSize() {
    return 16 << random().nextInt(10);
  }
}
