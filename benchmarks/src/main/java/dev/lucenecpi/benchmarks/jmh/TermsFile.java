package dev.lucenecpi.benchmarks.jmh;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.store.ByteArrayDataInput;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.util.BytesRef;

/** Hands terms of any bytes to JMH's forked JVMs: each term's length, then the term. */
final class TermsFile {
  private TermsFile() {}

  static void write(List<BytesRef> terms, Path file) throws IOException {
    ByteBuffersDataOutput out = new ByteBuffersDataOutput();
    for (BytesRef term : terms) {
      out.writeVInt(term.length);
      out.writeBytes(term.bytes, term.offset, term.length);
    }
    Files.write(file, out.toArrayCopy());
  }

  static List<BytesRef> read(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    List<BytesRef> terms = new ArrayList<>();
    for (ByteArrayDataInput in = new ByteArrayDataInput(bytes); !in.eof(); ) {
      int length = in.readVInt();
      terms.add(new BytesRef(bytes, in.getPosition(), length));
      in.skipBytes(length);
    }
    return terms;
  }
}
