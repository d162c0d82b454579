package dev.lucenecpi.benchmarks;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.lucene.util.IOUtils;

/** The contenders' indexes of the same documents, each from its folder of a work directory. */
public final class OpenIndexes implements Closeable {
  private final Map<Contender, OpenIndex> indexes = new EnumMap<>(Contender.class);

  public OpenIndexes(Path work, Collection<Contender> contenders) throws IOException {
    try {
      for (Contender contender : contenders) {
        indexes.put(contender, OpenIndex.at(work.resolve(contender.folder())));
      }
    } catch (IOException | RuntimeException e) {
      IOUtils.closeWhileHandlingException(indexes.values());
      throw e;
    }
  }

  public List<Contender> contenders() {
    return List.copyOf(indexes.keySet());
  }

  /** All but BlockTree. */
  public List<Contender> challengers() {
    return indexes.keySet().stream().filter(each -> each != Contender.BLOCK_TREE).toList();
  }

  public OpenIndex get(Contender contender) {
    return Objects.requireNonNull(indexes.get(contender));
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(indexes.values());
  }
}
