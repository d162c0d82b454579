package dev.lucenecpi.cli.source;

import static org.apache.lucene.index.IndexWriter.MAX_TERM_LENGTH;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.apache.lucene.analysis.tokenattributes.TermToBytesRefAttribute;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefHash;
import org.jspecify.annotations.Nullable;

/** Finds the terms in text. They come in the text's order, and may repeat. */
final class TextTerms {
  private TextTerms() {}

  /** Each line that is not blank is a term. */
  static void ofFile(Path file, @Nullable Charset encoding, TermConsumer consumer)
      throws IOException {
    try (Lines lines = Lines.open(file, encoding);
        Progress progress = Progress.startBytes("Reading", lines.size())) {
      for (String line; (line = lines.next(MAX_TERM_LENGTH)) != null; ) {
        BytesRef term = new BytesRef(line);
        if (term.length > MAX_TERM_LENGTH) {
          throw lines.error("is longer than a Lucene term may be: " + MAX_TERM_LENGTH + " bytes");
        } else if (!line.isBlank()) {
          consumer.accept(term);
        }
        progress.stepTo(lines.position());
      }
    }
  }

  /** Each word in a document's body is a term, in the case it was written in. */
  static void ofEuroparl(TermConsumer consumer) throws IOException {
    BytesRefHash seen = new BytesRefHash(); // Nine words in ten are repeats, not worth sorting.
    Tokenizer tokenizer = new StandardTokenizer();
    TermToBytesRefAttribute token = tokenizer.getAttribute(TermToBytesRefAttribute.class);
    try (Lines lines = Lines.europarl();
        Progress progress = Progress.startBytes("Reading Europarl", lines.size())) {
      for (String line; (line = lines.next()) != null; ) {
        try (tokenizer) {
          tokenizer.setReader(new StringReader(line.split("\t", 3)[2]));
          tokenizer.reset();
          while (tokenizer.incrementToken()) {
            BytesRef term = token.getBytesRef();
            if (seen.add(term) >= 0) {
              consumer.accept(term);
            }
          }
          tokenizer.end();
        }
        progress.stepTo(lines.position());
      }
    }
  }
}
