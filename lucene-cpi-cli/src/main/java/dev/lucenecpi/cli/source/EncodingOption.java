package dev.lucenecpi.cli.source;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** {@code --encoding}, as a picocli mixin. */
public final class EncodingOption {
  @Option(
      names = "--encoding",
      paramLabel = "CHARSET",
      converter = Converter.class,
      description = "The encoding of a text file that has no byte-order mark. Default: UTF-8.")
  private @Nullable Charset charset;

  /** Null unless the option was given. */
  public @Nullable Charset charset() {
    return charset;
  }

  static final class Converter implements ITypeConverter<Charset> {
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
}
