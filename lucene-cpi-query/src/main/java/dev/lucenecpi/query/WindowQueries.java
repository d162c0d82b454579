package dev.lucenecpi.query;

import dev.lucenecpi.query.ValuePattern.Source;
import dev.lucenecpi.query.window.CaselessRegexp;
import dev.lucenecpi.query.window.DfaMatcher;
import dev.lucenecpi.query.window.Folding;
import dev.lucenecpi.query.window.Glob;
import dev.lucenecpi.query.window.GlobList;
import dev.lucenecpi.query.window.RegexpSyntax;
import dev.lucenecpi.query.window.TermFilters;
import dev.lucenecpi.query.window.Windows;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.RegexpQuery;
import org.apache.lucene.search.TermInSetQuery;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.automaton.Operations;
import org.apache.lucene.util.automaton.RegExp;

/** Makes the queries of a {@link WildcardField}, for windows of any size. */
record WindowQueries(String field, Windows windows) {
  Query exists() {
    return new CpiWildcardQuery(new Term(field, "*"));
  }

  Query anyValue(Collection<String> values, Folding folding) {
    if (folding == Folding.NONE) {
      List<BytesRef> terms =
          values.stream().map(value -> windows.identifyingTerm(new BytesRef(value))).toList();
      return terms.size() == 1
          ? new ConstantScoreQuery(new TermQuery(new Term(field, terms.get(0))))
          : new TermInSetQuery(field, terms);
    }
    Query patterns = anyWildcard(values.stream().map(Glob::escape).toList(), folding);
    // No wildcard pattern matches the empty value alone.
    return values.contains("")
        ? union(List.of(patterns, anyValue(List.of(""), Folding.NONE)))
        : patterns;
  }

  Query prefix(String prefix, Folding folding) {
    return anyWildcard(List.of(Glob.escape(prefix) + '*'), folding);
  }

  Query anyWildcard(Collection<String> patterns, Folding folding) {
    List<String> texts =
        patterns.stream()
            .filter(pattern -> !pattern.isEmpty())
            .map(WindowQueries::asIndexed)
            .distinct()
            .sorted()
            .toList();
    if (texts.stream().anyMatch(WildcardSelection::isSpecial)) {
      return exists();
    }
    Map<Boolean, List<Glob>> byDecided =
        texts.stream()
            .map(text -> new Glob(text, folding))
            .collect(
                Collectors.partitioningBy(
                    glob -> glob.isDecidedByTerms(windows) && suitsTerms(glob.text())));
    List<Query> parts = new ArrayList<>();
    byDecided.forEach(
        (decided, globs) -> {
          if (!globs.isEmpty()) {
            parts.add(new WindowQuery(field, windows, pattern(globs, folding, decided)));
          }
        });
    return union(parts);
  }

  private ValuePattern pattern(List<Glob> globs, Folding folding, boolean decided) {
    List<String> texts = globs.stream().map(Glob::text).toList();
    boolean ignoreCase = folding != Folding.NONE;
    // Our dictionary folds by Unicode or not at all. For ASCII that only narrows the terms down.
    MultiTermQuery termQuery =
        folding != Folding.ASCII && texts.stream().allMatch(WindowQueries::suitsTerms)
            ? termsMatching(texts, ignoreCase)
            : null;
    return new ValuePattern(
        new Source(texts, describe(folding)),
        globs.size() == 1 ? globs.get(0) : new GlobList(globs, folding),
        termQuery,
        decided,
        decided ? List.of(termsMatching(texts, ignoreCase)) : filters(required(globs), ignoreCase),
        null);
  }

  private static boolean suitsTerms(String pattern) {
    return new BytesRef(pattern).length <= CpiWildcardQuery.MAX_PATTERN_LENGTH;
  }

  private TermFilters required(List<Glob> globs) {
    List<TermFilters> each = globs.stream().map(glob -> glob.required(windows)).toList();
    return each.size() == 1 ? each.get(0) : new TermFilters(windows).addAnyOf(each);
  }

  Query regexp(String regexp, Folding folding) {
    return regexp(regexp, folding, RegExp.ALL, 0, Operations.DEFAULT_DETERMINIZE_WORK_LIMIT);
  }

  Query regexp(String regexp, Folding folding, int syntaxFlags, int matchFlags, int workLimit) {
    String text = asIndexed(regexp);
    RegExp tree = new RegExp(text, syntaxFlags, matchFlags);
    String wildcard = matchFlags == 0 ? RegexpSyntax.asWildcard(tree) : null;
    if (wildcard != null) {
      return anyWildcard(List.of(wildcard), folding);
    }
    Term caseless = new Term(field, CaselessRegexp.of(text, folding));
    RegexpQuery termQuery = new RegexpQuery(caseless, syntaxFlags, matchFlags, workLimit);
    RegexpSyntax syntax = new RegexpSyntax(windows, matchFlags != 0);
    List<String> leading = syntax.leading(tree);
    boolean ignoreCase = folding != Folding.NONE || matchFlags != 0;
    String options = " (regexp, flags " + syntaxFlags + " and " + matchFlags + ")";
    return new WindowQuery(
        field,
        windows,
        new ValuePattern(
            new Source(List.of('/' + text + '/'), options + describe(folding)),
            new DfaMatcher(
                Operations.determinize(termQuery.getAutomaton(), workLimit), leading != null),
            termQuery,
            false,
            filters(syntax.required(tree), ignoreCase),
            leading == null ? null : termsMatching(leading, ignoreCase)));
  }

  private List<MultiTermQuery> filters(TermFilters required, boolean ignoreCase) {
    return required.filters().stream()
        .map(patterns -> termsMatching(patterns, ignoreCase))
        .toList();
  }

  private MultiTermQuery termsMatching(List<String> patterns, boolean ignoreCase) {
    return CpiWildcardQuery.anyOf(field, patterns, ignoreCase, CpiRewrite.INSTANCE);
  }

  private static String describe(Folding folding) {
    return switch (folding) {
      case NONE -> "";
      case ASCII -> " (ignoring ASCII case)";
      case UNICODE -> " (ignoring case)";
    };
  }

  /** Lucene replaces lone surrogates, in values and patterns alike. */
  private static String asIndexed(String text) {
    return new BytesRef(text).utf8ToString();
  }

  private static Query union(List<Query> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    BooleanQuery.Builder union = new BooleanQuery.Builder();
    parts.forEach(part -> union.add(part, BooleanClause.Occur.SHOULD));
    return new ConstantScoreQuery(union.build());
  }
}
