package lcdbits.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Times, frequencies and voltages as people write them. Times are whole picoseconds throughout. */
public final class Quantities {
  public static final long NANOSECOND = 1_000;
  public static final long MICROSECOND = 1_000_000;
  public static final long MILLISECOND = 1_000_000_000;
  public static final long SECOND = 1_000_000_000_000L;

  /** Forty days. Sums and differences of such times still fit a long. */
  public static final long LONGEST_TIME = 40 * 86_400 * SECOND;

  /** Stands for a time that the input does not give. */
  public static final long NO_TIME = Long.MIN_VALUE;

  private static final String NUMBER =
      "\\s*([-+]?(?:\\d+[.,]?\\d*|[.,]\\d+)(?:[eE][-+]?\\d{1,3})?)\\s*";

  private Quantities() {}

  /** Parses {@code 1.5ms}. Only zero may go without a unit. */
  public static long time(String text) {
    Matcher parts = split(text);
    if (parts != null) {
      double value = number(parts) * (number(parts) == 0 ? 1 : timeUnit(parts.group(2)));
      if (Math.abs(value) <= LONGEST_TIME) {
        return Math.round(value);
      }
    }
    throw new UsageException(
        Phrases.quote(text) + " is not a time with a unit, such as 250us or 1.5ms");
  }

  /** The picoseconds in a unit of time, or NaN if it is none. */
  public static double timeUnit(String unit) {
    return switch (unit.toLowerCase(Locale.ROOT).replaceFirst("sec(ond)?s?$", "s")) {
      case "s" -> 1e12;
      case "ms", "millis" -> 1e9;
      case "us", "µs", "μs", "micros" -> 1e6;
      case "ns", "nanos" -> 1e3;
      case "ps", "picos" -> 1;
      case "fs" -> 1e-3;
      default -> Double.NaN;
    };
  }

  /** Parses {@code 100kHz}, {@code 25 MS/s}, {@code 1M} or a bare number of hertz. */
  public static double frequency(String text) {
    Matcher parts = split(text);
    if (parts != null) {
      double scale =
          switch (parts.group(2).toLowerCase(Locale.ROOT).replaceFirst("(hz|sa?/s|sps)$", "")) {
            case "" -> 1;
            case "k" -> 1e3;
            case "m" -> 1e6;
            case "g" -> 1e9;
            default -> Double.NaN;
          };
      double hertz = number(parts) * scale;
      if (hertz >= 0.01 && hertz <= 1e12) {
        return hertz;
      }
    }
    throw new UsageException(Phrases.quote(text) + " is not a frequency, such as 100kHz or 24MHz");
  }

  /** Parses a number that may be followed by the given unit, such as {@code 3.3V}. */
  public static double measure(String text, String unit) {
    Matcher parts = split(text);
    if (parts == null
        || !(parts.group(2).isEmpty() || parts.group(2).equalsIgnoreCase(unit))
        || !Double.isFinite(number(parts))) {
      throw new UsageException(
          Phrases.quote(text) + " is not a number of " + unit + ", such as 3.3" + unit);
    }
    return number(parts);
  }

  /** Like {@link #measure}, for a number from 0.001 to a million. */
  public static double positive(String text, String unit) {
    double number = measure(text, unit);
    if (number < 0.001 || number > 1e6) {
      throw new UsageException("it is from 0.001 to 1000000 " + unit);
    }
    return number;
  }

  private static @Nullable Matcher split(String text) {
    if (text.length() > 64 || text.matches("\\s*[1-9]\\d*,\\d{3}(\\D.*)?")) {
      return null; // 1,000 is a thousand to some people and one to others
    }
    Matcher parts = Pattern.compile(NUMBER + "(\\S*)\\s*").matcher(text);
    return parts.matches() ? parts : null;
  }

  private static double number(Matcher parts) {
    return Double.parseDouble(parts.group(1).replace(',', '.'));
  }

  /** A duration to four figures, such as {@code 1.176 us}. */
  public static String formatTime(long picoseconds) {
    return formatTime(picoseconds, 4);
  }

  /** A duration or a moment in its handiest unit. */
  public static String formatTime(long picoseconds, int figures) {
    return picoseconds == 0
        ? "0 s"
        : scaled((double) picoseconds, figures, "ps", "ns", "us", "ms", "s");
  }

  public static String formatFrequency(double hertz) {
    return scaled(hertz, 4, "Hz", "kHz", "MHz", "GHz");
  }

  /** The frequency of something with this period. */
  public static String formatRate(long period) {
    return formatFrequency((double) SECOND / (double) period);
  }

  /** An exact time in seconds, with no exponent and no trailing zeros. */
  public static String seconds(long picoseconds) {
    return BigDecimal.valueOf(picoseconds, 12).stripTrailingZeros().toPlainString();
  }

  /** A number rounded to some significant figures, with no trailing zeros. */
  public static String figures(double value, int figures) {
    return new BigDecimal(value)
        .round(new MathContext(figures))
        .stripTrailingZeros()
        .toPlainString();
  }

  private static String scaled(double value, int figures, String... units) {
    int unit = 0;
    double scaled = value;
    while (Math.abs(scaled) >= 1000 && unit < units.length - 1) {
      scaled /= 1000;
      unit++;
    }
    return figures(scaled, figures) + " " + units[unit];
  }
}
