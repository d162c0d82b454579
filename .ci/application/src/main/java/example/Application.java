package example;

import dev.lucenecpi.codec.CpiCodec;
import dev.lucenecpi.codec.CpiFastPostingsFormat;
import dev.lucenecpi.codec.CpiPostingsFormat;
import dev.lucenecpi.query.CpiWildcardQuery;
import dev.lucenecpi.query.TermDictionary;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.document.Field.Store;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.CheckIndex;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.WildcardQuery;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;

/** Usage: {@code Application INDEX (add|merge|search)...}. Throws on any wrong answer. */
public final class Application {
  private static final List<String> FIELDS = List.of("small", "fast");
  private static final int DOCS_PER_SEGMENT = 6_000;

  private Application() {}

  public static void main(String[] args) throws IOException {
    try (Directory directory = FSDirectory.open(Path.of(args[0]))) {
      for (String command : List.of(args).subList(1, args.length)) {
        switch (command) {
          case "add" -> add(directory);
          case "merge" -> merge(directory);
          case "search" -> search(directory);
          default -> throw new IllegalArgumentException("Unknown command: " + command);
        }
      }
    }
  }

  private static IndexWriter writer(Directory directory) throws IOException {
    // The segments are small, and would otherwise have no permuterm index to test.
    Codec small = CpiCodec.forFields(new CpiPostingsFormat().scanningBelow(0), "small");
    Codec both = new CpiCodec(small, new CpiFastPostingsFormat().scanningBelow(0), "fast"::equals);
    return new IndexWriter(directory, new IndexWriterConfig().setCodec(both));
  }

  private static String word(int doc) {
    return "n" + Integer.toHexString(doc * 0x9E3779B1);
  }

  /** Each document holds a word of its own and two that all share, whose postings fill blocks. */
  private static void add(Directory directory) throws IOException {
    try (IndexWriter writer = writer(directory)) {
      int first = writer.getDocStats().numDocs;
      for (int doc = first; doc < first + DOCS_PER_SEGMENT; doc++) {
        String text = word(doc) + (doc % 3 == 0 ? " hip hop" : " hop hip");
        writer.addDocument(FIELDS.stream().map(f -> new TextField(f, text, Store.NO)).toList());
      }
    }
  }

  private static void merge(Directory directory) throws IOException {
    try (IndexWriter writer = writer(directory)) {
      writer.forceMerge(1);
    }
  }

  private static void search(Directory directory) throws IOException {
    try (DirectoryReader reader = DirectoryReader.open(directory);
        CheckIndex checker = new CheckIndex(directory)) {
      IndexSearcher searcher = new IndexSearcher(reader);
      int docs = reader.numDocs();
      for (String field : FIELDS) {
        for (String piece : List.of("a", "be", "fed", word(7))) {
          Term pattern = new Term(field, "*" + piece + "*");
          long hits = IntStream.range(0, docs).filter(doc -> word(doc).contains(piece)).count();
          expect(hits, searcher.count(new WildcardQuery(pattern)), "stock " + pattern);
          expect(hits, searcher.count(new CpiWildcardQuery(pattern)), "CPI " + pattern);
        }
        expect(docs / 3, searcher.count(new PhraseQuery(field, "hip", "hop")), "phrase");
        for (LeafReaderContext leaf : reader.leaves()) {
          long terms = TermDictionary.of(leaf.reader(), field).size();
          expect(leaf.reader().maxDoc() + 2, terms, "terms of " + field);
        }
      }
      if (!checker.checkIndex().clean) {
        throw new AssertionError("CheckIndex failed");
      }
      System.out.println("  " + docs + " documents in " + reader.leaves().size() + " segments");
    }
  }

  private static void expect(long expected, long actual, String what) {
    if (expected != actual) {
      throw new AssertionError(what + ": expected " + expected + ", got " + actual);
    }
  }
}
