package dev.lucenecpi.measure;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.IndexOutput;
import org.junit.Test;

public class CountingDirectoryTest {
  @Test
  public void countsReadsThroughClonesAndSlices() throws IOException {
    assertEquals(4 + 10 + 8, bytesCountedIn("_0.tim"));
  }

  @Test
  public void leavesOutOtherFiles() throws IOException {
    assertEquals(0, bytesCountedIn("_0.doc"));
  }

  private static long bytesCountedIn(String file) throws IOException {
    try (CountingDirectory directory = new CountingDirectory(new ByteBuffersDirectory())) {
      try (IndexOutput out = directory.createOutput(file, IOContext.DEFAULT)) {
        out.writeBytes(new byte[100], 100);
      }
      return directory.bytesReadBy(
          () -> {
            try (IndexInput in = directory.openInput(file, IOContext.DEFAULT)) {
              in.readInt();
              in.clone().readBytes(new byte[10], 0, 10);
              in.randomAccessSlice(50, 50).readLong(3);
            }
          });
    }
  }
}
