package dev.lucenecpi.query;

import dev.lucenecpi.query.window.CaselessRegexp;
import dev.lucenecpi.query.window.Folding;
import dev.lucenecpi.query.window.Windows;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.Terms;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.RegexpQuery;
import org.apache.lucene.search.WildcardQuery;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.UnicodeUtil;
import org.apache.lucene.util.automaton.RegExp;
import org.apache.lucene.util.automaton.TooComplexToDeterminizeException;

/**
 * Indexes and searches values of any length, such as stack traces, request bodies and source files.
 * A document matches when one of its values, whole, does, just as if Lucene allowed so long a term.
 *
 * <p>A value of up to 2,048 characters is one term, as in a {@link StringField}. A longer one is
 * cut into overlapping windows, which only the queries made here can read. They are right in any
 * postings format, and fast in {@link dev.lucenecpi.codec.CpiFastPostingsFormat}.
 *
 * <pre>{@code
 * Document document = new Document();
 * for (Field field : WildcardField.createIndexableFields("trace", "at Main.run(Main.java:7)")) {
 *   document.add(field);
 * }
 * writer.addDocument(document);
 *
 * searcher.count(WildcardField.newWildcardQuery("trace", "*Main.run*"));
 * searcher.count(WildcardField.newRegexpQuery("trace", ".*java:[0-9]+.*"));
 * }</pre>
 *
 * @lucene.experimental
 */
public final class WildcardField {
  /** The longest value, in bytes of UTF-8: 32 MB. */
  public static final int MAX_VALUE_LENGTH = 32 << 20;

  /** Which characters a query takes to be equal. */
  public enum Case {
    /** Only the same characters. */
    SENSITIVE(Folding.NONE),
    /** Also A to Z and a to z, as with {@code case_insensitive} in Elasticsearch and OpenSearch. */
    IGNORE_ASCII(Folding.ASCII),
    /**
     * Also those that Unicode simple case folding joins, as in {@link CpiWildcardQuery#foldCase}.
     */
    IGNORE_UNICODE(Folding.UNICODE);

    private final Folding folding;

    Case(Folding folding) {
      this.folding = folding;
    }

    /**
     * Rewrites a regexp to treat case in this way, by naming each letter's other forms. Ranges are
     * covered too, and the result suits a {@link RegexpQuery} on any field.
     *
     * @param regexp a well-formed regexp in the syntax {@link RegExp#ALL}
     * @return a regexp in that syntax
     */
    public String applyTo(String regexp) {
      return CaselessRegexp.of(regexp, folding);
    }
  }

  private WildcardField() {}

  /**
   * Creates the fields to add to a document. All have the given name and the type {@link
   * StringField#TYPE_NOT_STORED}. A document may take the fields of several calls.
   *
   * @param field the field's name
   * @param values any texts
   * @return the fields
   * @throws IllegalArgumentException if a value is over {@link #MAX_VALUE_LENGTH}
   */
  public static Field[] createIndexableFields(String field, String... values) {
    List<Field> fields = new ArrayList<>();
    for (String value : values) {
      for (BytesRef term : Windows.STANDARD.terms(encode(field, value))) {
        fields.add(new StringField(field, term, Field.Store.NO));
      }
    }
    return fields.toArray(Field[]::new);
  }

  private static BytesRef encode(String field, String value) {
    Objects.requireNonNull(value, () -> "field \"" + field + "\" has a null value");
    if (value.length() > MAX_VALUE_LENGTH) {
      throw tooLong(field);
    }
    int length = UnicodeUtil.calcUTF16toUTF8Length(value, 0, value.length());
    if (length > MAX_VALUE_LENGTH) {
      throw tooLong(field);
    }
    byte[] bytes = new byte[length];
    UnicodeUtil.UTF16toUTF8(value, 0, value.length(), bytes);
    return new BytesRef(bytes);
  }

  private static IllegalArgumentException tooLong(String field) {
    return new IllegalArgumentException(
        String.format(
            Locale.ROOT,
            "field \"%s\" has a value over the limit of %,d bytes of UTF-8",
            field,
            MAX_VALUE_LENGTH));
  }

  /**
   * Creates a query for the documents that have any value, even an empty one.
   *
   * @param field the field's name
   * @return a constant-score query
   */
  public static Query newExistsQuery(String field) {
    return queries(field).exists();
  }

  /**
   * Creates a query for one value.
   *
   * @param field the field's name
   * @param value the whole value
   * @return a constant-score query
   */
  public static Query newExactQuery(String field, String value) {
    return newExactQuery(field, value, Case.SENSITIVE);
  }

  /**
   * Creates a query for one value, which may ignore case.
   *
   * @param field the field's name
   * @param value the whole value
   * @param letterCase whether and how to ignore case
   * @return a constant-score query
   */
  public static Query newExactQuery(String field, String value, Case letterCase) {
    return newSetQuery(field, List.of(value), letterCase);
  }

  /**
   * Creates a query for any of some values.
   *
   * @param field the field's name
   * @param values the values; if there are none, nothing matches
   * @param letterCase whether and how to ignore case
   * @return a constant-score query
   */
  public static Query newSetQuery(String field, Collection<String> values, Case letterCase) {
    return queries(field).anyValue(values, letterCase.folding);
  }

  /**
   * Creates a query for the values that begin with a text.
   *
   * @param field the field's name
   * @param prefix the text, taken literally
   * @return a constant-score query
   */
  public static Query newPrefixQuery(String field, String prefix) {
    return newPrefixQuery(field, prefix, Case.SENSITIVE);
  }

  /**
   * Creates a query for the values that begin with a text, which may ignore case.
   *
   * @param field the field's name
   * @param prefix the text, taken literally
   * @param letterCase whether and how to ignore case
   * @return a constant-score query
   */
  public static Query newPrefixQuery(String field, String prefix, Case letterCase) {
    return queries(field).prefix(prefix, letterCase.folding);
  }

  /**
   * Creates a query with the syntax of {@link WildcardQuery}. No pattern is too long or too
   * complex.
   *
   * @param field the field's name
   * @param pattern the pattern
   * @return a constant-score query
   */
  public static Query newWildcardQuery(String field, String pattern) {
    return newWildcardQuery(field, pattern, Case.SENSITIVE);
  }

  /**
   * Creates a query with the syntax of {@link WildcardQuery}, which may ignore case.
   *
   * @param field the field's name
   * @param pattern the pattern
   * @param letterCase whether and how to ignore case
   * @return a constant-score query
   */
  public static Query newWildcardQuery(String field, String pattern, Case letterCase) {
    return newWildcardQuery(field, List.of(pattern), letterCase);
  }

  /**
   * Creates a query for the values that match any of some wildcard patterns.
   *
   * @param field the field's name
   * @param patterns the patterns; if there are none, nothing matches
   * @param letterCase whether and how to ignore case
   * @return a constant-score query
   */
  public static Query newWildcardQuery(String field, Collection<String> patterns, Case letterCase) {
    return queries(field).anyWildcard(patterns, letterCase.folding);
  }

  /**
   * Creates a query with the syntax of {@link RegexpQuery}. It must match a whole value, and a dot
   * matches a line break too.
   *
   * @param field the field's name
   * @param regexp the regexp
   * @return a constant-score query
   * @throws IllegalArgumentException if the regexp is malformed
   * @throws TooComplexToDeterminizeException if it is too complex to compile
   */
  public static Query newRegexpQuery(String field, String regexp) {
    return newRegexpQuery(field, regexp, Case.SENSITIVE);
  }

  /**
   * Creates a query with the syntax of {@link RegexpQuery}, which may ignore case, in ranges too.
   *
   * @param field the field's name
   * @param regexp the regexp
   * @param letterCase whether and how to ignore case
   * @return a constant-score query
   * @throws IllegalArgumentException if the regexp is malformed
   * @throws TooComplexToDeterminizeException if it is too complex to compile
   */
  public static Query newRegexpQuery(String field, String regexp, Case letterCase) {
    return queries(field).regexp(regexp, letterCase.folding);
  }

  /**
   * Creates a query with the options of {@link RegexpQuery}, which mean just what they do there.
   *
   * @param field the field's name
   * @param regexp the regexp
   * @param syntaxFlags the optional syntax, such as {@link RegExp#ALL}
   * @param matchFlags the match flags of {@link RegExp}, or 0
   * @param determinizeWorkLimit the most work to spend on compiling the regexp
   * @return a constant-score query
   * @throws IllegalArgumentException if the regexp is malformed
   * @throws TooComplexToDeterminizeException if it is too complex to compile
   */
  public static Query newRegexpQuery(
      String field, String regexp, int syntaxFlags, int matchFlags, int determinizeWorkLimit) {
    return queries(field)
        .regexp(regexp, Folding.NONE, syntaxFlags, matchFlags, determinizeWorkLimit);
  }

  /**
   * Tells whether a field has been given a value that is not one term. If so, its terms mean
   * nothing to other queries.
   *
   * @param reader an index
   * @param field the name of any field
   * @return whether some of its terms are windows
   * @throws IOException if the index cannot be read
   */
  public static boolean hasLongValues(IndexReader reader, String field) throws IOException {
    for (LeafReaderContext leaf : reader.leaves()) {
      BytesRef first =
          Windows.firstFrom(Terms.getTerms(leaf.reader(), field).iterator(), Windows.VERSION);
      if (first != null && Windows.startsWithKey(first)) {
        return true;
      }
    }
    return false;
  }

  private static WindowQueries queries(String field) {
    return new WindowQueries(Objects.requireNonNull(field, "a null field"), Windows.STANDARD);
  }
}
