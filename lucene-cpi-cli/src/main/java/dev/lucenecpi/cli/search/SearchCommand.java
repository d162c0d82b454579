package dev.lucenecpi.cli.search;

import dev.lucenecpi.cli.index.Format;
import dev.lucenecpi.cli.index.IndexRewriter;
import dev.lucenecpi.cli.index.Target;
import dev.lucenecpi.cli.index.TermIndexer;
import dev.lucenecpi.cli.index.ValueIndexer;
import dev.lucenecpi.cli.source.BadInputException;
import dev.lucenecpi.cli.source.LiveTerms;
import dev.lucenecpi.cli.source.SourceIndex;
import dev.lucenecpi.cli.source.TempDirectory;
import dev.lucenecpi.cli.source.TermSorter;
import dev.lucenecpi.cli.source.TermSource;
import dev.lucenecpi.cli.source.TermStream;
import dev.lucenecpi.cli.source.ValueStream;
import dev.lucenecpi.query.TermDictionary;
import dev.lucenecpi.query.WildcardField;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.apache.lucene.document.Field;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.SegmentReader;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.util.BytesRef;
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
      "  cpi search --whole-files '*TODO*FIXME*' src",
      "  cpi search --regexp '.*(foo|bar).*' my-index --field title"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class SearchCommand implements Callable<Integer> {
  private static final int MATCHED = 0;
  private static final int NOT_MATCHED = 1;

  @Mixin private PatternOptions patterns;

  @Mixin private TermSource source;

  @Option(
      names = "--whole-files",
      description =
          "SOURCE is a folder. Match each file under it as one value, and print its path.")
  private boolean wholeFiles;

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
      description =
          "The format to index text in: CPI or CPIFast. Default: CPI, and CPIFast for"
              + " whole files or lines over 32,766 bytes.")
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
    return searchSource(pattern) > 0 ? MATCHED : NOT_MATCHED;
  }

  private long searchSource(SearchPattern pattern) throws IOException {
    if (wholeFiles) {
      return searchValues(
          pattern,
          "files",
          source.wholeFiles(warning -> err().println("cpi: warning: " + warning)));
    } else if (source.isIndex()) {
      return searchIndex(pattern);
    }
    try (TermSorter text = source.sortValues()) {
      return text.hasLongValues()
          ? searchValues(pattern, "values", text.asValues())
          : searchText(pattern, text);
    }
  }

  private long searchIndex(SearchPattern pattern) throws IOException {
    if (format != null) {
      throw new BadInputException("--format is for text; 'cpi convert' changes an index's format");
    }
    try (SourceIndex index = source.openIndex()) {
      String field = source.field(index);
      if (WildcardField.hasLongValues(index.reader(), field)) {
        throw new BadInputException(
            "the terms of field '"
                + field
                + "' are windows of long values, which only WildcardField's queries can search");
      }
      long matches = search(index, pattern, field);
      index.hintIfLive(err());
      if (!noSummary) {
        err().print(new Summary(pattern, field, matches).ofIndex(index));
      }
      return matches;
    }
  }

  private long searchText(SearchPattern pattern, TermStream text) throws IOException {
    String field = TermIndexer.DEFAULT_FIELD;

    try (TempDirectory scratch = TempDirectory.create();
        SourceIndex blockTree =
            TermIndexer.index(text, field, Field.Store.NO, scratch.path().resolve("default"));
        SourceIndex ours =
            IndexRewriter.rewrite(
                blockTree, target(Format.CPI), field::equals, scratch.path().resolve("ours"))) {
      long matches = search(ours, pattern, field);
      if (!noSummary) {
        err().print(new Summary(pattern, field, matches).ofText(source.name(), ours, blockTree));
      }
      return matches;
    }
  }

  private long searchValues(SearchPattern pattern, String kind, ValueStream values)
      throws IOException {
    try (TempDirectory scratch = TempDirectory.create();
        SourceIndex index = ValueIndexer.index(values, target(Format.CPI_FAST), scratch.path())) {
      ValueSearch search = new ValueSearch(index);
      long matches = count ? search.count(pattern) : search.forEachLabel(pattern, this::print);
      finishOutput(matches);
      new Slips(pattern, guess -> search.count(guess) > 0).printHints(matches > 0, err());
      if (explain) {
        err().println("cpi: warning: --explain has no plan to show for long values");
      }
      if (!noSummary) {
        err()
            .print(
                new Summary(pattern, ValueIndexer.VALUE, matches)
                    .ofValues(kind, source.name(), index));
      }
      return matches;
    }
  }

  /** The command is there to try the permuterm index, so even a small file gets one. */
  private Target target(Format usual) {
    return new Target(Objects.requireNonNullElse(format, usual), OptionalInt.of(0), false);
  }

  private long search(SourceIndex index, SearchPattern pattern, String field) throws IOException {
    MultiTermQuery query = pattern.query(field);
    IndexReader reader = index.liveReader();
    long matches =
        LiveTerms.forEach(reader, field, query::getTermsEnum, count ? term -> {} : this::print);
    finishOutput(matches);
    Slips.Finder finder =
        guess -> LiveTerms.forEach(reader, field, guess.query(field)::getTermsEnum, term -> {}) > 0;
    new Slips(pattern, finder).printHints(matches > 0, err());
    if (explain) {
      for (SegmentReader segment : index.segments()) {
        explain(segment, query);
      }
    }
    return matches;
  }

  private void print(BytesRef line) throws IOException {
    out.write(line.bytes, line.offset, line.length);
    out.write('\n');
  }

  private void finishOutput(long matches) throws IOException {
    if (count) {
      print(new BytesRef(Long.toString(matches)));
    }
    out.flush();
  }

  private void explain(SegmentReader segment, MultiTermQuery query) throws IOException {
    String field = query.getField();
    if (segment.terms(field) != null) {
      err()
          .println(
              "segment " + segment.getSegmentName() + ", " + SourceIndex.formatOf(segment, field));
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
