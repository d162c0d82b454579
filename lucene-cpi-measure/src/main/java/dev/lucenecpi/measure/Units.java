package dev.lucenecpi.measure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Prints figures to three significant digits, the same in every locale. */
public final class Units {
  private static final MathContext THREE_DIGITS = new MathContext(3);

  private Units() {}

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would cost a dependency.
  public static String format(String format, Object... arguments) {
    return String.format(Locale.ROOT, format, arguments);
  }

  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return "n/a";
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(THREE_DIGITS);
    int wholeDigits = rounded.precision() - rounded.scale();
    int decimals = value == 0 ? 0 : Math.max(0, THREE_DIGITS.getPrecision() - wholeDigits);
    return format("%,." + decimals + "f", rounded);
  }

  public static String ratio(double ratio) {
    return number(ratio) + "×";
  }

  public static String percent(double share) {
    return number(100 * share) + "%";
  }

  public static String nanos(double nanos) {
    return scaled(nanos, "ns", "µs", "ms", "s");
  }

  /** In powers of 1,000, and never in fractions of a byte. */
  public static String bytes(double bytes) {
    return Math.abs(bytes) < 100 ? Math.round(bytes) + " B" : scaled(bytes, "B", "kB", "MB", "GB");
  }

  private static String scaled(double value, String... units) {
    int unit = 0;
    for (; Math.abs(value) >= 999.5 && unit < units.length - 1; unit++) {
      value /= 1000;
    }
    return number(value) + " " + units[unit];
  }
}
