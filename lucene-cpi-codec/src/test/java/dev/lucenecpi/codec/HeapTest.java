package dev.lucenecpi.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lucenecpi.measure.CountingDirectory;
import dev.lucenecpi.permuterm.PermutermWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.WildcardQuery;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.OutputStreamDataOutput;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.tests.util.TestUtil;
import org.apache.lucene.util.BytesRef;

/** Work that once took more heap than it had, each in a small JVM of its own. */
public class HeapTest extends LuceneTestCase {
  public void testEightLargeFlushesAtOnce() throws Exception {
    assertEquals("flushed 8", run("-Xmx256m", Flushes.class, createTempDir()));
  }

  /** The 66 MB that are reserved for it, and room for the JVM and its collector. */
  public void testBuildingTheHungriestIndex() throws Exception {
    assertEquals("built", run("-Xmx84m", RepeatedZigzags.class, createTempDir()));
  }

  public void testManyThreadsRunDensePatternsOnCpi() throws Exception {
    assertEquals("64 agree", run("-Xmx128m", DensePatterns.class, cpiIndex(1, 2_900_000)));
  }

  /** Partitions that were decoded again and again would be read hundreds of times over. */
  public void testOneEnumOverManySegmentsOfCpi() throws Exception {
    String times = run("-Xmx56m", MergedEnum.class, cpiIndex(16, 1_500_000));
    assertTrue(times, Long.parseLong(times) < 30);
  }

  private static String run(String heap, Class<?> main, Path folder) throws Exception {
    Process child =
        ChildJvm.start(heap, main, folder.toString(), Long.toString(random().nextLong()));
    try {
      List<String> lines =
          new String(child.getInputStream().readAllBytes(), UTF_8).lines().toList();
      assertEquals(String.join("\n", lines), 0, child.waitFor());
      return lines.get(lines.size() - 1);
    } finally {
      child.destroyForcibly();
    }
  }

  private static Path cpiIndex(int segments, int bytesEach) throws IOException {
    Path folder = createTempDir();
    Random random = new Random(random().nextLong());
    try (Directory directory = FSDirectory.open(folder);
        IndexWriter writer = new IndexWriter(directory, config(new CpiPostingsFormat()))) {
      for (int segment = 0; segment < segments; segment++) {
        add(writer, bytesEach, random);
        writer.flush();
      }
    }
    return folder;
  }

  private static IndexWriterConfig config(PostingsFormat format) {
    return new IndexWriterConfig()
        .setCodec(new CpiCodec(TestUtil.getDefaultCodec(), format, field -> true))
        .setRAMBufferSizeMB(1_000)
        .setUseCompoundFile(false)
        .setMergePolicy(NoMergePolicy.INSTANCE);
  }

  /** Random letters, which take the most heap to decode. */
  private static void add(IndexWriter writer, int bytes, Random random) throws IOException {
    for (int left = bytes; left > 0; left -= 100) {
      byte[] term = new byte[99];
      for (int i = 0; i < term.length; i++) {
        term[i] = (byte) ('a' + random.nextInt(26));
      }
      writer.addDocument(List.of(new StringField("f", new BytesRef(term), Field.Store.NO)));
    }
  }

  /** Runs a job in many threads, which all wait at a gate that they are given. */
  private static <T> List<T> together(int threads, Job<T> job) throws Exception {
    CyclicBarrier gate = new CyclicBarrier(threads);
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      List<T> results = new ArrayList<>();
      for (Future<T> each :
          pool.invokeAll(Collections.<Callable<T>>nCopies(threads, () -> job.run(gate)))) {
        results.add(each.get());
      }
      return results;
    } finally {
      pool.shutdown();
    }
  }

  private interface Job<T> {
    T run(CyclicBarrier gate) throws Exception;
  }

  /** Eight writers, as eight shards have, flush 3 MB of terms each. */
  public static final class Flushes {
    private Flushes() {}

    public static void main(String[] args) throws Exception {
      AtomicLong seeds = new AtomicLong(Long.parseLong(args[1]));
      List<Integer> segments =
          together(
              8,
              gate -> {
                long seed = seeds.incrementAndGet();
                try (Directory directory = FSDirectory.open(Path.of(args[0], "shard" + seed));
                    IndexWriter writer =
                        new IndexWriter(directory, config(new CpiFastPostingsFormat()))) {
                  add(writer, 3_000_000, new Random(seed));
                  gate.await();
                  writer.commit();
                  return SegmentInfos.readLatestCommit(directory).size();
                }
              });
      System.out.println("flushed " + segments.stream().mapToInt(count -> count).sum());
    }
  }

  /** Each thread needs the whole partition decoded. */
  public static final class DensePatterns {
    private DensePatterns() {}

    public static void main(String[] args) throws Exception {
      try (Directory directory = FSDirectory.open(Path.of(args[0]));
          DirectoryReader reader = DirectoryReader.open(directory)) {
        IndexSearcher searcher = new IndexSearcher(reader);
        searcher.setQueryCache(null);
        Query dense = new WildcardQuery(new Term("f", "*e*"));
        List<Integer> counts =
            together(
                64,
                gate -> {
                  gate.await();
                  return searcher.count(dense);
                });
        System.out.println(Collections.frequency(counts, searcher.count(dense)) + " agree");
      }
    }
  }

  /** Prints how many times over the dictionary is read. */
  public static final class MergedEnum {
    private MergedEnum() {}

    public static void main(String[] args) throws IOException {
      try (CountingDirectory directory = new CountingDirectory(FSDirectory.open(Path.of(args[0])));
          DirectoryReader reader = DirectoryReader.open(directory)) {
        long read =
            directory.bytesReadBy(
                () -> {
                  TermsEnum terms = MultiTerms.getTerms(reader, "f").iterator();
                  long count = 0;
                  while (terms.next() != null) {
                    count++;
                  }
                  assertEquals(reader.maxDoc(), count);
                });
        System.out.println(read / directory.dictionarySize());
      }
    }
  }

  /** Every other suffix is a seed, two terms in five repeat another, and the rest are random. */
  public static final class RepeatedZigzags {
    private RepeatedZigzags() {}

    public static void main(String[] args) throws IOException {
      Random random = new Random(Long.parseLong(args[1]));
      int rows = 3 << 20;
      PermutermWriter writer = new PermutermWriter(12, rows);
      byte[] term = new byte[30_000];
      for (int number = 0; writer.rows() + term.length < rows; number++) {
        for (int i = 1; i < term.length && number % 5 < 3; i++) {
          term[i] = (byte) (200 - 50 * Integer.numberOfTrailingZeros(i | 16) + random.nextInt(50));
        }
        term[0] = (byte) number;
        writer.add(new BytesRef(term));
      }
      writer.write(new OutputStreamDataOutput(OutputStream.nullOutputStream()));
      System.out.println("built");
    }
  }
}
