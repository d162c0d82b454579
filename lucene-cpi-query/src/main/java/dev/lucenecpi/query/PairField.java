package dev.lucenecpi.query;

import org.apache.lucene.document.Field;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.BytesRef;

/**
 * Two texts, such as a given name and a surname, indexed as one term so that a prefix of each is
 * one BackPerm search.
 *
 * <p>The term is the first text, a NUL, and the second text backward, so the search is for {@code
 * first*dnoces}. Inside the texts, U+0000 becomes U+0001 U+0001 and U+0001 becomes U+0001 U+0002.
 *
 * <pre>{@code
 * writer.addDocument(List.of(new PairField("name", "Ada", "Lovelace")));
 * Query query = PairField.newPrefixQuery("name", "A", "Love");
 * }</pre>
 */
public final class PairField extends Field {
  /**
   * Creates a field that is indexed and not stored.
   *
   * @param name the field's name
   * @param first any text
   * @param second any text
   */
  public PairField(String name, String first, String second) {
    super(name, encode(first) + '\0' + reverse(encode(second)), StringField.TYPE_NOT_STORED);
  }

  /**
   * Creates a query for the pairs whose texts begin in given ways.
   *
   * @param field the field's name
   * @param firstPrefix what the first text begins with, taken literally; may be empty
   * @param secondPrefix what the second text begins with, taken literally; may be empty
   * @return a constant-score query
   */
  public static Query newPrefixQuery(String field, String firstPrefix, String secondPrefix) {
    String pattern = literal(encode(firstPrefix)) + '*' + literal(reverse(encode(secondPrefix)));
    return new CpiWildcardQuery(new Term(field, pattern));
  }

  /**
   * Refuses a single text, which would not be a pair; create a new field for each document.
   *
   * @param value not used
   * @throws UnsupportedOperationException always
   */
  @Override
  public void setStringValue(String value) {
    throw new UnsupportedOperationException("a PairField holds two texts; create a new one");
  }

  private static String encode(String text) {
    // As Lucene would index it: lone surrogates are replaced, so reversing cannot pair them up.
    String indexed = new BytesRef(text).utf8ToString();
    return indexed.replace("\1", "\1\2").replace("\0", "\1\1");
  }

  private static String reverse(String text) {
    return new StringBuilder(text).reverse().toString();
  }

  private static String literal(String text) {
    return text.replace("\\", "\\\\").replace("*", "\\*").replace("?", "\\?");
  }
}
