package dev.lucenecpi.node;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.lucene.index.IndexFileNames;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;

/**
 * Finds our formats by the names of their files. A reader would miss those of a closed index, and
 * of the older commit to which a restarted shard may go back.
 */
final class OurFiles {
  /** The suffix that Lucene gives the files of a format that is chosen by field. */
  private static final Pattern NAME =
      Pattern.compile("_(" + String.join("|", SettingRules.FORMATS) + ")_\\d+\\.");

  /** The extension of the small file that lists what a compound file holds. */
  private static final String ENTRIES = "cfe";

  private OurFiles() {}

  /** Returns the number of segments on disk that cannot be opened without the plugin. */
  static long countSegments(Directory directory) throws IOException {
    Set<String> segments = new HashSet<>();
    for (String file : directory.listAll()) {
      String names = IndexFileNames.matchesExtension(file, ENTRIES) ? read(directory, file) : file;
      if (NAME.matcher(names).find()) {
        segments.add(IndexFileNames.parseSegmentName(file));
      }
    }
    return segments.size();
  }

  private static String read(Directory directory, String file) throws IOException {
    try (IndexInput in = directory.openInput(file, IOContext.READONCE)) {
      byte[] bytes = new byte[Math.toIntExact(in.length())];
      in.readBytes(bytes, 0, bytes.length);
      return new String(bytes, ISO_8859_1);
    } catch (FileNotFoundException | NoSuchFileException deletedMeanwhile) {
      return "";
    }
  }
}
