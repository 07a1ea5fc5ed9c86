package org.exactstrata.engine.internal.regression.effects;

import java.util.Arrays;
import org.exactstrata.engine.internal.regression.LawWindow;
import org.exactstrata.engine.internal.regression.OffsetWeights;
import org.exactstrata.engine.internal.work.WorkBudget;

/**
 * Sums a main effect's reference set by inverting the characteristic function of the few statistics
 * that define it. The function is negligible but for about thirty angles of each factor, however
 * large the counts.
 *
 * <p>Each cell starts as a function of the angle of its half's total. Fixing a factor's angle
 * multiplies the cells in pairs, which halves their number, so deep levels of the search are cheap.
 * The product of the functions' peaks bounds everything below a level, and prunes it.
 *
 * <p>The inversion in {@code tail} is another job: its sum is not on a lattice, so it needs
 * smoothed indicators and gives bounds, in two dimensions. This one is a discrete Fourier transform
 * (Good 1957) in up to nine, exact but for three errors. With D the depth, k factors and u = 2⁻⁵³:
 *
 * <ol>
 *   <li><b>Aliasing.</b> The mean over the grid is the probability of all points that agree with
 *       the wanted one modulo the periods. Any other has one of k + 1 statistics a period away, and
 *       {@link AngleGrid} keeps each side of each below exp(−D): 2(k + 1)·exp(−D) in all.
 *   <li><b>Dropped terms.</b> A term is dropped only where one cell's function, or the product of
 *       the peaks around it, proves its size below exp(−D). A weight is a mean of terms, so it
 *       moves by less than that. Twice as much is allowed, as the peaks are rounded.
 *   <li><b>Rounding</b>, taken as independent errors of mean 0, which add in squares. A cell's
 *       value is off by about 4u, so a product of up to 256 by 64u; sums taken level by level add
 *       some 10u. A cell's phase is at most 2σ²θ, with a relative error near 1.2u, and where the
 *       terms matter Σσ²θ² is about k + 1; so the phases add about 2u·√V, for V = Σσ². Both act on
 *       the terms' mean size, which is about the likeliest offset's weight, and shrink again in the
 *       mean over angles. The allowance is 180u + 3.6u·√V of that weight.
 * </ol>
 */
final class MainEffectInversion {

  /** How far below the likeliest offset's probability, on the log scale, terms are dropped. */
  private static final double DEPTH = 33;

  /** The rounding error relative to the likeliest offset, and its growth with the phases. */
  private static final double ROUNDING = 2e-14;

  private static final double PHASE_ROUNDING = 4e-16;

  /** About the work of a window, in units of that at the effect's angle 0. */
  private static final double SLICES = 10;

  /** Half of the least work that has been measured for each of {@link AngleGrid#termsAtZero}. */
  private static final double LEAST_TERM_COST = 400;

  private static final long PRODUCT_COST = 6;
  private static final long TURN_COST = 60;
  private static final long BATCH = 5_000_000;

  private final AngleGrid grid;
  private final double threshold;
  private final CharacteristicArc[][] levels;
  private final int[] strides;
  private final double[] lowMean = new double[2];
  private final double[] highMean = new double[2];
  private WorkBudget work;
  private long unpaid;
  private double real;
  private double imaginary;

  private MainEffectInversion(TiltedCell[] laws, double depth, WorkBudget work) {
    this.work = work;
    this.grid = new AngleGrid(laws, depth);
    this.threshold = StrictMath.exp(-2 * depth);
    this.levels = new CharacteristicArc[Integer.numberOfTrailingZeros(laws.length) - 1][];
    this.strides = new int[levels.length];
    Arrays.setAll(strides, grid::stride);
    int circle = grid.circle;
    int[] lengths =
        Arrays.stream(laws)
            .mapToInt(law -> CharacteristicArc.lengthFor(law, circle, depth))
            .toArray();
    long total = Arrays.stream(lengths).asLongStream().sum();
    work.hold(Double.BYTES * (2 * total * levels.length + 4L * circle));
    levels[0] = new CharacteristicArc[laws.length];
    for (int cell = 0; cell < laws.length; cell++) {
      work.charge(8 * WorkBudget.FUNCTION * lengths[cell]);
      levels[0][cell] = CharacteristicArc.of(laws[cell], circle, lengths[cell]);
    }
    for (int level = 1; level < levels.length; level++) {
      CharacteristicArc[] parents = levels[level - 1];
      levels[level] = new CharacteristicArc[parents.length / 2];
      Arrays.setAll(
          levels[level], i -> new CharacteristicArc(circle, parents[2 * i + 1].capacity()));
    }
  }

  /**
   * The weights around an offset, for a main effect among two or more factors.
   *
   * @param windows how many like this one the budget must cover; if it cannot, that shows early
   */
  static LawWindow window(EffectReferenceSet set, double offset, double windows, WorkBudget work) {
    HierarchicalFit fit = HierarchicalFit.tiltedTo(set, offset, work);
    TiltedCell[] laws = fit.cells();
    double depth = DEPTH - fit.logPeak();
    MainEffectInversion inversion = new MainEffectInversion(laws, depth, work);
    double firstShare = 1 / (SLICES * windows);
    WorkBudget.require(
        LEAST_TERM_COST * inversion.grid.termsAtZero() <= firstShare * (double) work.remaining());
    OffsetWeights weights = inversion.invert(firstShare);
    double peak = StrictMath.exp(fit.logPeak());
    for (long at = weights.first(); at <= weights.last(); at++) {
      peak = Math.max(peak, weights.get(at));
    }
    double variance = Arrays.stream(laws).mapToDouble(TiltedCell::variance).sum();
    double rounding = peak * (ROUNDING + PHASE_ROUNDING * Math.sqrt(variance));
    double error = inversion.grid.error() + 2 * StrictMath.exp(-depth) + rounding;
    double logObserved =
        Arrays.stream(laws).mapToDouble(law -> law.logWeight(0) - law.logMass()).sum();
    return new LawWindow(weights, error, false, fit.tilt(), fit.deviation(), -logObserved);
  }

  /** Negative angles of the effect give the conjugates of the positive ones. */
  private OffsetWeights invert(double firstShare) {
    int circle = grid.circle;
    double[] cosines = new double[circle];
    double[] sines = new double[circle];
    Arrays.setAll(cosines, step -> StrictMath.cos(2 * Math.PI * step / circle));
    Arrays.setAll(sines, step -> StrictMath.sin(2 * Math.PI * step / circle));
    work.charge(2 * WorkBudget.FUNCTION * circle);
    double share =
        Arrays.stream(strides).mapToDouble(s -> (double) s / circle).reduce(1, (a, b) -> a * b);
    double[] weights = new double[(int) (grid.last - grid.first + 1)];
    WorkBudget whole = work;
    for (int turn = 0; 2 * turn <= circle; turn += strides[0]) {
      work = turn == 0 ? whole.part(firstShare) : whole;
      real = 0;
      imaginary = 0;
      visit(0, turn);
      double scale = turn == 0 || 2 * turn == circle ? share : 2 * share;
      int step = Math.floorMod(grid.first * turn, circle);
      for (int i = 0; i < weights.length && (real != 0 || imaginary != 0); i++) {
        weights[i] += scale * (real * cosines[step] + imaginary * sines[step]);
        step = (step + turn) % circle;
        unpaid += 3 * WorkBudget.STEP;
      }
      pay();
    }
    OffsetWeights run = new OffsetWeights();
    run.add(grid.first, 1, weights, 0, weights.length);
    return run;
  }

  /**
   * Adds the terms in which a factor has this angle, and the earlier factors their present ones.
   */
  private void visit(int factor, int turn) {
    CharacteristicArc[] arcs = levels[factor];
    unpaid += TURN_COST * arcs.length / 2;
    for (int i = 0; i < arcs.length; i += 2) {
      if (!arcs[i].meets(arcs[i + 1], turn)) {
        return;
      }
    }
    if (factor == levels.length - 1) {
      arcs[0].correlate(arcs[1], turn, lowMean);
      arcs[2].correlate(arcs[3], turn, highMean);
      real += lowMean[0] * highMean[0] - lowMean[1] * highMean[1];
      imaginary += lowMean[0] * highMean[1] + lowMean[1] * highMean[0];
      unpaid += WorkBudget.STEP * (shorter(arcs, 0) + shorter(arcs, 2));
    } else if (multiply(arcs, turn, levels[factor + 1])) {
      visitAll(factor + 1);
    }
  }

  private static long shorter(CharacteristicArc[] arcs, int pair) {
    return Math.min(arcs[pair].length(), arcs[pair + 1].length());
  }

  /** Multiplies the arcs in pairs, and tells whether any term below may matter. */
  private boolean multiply(CharacteristicArc[] arcs, int turn, CharacteristicArc[] products) {
    double bound = 1;
    for (int i = 0; i < products.length; i++) {
      products[i].multiply(arcs[2 * i], arcs[2 * i + 1], turn);
      unpaid += PRODUCT_COST * products[i].length();
      bound *= products[i].peak();
      if (bound <= threshold) {
        return false;
      }
    }
    for (CharacteristicArc product : products) {
      product.trim(threshold / bound * product.peak());
    }
    return true;
  }

  private void visitAll(int factor) {
    CharacteristicArc[] arcs = levels[factor];
    int narrowest = 0;
    for (int i = 2; i < arcs.length; i += 2) {
      if (arcs[i].turns(arcs[i + 1]) < arcs[narrowest].turns(arcs[narrowest + 1])) {
        narrowest = i;
      }
    }
    int first = arcs[narrowest].firstTurn(arcs[narrowest + 1]);
    int end = first + arcs[narrowest].turns(arcs[narrowest + 1]);
    int stride = strides[factor];
    // Each level has a sum of its own: one long sum would lose more than the allowance.
    double realBefore = real;
    double imaginaryBefore = imaginary;
    real = 0;
    imaginary = 0;
    for (int turn = first + Math.floorMod(-first, stride); turn < end; turn += stride) {
      visit(factor, turn);
      if (unpaid > BATCH) {
        pay();
      }
    }
    real += realBefore;
    imaginary += imaginaryBefore;
  }

  private void pay() {
    work.charge(unpaid);
    unpaid = 0;
  }
}
