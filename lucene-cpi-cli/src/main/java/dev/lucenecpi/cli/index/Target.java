package dev.lucenecpi.cli.index;

import dev.lucenecpi.codec.CpiFastPostingsFormat;
import dev.lucenecpi.codec.CpiPostingsFormat;
import java.util.OptionalInt;
import org.apache.lucene.codecs.PostingsFormat;

/**
 * What the chosen fields of an index become.
 *
 * @param scanBelow the bytes for {@code scanningBelow}, or none for the format's default
 * @param sharesDocValues whether their doc values use their dictionary
 */
public record Target(Format format, OptionalInt scanBelow, boolean sharesDocValues) {
  /** Fields share their files only if they get the same instance, so ask once for them all. */
  PostingsFormat postingsFormat() {
    PostingsFormat usual = format.postingsFormat();
    if (scanBelow.isPresent() && usual instanceof CpiPostingsFormat cpi) {
      return cpi.scanningBelow(scanBelow.getAsInt());
    } else if (scanBelow.isPresent() && usual instanceof CpiFastPostingsFormat fast) {
      return fast.scanningBelow(scanBelow.getAsInt());
    }
    return usual;
  }
}
