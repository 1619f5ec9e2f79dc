package dev.reduct.measure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/** Writes quantities for people to read. */
final class Figures {
  private Figures() {}

  static String time(double nanos) {
    return scaled(nanos, List.of(" ns", " µs", " ms", " s"));
  }

  static String bytes(long bytes) {
    return scaled((double) bytes, List.of(" B", " kB", " MB", " GB"));
  }

  static String count(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  static String roughCount(double count) {
    return scaled(count, List.of("", "k", "M", "G"));
  }

  private static String scaled(double amount, List<String> units) {
    BigDecimal scaled = BigDecimal.valueOf(amount).round(new MathContext(3));
    int unit = 0;
    while (scaled.doubleValue() >= 1000 && unit < units.size() - 1) {
      scaled = scaled.movePointLeft(3);
      unit++;
    }
    return scaled.stripTrailingZeros().toPlainString() + units.get(unit);
  }
}
