package dev.lucenecpi.cli.source;

import java.nio.charset.Charset;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the value of {@code --encoding}. */
public final class EncodingConverter implements ITypeConverter<Charset> {
  /** The option's description. */
  public static final String HELP =
      "The encoding of a text file that has no byte-order mark. Default: UTF-8.";

  @Override
  public Charset convert(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new TypeConversionException(
          "'" + name + "' is not an encoding, as UTF-8, windows-1252 and Shift_JIS are");
    }
  }
}
