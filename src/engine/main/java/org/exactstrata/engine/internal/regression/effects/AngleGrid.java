package org.exactstrata.engine.internal.regression.effects;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.exactstrata.engine.internal.numeric.CholeskyFactor;
import org.exactstrata.engine.internal.work.WorkBudget;

/**
 * The angles at which a main effect's characteristic function is needed. Equally spaced angles
 * cannot tell a statistic's values a period apart, so each period is made so long that, by
 * Chernoff's bound, values beyond it have probability below exp(-depth) on either side.
 *
 * <p>The statistics are the total at each level of the last factor, and those of the other factors.
 */
final class AngleGrid {

  /** Tables of sines for a longer circle would pass 32 MB. */
  private static final int LONGEST_PERIOD = 1 << 21;

  private static final int CIRCLES_TRIED = 32;

  /** Bounds the rates, against overflow. */
  private static final double STEEPEST = 30;

  /** Multiples of the rate that is best for a normal law; any rate gives a valid bound. */
  private static final double[] RATES = {0.35, 0.5, 0.7, 1, 1.4, 2, 4};

  private final TiltedCell[] laws;
  private final double depth;
  private final long[] periods;

  /** The least offset that is not negligible. */
  final long first;

  /** The greatest such offset. */
  final long last;

  /** The number of steps in a full turn, which is the period of the two totals. */
  final int circle;

  AngleGrid(TiltedCell[] laws, double depth) {
    this.laws = laws;
    this.depth = depth;
    int half = laws.length / 2;
    this.periods = new long[Integer.numberOfTrailingZeros(half)];
    IntToDoubleFunction effect = centred(0);
    this.first = -reach(effect, -1);
    this.last = reach(effect, 1);
    Arrays.setAll(periods, factor -> factor == 0 ? last - first + 1 : period(centred(factor)));
    long least =
        Math.max(
            Arrays.stream(periods).max().orElseThrow(),
            Math.max(period(cell -> cell < half ? 1 : 0), period(cell -> cell < half ? 0 : 1)));
    WorkBudget.require(least <= LONGEST_PERIOD && first <= last);
    this.circle = cheapestCircle((int) least);
  }

  /** The steps between a factor's angles; a divisor of the circle. */
  int stride(int factor) {
    return stride(circle, periods[factor]);
  }

  /** A bound on the probability of all the values that are confused or left out. */
  double error() {
    return 2 * (periods.length + 2) * StrictMath.exp(-depth);
  }

  /**
   * About how many points matter at the effect's angle 0: those within the ellipsoid on which a
   * normal distribution's characteristic function falls to exp(−depth).
   */
  double termsAtZero() {
    double[][] covariance = new double[periods.length][periods.length];
    for (int cell = 0; cell < laws.length; cell++) {
      double[] levels = new double[periods.length];
      for (int factor = 0; factor < levels.length; factor++) {
        levels[factor] = factor == 0 ? 1 : (cell >> factor) & 1;
      }
      CholeskyFactor.addSquare(covariance, laws[cell].variance(), levels);
    }
    CholeskyFactor spread = new CholeskyFactor(covariance);
    double terms = 1;
    for (int factor = 1; factor < periods.length; factor++) {
      double width = Math.min(1, Math.sqrt(2 * depth) / (Math.PI * spread.entry(factor, factor)));
      double filled = Math.sqrt(Math.PI / (2 * factor + 1));
      terms *= Math.max(1, filled * width * circle / stride(factor));
    }
    return terms;
  }

  private static int stride(int steps, long period) {
    int stride = (int) (steps / period);
    while (steps % stride != 0) {
      stride--;
    }
    return stride;
  }

  private int cheapestCircle(int least) {
    int unit = Math.max(1, Integer.highestOneBit(least / CIRCLES_TRIED));
    int best = least;
    double fewest = Double.POSITIVE_INFINITY;
    for (int steps = (least + unit - 1) / unit * unit; steps <= 2 * least; steps += unit) {
      double points = steps;
      for (long period : periods) {
        points *= (double) steps / stride(steps, period);
      }
      if (points < fewest) {
        fewest = points;
        best = steps;
      }
    }
    return best;
  }

  /** A factor's statistic less its regression on the two totals: the same where these are kept. */
  private IntToDoubleFunction centred(int factor) {
    int half = laws.length / 2;
    double[] high = new double[2];
    double[] all = {Double.MIN_NORMAL, Double.MIN_NORMAL};
    for (int cell = 0; cell < laws.length; cell++) {
      high[cell / half] += ((cell >> factor) & 1) * laws[cell].variance();
      all[cell / half] += laws[cell].variance();
    }
    return cell -> ((cell >> factor) & 1) - high[cell / half] / all[cell / half];
  }

  private long period(IntToDoubleFunction form) {
    return 1 + Math.max(0, Math.max(reach(form, -1), reach(form, 1)));
  }

  /** How far in a direction the sum of form(cell) · change goes, but for a negligible chance. */
  private long reach(IntToDoubleFunction form, int direction) {
    double[] slopes = IntStream.range(0, laws.length).mapToDouble(form).toArray();
    double variance = 0;
    for (int cell = 0; cell < laws.length; cell++) {
      variance += slopes[cell] * slopes[cell] * laws[cell].variance();
    }
    double normalRate = Math.min(STEEPEST / 4, Math.sqrt(2 * depth / variance));
    double reach = Double.POSITIVE_INFINITY;
    for (double multiple : RATES) {
      double rate = multiple * normalRate;
      double cumulant = 0;
      for (int cell = 0; cell < laws.length; cell++) {
        cumulant += laws[cell].cumulant(direction * rate * slopes[cell]);
      }
      reach = Math.min(reach, (cumulant + depth) / rate);
    }
    return (long) Math.floor(reach);
  }
}
