package dev.lucenecpi.cli.index;

import dev.lucenecpi.cli.source.Progress;
import java.io.IOException;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FilterDirectory;
import org.apache.lucene.store.FilterIndexOutput;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexOutput;

/** Shows the bytes written as progress, since a merge tells nothing of how far it is. */
final class ProgressDirectory extends FilterDirectory {
  private static final int STEP_BYTES = 1 << 16;

  private final Progress progress;
  private long unreported;

  ProgressDirectory(Directory in, Progress progress) {
    super(in);
    this.progress = progress;
  }

  @Override
  public IndexOutput createOutput(String name, IOContext context) throws IOException {
    IndexOutput file = in.createOutput(name, context);
    return new FilterIndexOutput(file.toString(), name, file) {
      @Override
      public void writeByte(byte b) throws IOException {
        out.writeByte(b);
        wrote(1);
      }

      @Override
      public void writeBytes(byte[] bytes, int offset, int length) throws IOException {
        out.writeBytes(bytes, offset, length);
        wrote(length);
      }
    };
  }

  private void wrote(int bytes) {
    unreported += bytes;
    if (unreported >= STEP_BYTES) {
      progress.stepBy(unreported);
      unreported = 0;
    }
  }
}
