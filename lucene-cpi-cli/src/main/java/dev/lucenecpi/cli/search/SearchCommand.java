package dev.lucenecpi.cli.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lucenecpi.cli.index.Format;
import dev.lucenecpi.cli.index.IndexRewriter;
import dev.lucenecpi.cli.index.Target;
import dev.lucenecpi.cli.index.TermIndexer;
import dev.lucenecpi.cli.source.BadInputException;
import dev.lucenecpi.cli.source.LiveTerms;
import dev.lucenecpi.cli.source.SourceIndex;
import dev.lucenecpi.cli.source.TempDirectory;
import dev.lucenecpi.cli.source.TermConsumer;
import dev.lucenecpi.cli.source.TermSource;
import dev.lucenecpi.query.TermDictionary;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.apache.lucene.document.Field;
import org.apache.lucene.index.SegmentReader;
import org.apache.lucene.search.MultiTermQuery;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code cpi search}: prints the terms that match a pattern. */
@Command(
    name = "search",
    description = {
      "Prints the terms that match a wildcard or a regexp, or any of a list.",
      "",
      "Terms go to standard output as UTF-8, one a line, in byte order. A summary goes to standard"
          + " error: the matches, the time of a warmed-up query and the dictionary's size. Text is"
          + " put in a temporary index first, and the summary then shows Lucene's own dictionary,"
          + " BlockTree, as well.",
      ""
    },
    sortOptions = false,
    sortSynopsis = false,
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {"0:A term matched.", "1:No term matched.", "2:There was an error."},
    footerHeading = "%nExamples:%n",
    footer = {
      "  cpi search '*ization*'",
      "  cpi search -i '*.PDF' urls.txt.gz",
      "  cpi search '*.pdf' export.csv --column url",
      "  cpi search -f blocked.txt -e '*.exe' urls.txt",
      "  cpi search --regexp '.*(foo|bar).*' my-index --field title"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class SearchCommand implements Callable<Integer> {
  private static final int MATCHED = 0;
  private static final int NOT_MATCHED = 1;

  @Mixin private PatternOptions patterns;

  @Mixin private TermSource source;

  @Option(
      names = {"-c", "--count"},
      description = "Print the number of matching terms in place of the terms.")
  private boolean count;

  @Option(
      names = "--explain",
      description = "Print the plan and its row ranges for each partition, to standard error.")
  private boolean explain;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "The format to index text in: CPI or CPIFast. Default: CPI.")
  private @Nullable Format format;

  @Option(names = "--no-summary", description = "Leave out the summary, and the timing for it.")
  private boolean noSummary;

  @Spec private CommandSpec spec;

  private final OutputStream out;

  /** Creates the command, which will write terms to {@code out}. */
  public SearchCommand(OutputStream out) {
    this.out = new BufferedOutputStream(out, 1 << 16);
  }

  @Override
  public Integer call() throws IOException {
    SearchPattern pattern = patterns.read(source, err());
    long matches = source.isIndex() ? searchIndex(pattern) : searchText(pattern);
    return matches > 0 ? MATCHED : NOT_MATCHED;
  }

  private long searchIndex(SearchPattern pattern) throws IOException {
    if (format != null) {
      throw new BadInputException("--format is for text; 'cpi convert' changes an index's format");
    }
    try (SourceIndex index = source.openIndex()) {
      String field = source.field(index);
      long matches = search(index, pattern, field);
      if (!noSummary) {
        err().print(new Summary(pattern, field, matches).ofIndex(index));
      }
      return matches;
    }
  }

  private long searchText(SearchPattern pattern) throws IOException {
    String field = TermIndexer.DEFAULT_FIELD;
    // The command is there to try the permuterm index, so even a small file gets one.
    Target chosen =
        new Target(Objects.requireNonNullElse(format, Format.CPI), OptionalInt.of(0), false);
    try (TempDirectory scratch = TempDirectory.create();
        SourceIndex blockTree =
            TermIndexer.index(source, field, Field.Store.NO, scratch.path().resolve("default"));
        SourceIndex ours =
            IndexRewriter.rewrite(
                blockTree, chosen, field::equals, scratch.path().resolve("ours"))) {
      long matches = search(ours, pattern, field);
      if (!noSummary) {
        err().print(new Summary(pattern, field, matches).ofText(source.name(), ours, blockTree));
      }
      return matches;
    }
  }

  private long search(SourceIndex index, SearchPattern pattern, String field) throws IOException {
    MultiTermQuery query = pattern.query(field);
    TermConsumer print =
        term -> {
          out.write(term.bytes, term.offset, term.length);
          out.write('\n');
        };
    long matches =
        LiveTerms.forEach(
            index.liveReader(), field, query::getTermsEnum, count ? term -> {} : print);
    if (count) {
      out.write((matches + "\n").getBytes(UTF_8));
    }
    out.flush();
    for (String hint : new Slips(pattern, index.liveReader(), field).hints(matches > 0)) {
      err().println("cpi: hint: " + hint);
    }
    if (explain) {
      for (SegmentReader segment : index.segments()) {
        explain(segment, query);
      }
    }
    return matches;
  }

  private void explain(SegmentReader segment, MultiTermQuery query) throws IOException {
    String field = query.getField();
    if (segment.terms(field) != null) {
      err()
          .println("segment " + segment.getSegmentName() + ", " + Summary.formatOf(segment, field));
      String plan =
          TermDictionary.isAvailable(segment, field)
              ? TermDictionary.of(segment, field).explain(query)
              : "scan: this format has no permuterm index";
      plan.lines().forEach(line -> err().println("  " + line));
    }
  }

  private PrintWriter err() {
    return spec.commandLine().getErr();
  }
}
