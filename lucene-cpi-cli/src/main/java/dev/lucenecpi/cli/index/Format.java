package dev.lucenecpi.cli.index;

import dev.lucenecpi.codec.CpiFastPostingsFormat;
import dev.lucenecpi.codec.CpiPostingsFormat;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.codecs.perfield.PerFieldPostingsFormat;

/** The values of {@code --format}. */
public enum Format {
  CPI(CpiPostingsFormat.NAME),
  CPI_FAST(CpiFastPostingsFormat.NAME),
  DEFAULT("default");

  private final String label;

  Format(String label) {
    this.label = label;
  }

  /** The format with its default parameters. */
  public PostingsFormat postingsFormat() {
    return this == DEFAULT
        ? ((PerFieldPostingsFormat) Codec.getDefault().postingsFormat())
            .getPostingsFormatForField("any")
        : PostingsFormat.forName(label);
  }

  @Override
  public String toString() {
    return label;
  }
}
