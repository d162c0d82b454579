package dev.lucenecpi.query;

import dev.lucenecpi.match.TermMatcher;
import dev.lucenecpi.pattern.TermPattern;
import dev.lucenecpi.pattern.Wildcard;
import dev.lucenecpi.pattern.WildcardAutomata;
import dev.lucenecpi.pattern.WildcardList;
import dev.lucenecpi.search.DictionaryTerms;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import org.apache.lucene.index.FilterLeafReader.FilterTerms;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.WildcardQuery;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.automaton.Automata;
import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.ByteRunAutomaton;
import org.apache.lucene.util.automaton.CompiledAutomaton;
import org.apache.lucene.util.automaton.TooComplexToDeterminizeException;
import org.jspecify.annotations.Nullable;

/** The terms that match any of some wildcards, by the best route that each segment offers. */
final class WildcardSelection implements Selection {
  /** So many terms are scanned before any compiling, which a lone document would not repay. */
  private static final int FEW_TERMS = 128;

  private final List<Wildcard> wildcards;
  private final TermPattern pattern;

  /** Not for a list, nor for a mere least length, which lets an automaton pass over no term. */
  private final boolean suitsAutomaton;

  private final AtomicLong scanned = new AtomicLong();

  /** The route where the pattern cannot reach our dictionary. Compiled when first needed. */
  private volatile @Nullable Route ordinary;

  private volatile @Nullable ByteRunAutomaton forVisitors;

  /** Takes one pattern or more, none of which {@link #isSpecial is special}. */
  WildcardSelection(List<String> patterns, boolean ignoreCase) {
    wildcards = patterns.stream().map(text -> Wildcard.parse(text, ignoreCase)).toList();
    pattern = wildcards.size() == 1 ? wildcards.get(0) : new WildcardList(wildcards, ignoreCase);
    suitsAutomaton = patterns.size() == 1 && !isLeastLength(patterns.get(0));
  }

  /** Keeps the automaton that the query has compiled already. */
  WildcardSelection(WildcardQuery stock) {
    this(List.of(stock.getTerm().text()), false);
    ordinary = new StockSelection(stock);
  }

  /** To Lucene, the empty pattern matches nothing, and stars alone may match any bytes. */
  static boolean isSpecial(String pattern) {
    return pattern.chars().allMatch(c -> c == '*');
  }

  private static boolean isLeastLength(String pattern) {
    return pattern.indexOf('*') >= 0 && pattern.chars().allMatch(c -> c == '*' || c == '?');
  }

  @Override
  public TermsEnum to(Terms terms, Runnable checkpoint) throws IOException {
    if (terms instanceof DictionaryTerms ours) {
      return ours.intersect(pattern);
    }
    TermsEnum carried =
        terms instanceof FilterTerms ? PatternCourier.send(pattern, terms, checkpoint) : null;
    if (carried != null) {
      return carried;
    }
    Route route = ordinary;
    if (route == null && terms.size() >= 0 && scanned.addAndGet(terms.size()) <= FEW_TERMS) {
      return scan(terms, checkpoint);
    }
    if (route == null) {
      route = ordinaryRoute();
      ordinary = route;
    }
    return route.to(terms, checkpoint);
  }

  private Route ordinaryRoute() {
    CompiledAutomaton compiled = suitsAutomaton ? compile() : null;
    return compiled == null ? this::scan : (terms, checkpoint) -> compiled.getTermsEnum(terms);
  }

  private TermsEnum scan(Terms terms, Runnable checkpoint) throws IOException {
    return new ScanningTermsEnum(terms.iterator(), pattern, checkpoint);
  }

  private @Nullable CompiledAutomaton compile() {
    Automaton exact = WildcardAutomata.union(wildcards);
    try {
      return exact == null ? null : new CompiledAutomaton(exact);
    } catch (TooComplexToDeterminizeException | IllegalArgumentException tooComplex) {
      return null; // Lucene 9 has limits of its own, on the automaton over bytes and on depth.
    }
  }

  @Override
  public Predicate<BytesRef> newTest() {
    TermMatcher matcher = pattern.newMatcher();
    return term -> matcher.matches(term, 0);
  }

  /** The wildcards as query visitors take them. */
  ByteRunAutomaton runAutomaton() {
    ByteRunAutomaton known = forVisitors;
    if (known == null) {
      CompiledAutomaton compiled = compile();
      known = compiled == null ? null : compiled.runAutomaton;
      known = known == null ? new LooseRunAutomaton(outline(), pattern) : known;
      forVisitors = known;
    }
    return known;
  }

  private Automaton outline() {
    return pattern instanceof Wildcard one ? one.toCoveringAutomaton(0) : Automata.makeAnyString();
  }
}
