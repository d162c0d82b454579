package dev.lucenecpi.cli.source;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.IndexFormatTooNewException;
import org.apache.lucene.index.IndexFormatTooOldException;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.util.StringHelper;
import org.apache.lucene.util.Version;
import org.jspecify.annotations.Nullable;

/** Says why an index did not open, where Lucene's own words would mislead this command's user. */
final class OpenFailure {
  /** How Lucene names a codec or format that no jar provides. */
  private static final Pattern UNKNOWN_FORMAT =
      Pattern.compile("(?:load codec|with name) '([^']*)'");

  private OpenFailure() {}

  static String explain(Directory directory, Exception failure) {

    Version writer = writerVersion(directory);
    String message = String.valueOf(failure.getMessage());
    Matcher unknown = UNKNOWN_FORMAT.matcher(message);
    String ours = "this program runs on Lucene " + Version.LATEST;
    if (writer != null && !Version.LATEST.onOrAfter(writer)) {
      boolean lucene10Helps = Version.LATEST.major == 9 && writer.major == 10;
      return "written by the newer Lucene "
          + writer
          + ", and "
          + ours
          + (lucene10Helps ? "; add --lucene 10, on Java 21 or later" : "");
    } else if (failure instanceof IndexFormatTooNewException) {
      return "written by a newer release, and " + ours + ": " + message;
    } else if (writer != null && failure instanceof IndexFormatTooOldException) {
      return "created by too old a Lucene, as " + ours + ": " + message;
    } else if (unknown.find()) {
      return "it uses the format '" + unknown.group(1) + "'; put the jar for it in CPI_CLASSPATH";
    } else if (failure instanceof CorruptIndexException
        || failure instanceof IndexFormatTooOldException // Lucene's guess at a bad first byte.
        || failure instanceof NoSuchFileException) {
      return "the index is damaged: " + message;
    }
    return "cannot be opened: " + failure;
  }

  /** The version that follows a commit's header. Lucene only tells it of a commit it can read. */
  private static @Nullable Version writerVersion(Directory directory) {
    try {
      String commit = SegmentInfos.getLastCommitSegmentsFileName(directory);
      if (commit == null) {
        return null;
      }
      try (IndexInput in = directory.openInput(commit, IOContext.DEFAULT)) {
        CodecUtil.checksumEntireFile(in);
        in.seek(CodecUtil.headerLength("segments") + StringHelper.ID_LENGTH);
        in.skipBytes(in.readByte()); // The header's suffix.
        return Version.fromBits(in.readVInt(), in.readVInt(), in.readVInt());
      }
    } catch (IOException | IllegalArgumentException e) {
      return null; // The first failure is the one to report.
    }
  }
}
