package dev.lucenecpi.testing;

import static dev.lucenecpi.testing.Dictionaries.bytes;
import static dev.lucenecpi.testing.Dictionaries.sorted;
import static dev.lucenecpi.testing.Dictionaries.union;
import static dev.lucenecpi.testing.TermIndex.term;

import java.util.List;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.RegexpQuery;
import org.apache.lucene.search.WildcardQuery;
import org.apache.lucene.util.BytesRef;

/** A stock query with terms that it must find and terms that it must not. */
public record Case(MultiTermQuery query, List<BytesRef> matches, List<BytesRef> misses) {
  private static final List<BytesRef> NONE = List.of();
  private static final List<BytesRef> FOO_FF = List.of(bytes('f', 'o', 'o', 0xFF));

  /** The kinds of mistake that wildcard searches are known to make. */
  public static List<Case> all() {
    return List.of(
        // Pieces must not overlap, and a term counts once.
        wildcard("ab*ba", sorted("abba", "abXba"), sorted("aba")),
        wildcard("*ab*ba*", sorted("abba"), sorted("aba")),
        wildcard("aa*aa", sorted("aaaa"), sorted("a", "aa", "aaa")),
        wildcard("*an*", sorted("banana"), NONE),
        wildcard("*ba?", sorted("red bar baz"), NONE),
        wildcard("*foo*bar*", sorted("foobar"), sorted("foo", "bar")),
        // Escapes.
        wildcard("*dir\\\\*", sorted("dir\\name"), sorted("dir*")),
        wildcard("\\**", sorted("* note"), sorted("note")),
        wildcard("why\\?", sorted("why?"), sorted("whys")),
        wildcard("*\\", sorted("end\\"), NONE),
        // A question mark is one code point, whichever it is.
        wildcard("?k", sorted("😀k"), NONE),
        wildcard("*😀*", sorted("😀k"), NONE),
        wildcard("??k", NONE, sorted("😀k")),
        wildcard("v2-?", sorted("v2-σ"), sorted("v2-rc")),
        wildcard("a?b", sorted("a\nb"), NONE),
        regexp("a.b", sorted("a\nb"), NONE),
        // No byte is reserved as a terminator.
        wildcard("*$*", sorted("a$b"), sorted("#", "a\0b")),
        wildcard("*#", sorted("#"), sorted("a$b", "a\0b")),
        wildcard("*\0*", sorted("a\0b"), sorted("a$b", "#")),
        // The empty term.
        wildcard("*", sorted("", "a"), NONE),
        wildcard("?*", sorted("a"), sorted("")),
        wildcard("", NONE, sorted("", "a")),
        regexp("", sorted(""), sorted("a")),
        regexp("[a]*[a]+", sorted("aa"), sorted("bb", "")),
        regexp("a.*|missing", sorted("ab"), sorted("b")),
        // Terms that are not UTF-8.
        wildcard("*foo*", NONE, FOO_FF),
        wildcard("foo*", NONE, FOO_FF),
        wildcard("*", FOO_FF, NONE),
        new Case(new PrefixQuery(term("foo")), FOO_FF, NONE),
        wildcard("?", List.of(bytes(0xED, 0xA0, 0x80)), List.of(bytes(0xC0, 0x80))));
  }

  /** The terms of all cases, among enough others that a search of the index pays. */
  public static List<BytesRef> allTermsAmongFiller() {
    List<BytesRef> terms = all().stream().flatMap(c -> c.dictionary().stream()).toList();
    return union(terms, Dictionaries.over("0123456789cjqxz", 12, 15_000));
  }

  public List<BytesRef> dictionary() {
    return union(matches, misses);
  }

  private static Case wildcard(String pattern, List<BytesRef> matches, List<BytesRef> misses) {
    return new Case(new WildcardQuery(term(pattern)), matches, misses);
  }

  private static Case regexp(String pattern, List<BytesRef> matches, List<BytesRef> misses) {
    return new Case(new RegexpQuery(term(pattern)), matches, misses);
  }
}
