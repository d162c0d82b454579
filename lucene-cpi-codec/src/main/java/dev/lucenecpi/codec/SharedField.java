package dev.lucenecpi.codec;

import java.io.IOException;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;

/**
 * A field whose doc values keep only ordinals, and where to find their terms. This is not kept in
 * the field's attributes, which later segments inherit.
 *
 * @param postingsSuffix the segment suffix of the field's postings
 * @param dictionaryAt the position of the dictionary's entry in their metadata
 * @param mirrorsPostings whether each document has the same terms in both
 */
record SharedField(int number, String postingsSuffix, long dictionaryAt, boolean mirrorsPostings) {
  void write(DataOutput out) throws IOException {
    out.writeVInt(number);
    out.writeString(postingsSuffix);
    out.writeVLong(dictionaryAt);
    out.writeByte((byte) (mirrorsPostings ? 1 : 0));
  }

  static SharedField read(DataInput in) throws IOException {
    return new SharedField(in.readVInt(), in.readString(), in.readVLong(), in.readByte() == 1);
  }
}
