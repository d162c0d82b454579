package dev.lucenecpi.benchmarks.luceneutil;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.index.Term;
import org.apache.lucene.queryparser.classic.ParseException;
import org.apache.lucene.queryparser.classic.QueryParser;
import org.apache.lucene.util.automaton.TooComplexToDeterminizeException;

/**
 * A luceneutil task file: lines of {@code Category: query # comment}. Tasks in the classic query
 * syntax, counts of those, and {@code Respell} are kept. The rest use luceneutil's own additions,
 * mostly for fields that are not terms, and are skipped.
 */
public final class TaskFile {
  private static final Pattern TASK = Pattern.compile("([^:\\s]+):\\s*(\\S.*?)(?: #.*)?");
  private static final Pattern COUNT = Pattern.compile("count\\((.*)\\)");

  /** Such as {@code near//}, {@code +filter=5%} or {@code +facets:Date}. */
  private static final Pattern ADDITION =
      Pattern.compile(
          "^\\w+//|(?<= )\\+(?:\\w+=|facets:|drillDown:|drillSideways\\b|constantScore\\b)");

  private final Map<String, List<Task>> categories = new LinkedHashMap<>();
  private final Map<String, Set<String>> skipped = new TreeMap<>();
  private final QueryParser parser = new QueryParser(LineDocs.BODY, new StandardAnalyzer());

  private TaskFile() {}

  /** Our own tasks for Europarl, suffixes and substrings among them. */
  public static TaskFile europarl() throws IOException {
    try (InputStream in = TaskFile.class.getResourceAsStream("europarl.tasks")) {
      return parse(
          "europarl.tasks", new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList());
    }
  }

  /** Reads the lines of a task file; errors call it {@code name}. */
  public static TaskFile parse(String name, List<String> lines) throws IOException {
    TaskFile file = new TaskFile();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).strip();
      try {
        if (!line.isEmpty() && !line.startsWith("#")) {
          file.add(line);
        }
      } catch (ParseException | IllegalArgumentException | TooComplexToDeterminizeException e) {
        String cause = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
        throw new IOException(name + ": line " + (i + 1) + " is not a task: " + cause, e);
      }
    }
    return file;
  }

  private void add(String line) throws ParseException {
    Matcher task = TASK.matcher(line);
    if (!task.matches()) {
      throw new ParseException("expected 'Category: query'");
    }
    String category = task.group(1);
    Matcher count = COUNT.matcher(task.group(2).strip());
    boolean isCount = count.matches();
    String text = isCount ? count.group(1) : task.group(2).strip();
    Matcher addition = ADDITION.matcher(text);
    if (addition.find()) {
      skipped.computeIfAbsent(addition.group(), unused -> new TreeSet<>()).add(category);
      return;
    }
    List<Task> tasks = categories.computeIfAbsent(category, unused -> new ArrayList<>());
    if (category.equals("Respell")) {
      tasks.add(new Task.Respell(new Term(LineDocs.BODY, text)));
    } else {
      tasks.add(isCount ? new Task.Count(parser.parse(text)) : new Task.Search(parser.parse(text)));
    }
  }

  Map<String, List<Task>> categories() {
    return categories;
  }

  /** The categories with skipped tasks, by the syntax that they need. */
  Map<String, Set<String>> skipped() {
    return skipped;
  }
}
