package dev.lucenecpi.codec;

import dev.lucenecpi.testing.Format;
import dev.lucenecpi.testing.TermIndex;
import java.io.IOException;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.tests.store.MockDirectoryWrapper;
import org.apache.lucene.tests.util.LuceneTestCase;

/**
 * Failures during flushes and merges lose no committed document. Closing the directory runs
 * CheckIndex, and fails if a file was left open or left behind.
 */
public class IoFailureTest extends LuceneTestCase {
  private static final int BATCH = 60;

  public void testDiskFull() throws IOException {
    survive(
        directory ->
            directory.setMaxSizeInBytes(directory.sizeInBytes() + random().nextInt(4_000)));
  }

  public void testRandomIoErrors() throws IOException {
    survive(
        directory -> {
          directory.setRandomIOExceptionRate(0.02);
          directory.setRandomIOExceptionRateOnOpen(0.02);
        });
  }

  public void testFailureInsideTheFormat() throws IOException {
    survive(directory -> directory.failOn(new FailureInsideTheFormat(false)));
  }

  public void testCrashInsideTheFormat() throws IOException {
    survive(directory -> directory.failOn(new FailureInsideTheFormat(true)));
  }

  public void testFailedOpenLeavesNoFileOpen() throws IOException {
    for (Format format : Format.values()) {
      try (MockDirectoryWrapper directory = directory()) {
        addBatchAndMerge(directory, format.anySize(), 0);
        directory.setRandomIOExceptionRateOnOpen(0.15);
        int failures = 0;
        while (failures < 30) {
          try {
            DirectoryReader.open(directory).close();
          } catch (IOException injected) {
            failures++;
          }
          assertEquals(0, directory.getFileHandleCount());
        }
        directory.setRandomIOExceptionRateOnOpen(0);
      }
    }
  }

  private interface Fault {
    void arm(MockDirectoryWrapper directory) throws IOException;
  }

  private boolean armed;

  private void survive(Fault fault) throws IOException {
    for (Format format : Format.values()) {
      try (MockDirectoryWrapper directory = directory()) {
        PostingsFormat postings = format.anySize();
        addBatchAndMerge(directory, postings, 0);
        int committed = BATCH;
        int wanted = atLeast(8);
        for (int failures = 0, rounds = 0; failures < wanted; rounds++) {
          assertTrue("the fault seldom strikes", rounds < 50 * wanted);
          boolean acknowledged = true;
          fault.arm(directory);
          armed = true;
          try {
            addBatchAndMerge(directory, postings, committed);
          } catch (IOException | IllegalStateException injected) {
            acknowledged = false;
            failures++;
          }
          disarm(directory);

          // A commit may have become durable although the call that made it failed.
          if (acknowledged || SegmentInfos.readLatestCommit(directory).totalMaxDoc() > committed) {
            committed += BATCH;
          }
          try (DirectoryReader reader = DirectoryReader.open(directory)) {
            NumberedDocs.assertHoldsFirst(committed, reader);
          }
          assertEquals(0, directory.getFileHandleCount());
        }
        addBatchAndMerge(directory, postings, committed);
      }
    }
  }

  private static MockDirectoryWrapper directory() {
    MockDirectoryWrapper directory = new MockDirectoryWrapper(random(), new ByteBuffersDirectory());
    directory.setThrottling(MockDirectoryWrapper.Throttling.NEVER);
    directory.setUseSlowOpenClosers(false);
    directory.setAssertNoUnrefencedFilesOnClose(true);
    return directory;
  }

  private void disarm(MockDirectoryWrapper directory) {
    armed = false;
    directory.clearCrash();
    directory.setMaxSizeInBytes(0);
    directory.setRandomIOExceptionRate(0);
    directory.setRandomIOExceptionRateOnOpen(0);
  }

  private static void addBatchAndMerge(
      MockDirectoryWrapper directory, PostingsFormat format, int first) throws IOException {
    IndexWriterConfig config =
        TermIndex.config(format)
            .setMaxBufferedDocs(BATCH / 2)
            .setUseCompoundFile(random().nextBoolean())
            .setCommitOnClose(false);
    try (IndexWriter writer = new IndexWriter(directory, config)) {
      for (int number = first; number < first + BATCH; number++) {
        writer.addDocument(NumberedDocs.document(number));
      }
      writer.forceMerge(1);
      writer.commit();
    }
  }

  /** Strikes once, at a random one of the file operations that the format itself makes. */
  private final class FailureInsideTheFormat extends MockDirectoryWrapper.Failure {
    private final boolean crash;
    private int countdown = random().nextInt(4 << random().nextInt(8));

    FailureInsideTheFormat(boolean crash) {
      this.crash = crash;
    }

    @Override
    public void eval(MockDirectoryWrapper directory) throws IOException {
      if (armed && countdown >= 0 && calledByTheFormat() && countdown-- == 0) {
        if (crash) {
          directory.crash();
        }
        throw new MockDirectoryWrapper.FakeIOException();
      }
    }

    private static boolean calledByTheFormat() {
      return StackWalker.getInstance()
          .walk(
              frames ->
                  frames
                      .map(StackWalker.StackFrame::getClassName)
                      .anyMatch(
                          name -> name.startsWith("dev.lucenecpi.") && !name.contains("Test")));
    }
  }
}
