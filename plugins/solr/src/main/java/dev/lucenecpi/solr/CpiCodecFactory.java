package dev.lucenecpi.solr;

import dev.lucenecpi.codec.CpiFastPostingsFormat;
import dev.lucenecpi.codec.CpiPostingsFormat;
import java.util.Map;
import java.util.Objects;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.FilterCodec;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.codecs.perfield.PerFieldPostingsFormat;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.SolrException.ErrorCode;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.core.SchemaCodecFactory;

/**
 * Solr's default codec factory, with one more argument: {@code scanBelow}, the bytes for {@link
 * CpiPostingsFormat#scanningBelow}. A schema can only name a format, so it has no place for that.
 *
 * <pre>{@code
 * <codecFactory class="dev.lucenecpi.solr.CpiCodecFactory">
 *   <int name="scanBelow">1048576</int>
 * </codecFactory>
 * }</pre>
 */
public final class CpiCodecFactory extends SchemaCodecFactory {
  private static final String SCAN_BELOW = "scanBelow";

  /** By name. Fields share their files only if they get the same instance of a format. */
  private Map<String, PostingsFormat> replacements = Map.of();

  /** Called by Solr. */
  public CpiCodecFactory() {}

  @Override
  public void init(NamedList<?> args) {
    super.init(args);
    String given = Objects.toString(args.get(SCAN_BELOW), "").strip();
    if (given.isEmpty()) {
      return;
    }
    try {
      int bytes = Integer.parseInt(given);
      replacements =
          Map.of(
              CpiPostingsFormat.NAME, new CpiPostingsFormat().scanningBelow(bytes),
              CpiFastPostingsFormat.NAME, new CpiFastPostingsFormat().scanningBelow(bytes));
    } catch (IllegalArgumentException e) {
      throw new SolrException(
          ErrorCode.SERVER_ERROR,
          SCAN_BELOW
              + " must be a number of bytes from 0 to "
              + Integer.MAX_VALUE
              + ", not '"
              + given
              + "'",
          e);
    }
  }

  @Override
  public Codec getCodec() {
    Codec stock = super.getCodec();
    PerFieldPostingsFormat schema = (PerFieldPostingsFormat) stock.postingsFormat();
    PostingsFormat perField =
        new PerFieldPostingsFormat() {
          @Override
          public PostingsFormat getPostingsFormatForField(String field) {
            PostingsFormat named = schema.getPostingsFormatForField(field);
            return replacements.getOrDefault(named.getName(), named);
          }
        };
    return new FilterCodec(stock.getName(), stock) {
      @Override
      public PostingsFormat postingsFormat() {
        return perField;
      }
    };
  }
}
