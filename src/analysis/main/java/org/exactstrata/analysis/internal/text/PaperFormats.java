package org.exactstrata.analysis.internal.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.exactstrata.engine.Probability;

/** Counts and p-values as a journal prints them, for figures and the table for a paper. */
public final class PaperFormats {
  private static final double SMALLEST = 0.001;
  private static final double USUAL_LEVEL = 0.05;
  private static final int MOST_DECIMALS = 7;

  private PaperFormats() {}

  /** Such as {@code 12 (25.0)}, for a table whose heading has the subjects. */
  public static String share(long events, long subjects) {
    return fraction(events, subjects).replaceFirst("/[\\d,]+", "");
  }

  /** Such as {@code 12/48 (25.0)}. Only none and all of the subjects are 0 and 100 percent. */
  public static String fraction(long events, long subjects) {
    String counts = Digits.whole(events) + "/" + Digits.whole(subjects);
    return subjects == 0
        ? counts
        : counts + " (" + percent((double) events / (double) subjects) + ")";
  }

  /** A proportion times 100, to one decimal and without a percent sign. */
  public static String percent(double proportion) {
    if (proportion > 0 && proportion < 1 && (proportion < 0.0005 || proportion >= 0.9995)) {
      return proportion < 0.5 ? "<0.1" : ">99.9";
    }
    return Digits.signs(
        BigDecimal.valueOf(proportion)
            .movePointRight(2)
            .setScale(1, RoundingMode.HALF_UP)
            .toPlainString());
  }

  /** An exact or asymptotic p-value. */
  public static String pValue(Probability p) {
    return pValue(p, p, p);
  }

  /**
   * Such as {@code 0.42}, {@code 0.031} or {@code <0.001}. It has more decimals where it would
   * round to 0.05, and fewer where its bounds do not support them. "Less than" holds for the upper
   * bound.
   */
  public static String pValue(Probability p, Probability lower, Probability upper) {
    if (upper.value() < SMALLEST) {
      return "<" + SMALLEST;
    }
    if (p.value() < SMALLEST || lower.equals(Probability.ZERO)) {
      return "<" + rounded(upper.value(), upper.value() < 0.1 ? 3 : 2, RoundingMode.CEILING);
    }
    if (lower.value() > 0.99) {
      return ">0.99";
    }
    int decimals = p.value() < 0.0995 ? 3 : 2;
    while (decimals < MOST_DECIMALS
        && Math.abs(p.value() - USUAL_LEVEL) > 1e-7
        && rounded(p.value(), decimals, RoundingMode.HALF_UP).doubleValue() == USUAL_LEVEL) {
      decimals++;
    }
    if (!lower.equals(upper)) {
      int known = Digits.known(p, lower, upper) - 1 - (int) Math.floor(p.log10());
      decimals = Math.min(decimals, known);
    }
    return rounded(p.value(), decimals, RoundingMode.HALF_UP).toPlainString();
  }

  private static BigDecimal rounded(double p, int decimals, RoundingMode mode) {
    return BigDecimal.valueOf(p).setScale(decimals, mode);
  }
}
