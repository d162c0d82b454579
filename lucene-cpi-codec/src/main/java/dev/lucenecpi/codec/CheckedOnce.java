package dev.lucenecpi.codec;

import java.io.IOException;
import java.util.Iterator;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.index.Terms;
import org.jspecify.annotations.Nullable;

/** A segment's fields for one merge, whose files are checked the first time that it asks. */
final class CheckedOnce extends FieldsProducer {
  private final FieldsProducer fields;
  private boolean checked;

  CheckedOnce(FieldsProducer fields) {
    this.fields = fields;
  }

  @Override
  public void checkIntegrity() throws IOException {
    if (!checked) {
      fields.checkIntegrity();
      checked = true;
    }
  }

  @Override
  public Iterator<String> iterator() {
    return fields.iterator();
  }

  @Override
  public @Nullable Terms terms(String field) throws IOException {
    return fields.terms(field);
  }

  @Override
  public int size() {
    return fields.size();
  }

  @Override
  public void close() throws IOException {
    fields.close();
  }
}
