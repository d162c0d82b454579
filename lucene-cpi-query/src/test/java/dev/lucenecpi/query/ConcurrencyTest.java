package dev.lucenecpi.query;

import static com.carrotsearch.randomizedtesting.generators.RandomPicks.randomFrom;
import static dev.lucenecpi.testing.TermIndex.docs;

import dev.lucenecpi.codec.CpiCodec;
import dev.lucenecpi.testing.Dictionaries;
import dev.lucenecpi.testing.Format;
import dev.lucenecpi.testing.Patterns;
import dev.lucenecpi.testing.TermIndex;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.SearcherManager;
import org.apache.lucene.search.WildcardQuery;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.tests.util.TestUtil;
import org.apache.lucene.util.BytesRef;

/**
 * Threads search while others index, delete and merge. Each document holds its term in three
 * fields, so that any snapshot carries its own oracle in the field that stock Lucene indexes.
 */
public class ConcurrencyTest extends LuceneTestCase {
  private static final List<String> FIELDS = List.of("stock", "small", "fast");
  private static final int WRITERS = 2;
  private static final int SEARCHERS = 6;
  private static final int DOCS_PER_SEARCH = 50;

  /** One pattern's queries. All threads share them, as they share the readers. */
  private record Check(Query oracle, List<Query> ours) {}

  public void testSearchingDuringIndexing() throws Exception {
    List<BytesRef> words = Dictionaries.union(Dictionaries.words(5_000), Dictionaries.any(2_000));
    List<Check> checks = Stream.generate(() -> check(words)).limit(40).toList();
    Codec small = new CpiCodec(TestUtil.getDefaultCodec(), Format.CPI.large(), "small"::equals);
    Codec both = new CpiCodec(small, Format.CPI_FAST.large(), "fast"::equals);
    IndexWriterConfig config = new IndexWriterConfig().setCodec(both).setMaxBufferedDocs(400);
    try (Directory directory = newDirectory();
        IndexWriter writer = new IndexWriter(directory, config);
        SearcherManager manager = new SearcherManager(writer, null)) {
      // Writers pace the searches, which spreads them over the whole run.
      Semaphore turns = new Semaphore(0);
      int docs = atLeast(4_000);
      int searches = WRITERS * docs / DOCS_PER_SEARCH / SEARCHERS;
      List<Callable<Void>> tasks = new ArrayList<>();
      for (int i = 0; i < WRITERS; i++) {
        tasks.add(() -> write(writer, manager, words, docs, turns));
      }
      for (int i = 0; i < SEARCHERS; i++) {
        tasks.add(() -> search(manager, checks, searches, turns));
      }
      runTogether(tasks);
    }
  }

  private static Check check(List<BytesRef> words) {
    String pattern = Patterns.wildcard(words);
    List<Query> ours = new ArrayList<>();
    for (String field : List.of("small", "fast")) {
      ours.add(new WildcardQuery(new Term(field, pattern)));
      ours.add(new CpiWildcardQuery(new Term(field, pattern)));
    }
    return new Check(new WildcardQuery(new Term("stock", pattern)), ours);
  }

  private static Void write(
      IndexWriter writer, SearcherManager manager, List<BytesRef> words, int docs, Semaphore turns)
      throws IOException {
    try {
      for (int doc = 1; doc <= docs; doc++) {
        BytesRef word = randomFrom(random(), words);
        writer.addDocument(
            FIELDS.stream().map(f -> new StringField(f, word, Field.Store.NO)).toList());
        if (doc % 20 == 0) {
          writer.deleteDocuments(
              new Term(randomFrom(random(), FIELDS), randomFrom(random(), words)));
        }
        if (doc % 1_500 == 0) {
          writer.forceMerge(1, false);
        }
        if (doc % 250 == 0) {
          manager.maybeRefresh();
        }
        if (doc % DOCS_PER_SEARCH == 0) {
          turns.release();
        }
      }
      return null;
    } catch (Throwable failure) {
      turns.release(docs);
      throw failure;
    }
  }

  private static Void search(
      SearcherManager manager, List<Check> checks, int searches, Semaphore turns)
      throws IOException, InterruptedException {
    for (int i = 0; i < searches; i++) {
      turns.acquire();
      IndexSearcher snapshot = manager.acquire();
      try {
        IndexSearcher searcher = TermIndex.searcher(snapshot.getIndexReader());
        Check check = randomFrom(random(), checks);
        List<Integer> expected = docs(searcher, check.oracle());
        for (Query query : check.ours()) {
          assertEquals(query.toString(), expected, docs(searcher, query));
        }
      } finally {
        manager.release(snapshot);
      }
    }
    return null;
  }

  private static void runTogether(List<Callable<Void>> tasks) throws Exception {
    ExecutorService threads = Executors.newFixedThreadPool(tasks.size());
    try {
      for (Future<Void> task : threads.invokeAll(tasks)) {
        task.get();
      }
    } finally {
      TestUtil.shutdownExecutorService(threads);
    }
  }
}
