package dev.lucenecpi.cli.index;

import java.math.BigInteger;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** {@code --scan-below}. A picocli mixin. */
public final class ScanBelowOption {
  @Option(
      names = "--scan-below",
      paramLabel = "SIZE",
      converter = Size.class,
      description =
          "Build no permuterm index for a field with fewer bytes of terms in a segment, such as 0,"
              + " 256k or 1m. Default: the format's own.")
  private @Nullable Integer bytes;

  /** The size, or none if the option was not given. */
  public OptionalInt bytes() {
    return bytes == null ? OptionalInt.empty() : OptionalInt.of(bytes);
  }

  /** Reads bytes, or powers of 1,024 as the JVM's and the servers' options do. */
  static final class Size implements ITypeConverter<Integer> {
    private static final Pattern SIZE = Pattern.compile("(\\d+)([kmg]?)b?");

    @Override
    public Integer convert(String text) {
      Matcher size = SIZE.matcher(text.toLowerCase(Locale.ROOT));
      if (!size.matches()) {
        throw new TypeConversionException("'" + text + "' is not a size such as 4096, 256k or 1m");
      }
      int power = size.group(2).isEmpty() ? 0 : 1 + "kmg".indexOf(size.group(2));
      BigInteger bytes = new BigInteger(size.group(1)).shiftLeft(10 * power);
      if (bytes.bitLength() >= Integer.SIZE) {
        throw new TypeConversionException("'" + text + "' is too large; it must be under 2g");
      }
      return bytes.intValue();
    }
  }
}
