package org.exactstrata.engine.internal.likelihood;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.exactstrata.engine.NoAnswerException;
import org.exactstrata.engine.internal.numeric.CholeskyFactor;
import org.exactstrata.engine.internal.work.WorkBudget;

/**
 * Maximises a log-likelihood by Newton's method with step halving, perhaps with one coefficient
 * held fixed. The information is not the penalised likelihood's curvature, and alone converges
 * slowly on sparse data, so near the top it is corrected by the BFGS update (Nocedal and Wright
 * 2006, section 6.1).
 */
public final class LikelihoodAscent {

  /** For a maximum in which no coefficient is held. */
  static final int NONE_FIXED = -1;

  static final String NO_CORRECT_DIGIT =
      "The terms are so nearly collinear that the fit would have no correct digit. Centre the"
          + " columns of a product, or leave a term out.";

  /** The squared distance to the top, in standard errors, at which an estimate has nine digits. */
  private static final double AT_TOP = 1e-18;

  /** The same for Newton's method proper, whose last step squares it. */
  private static final double ONE_STEP_LEFT = 1e-12;

  /** Columns are at most 1 in size, so a step changes a row's odds by some e⁵ for each. */
  private static final double LONGEST_STEP = 5;

  /** The relative rounding of a value; a step that loses no more than this has not gone down. */
  private static final double ROUNDING = 1e-13;

  /** Under separation each step gains one power of e, so some 30 are needed for each direction. */
  private static final int MOST_STEPS = 500;

  private static final int MOST_HALVINGS = 60;

  /** A point near the top, and the step from it to the top. */
  @SuppressWarnings("ArrayRecordComponent")
  record Summit(LogLikelihood.Point point, double[] step) {
    double value() {
      return point.value() + Vectors.dot(point.gradient(), step) / 2;
    }

    double[] coefficients() {
      double[] coefficients = point.coefficients().clone();
      Vectors.addTo(coefficients, 1, step);
      return coefficients;
    }
  }

  private final LogLikelihood likelihood;
  private final boolean penalised;
  private final WorkBudget work;

  public LikelihoodAscent(LogLikelihood likelihood, boolean penalised, WorkBudget work) {
    this.likelihood = likelihood;
    this.penalised = penalised;
    this.work = work;
  }

  /** The maximum. Under separation, the coefficients that have a limit have reached it. */
  public LogLikelihood.Point top() {
    LogLikelihood.Point origin = at(new double[likelihood.size()]);
    CholeskyFactor factor = new CholeskyFactor(Vectors.copy(origin.information()));
    if (IntStream.range(0, likelihood.size()).anyMatch(i -> factor.entry(i, i) == 0)) {
      throw new NoAnswerException(NO_CORRECT_DIGIT);
    }
    return topFrom(origin);
  }

  LogLikelihood.Point topFrom(LogLikelihood.Point start) {
    return at(climb(start, NONE_FIXED, penalised ? AT_TOP : ONE_STEP_LEFT).coefficients());
  }

  public LogLikelihood.Point at(double[] coefficients) {
    return likelihood.at(coefficients, penalised, work);
  }

  /** Ends when the squared distance to the top, in standard errors, is within the tolerance. */
  Summit climb(LogLikelihood.Point start, int fixed, double tolerance) {
    return climb(start, fixed, tolerance, point -> false);
  }

  /** The same, but ends at once at a point from which the rest of the way is known. */
  Summit climb(
      LogLikelihood.Point start,
      int fixed,
      double tolerance,
      Predicate<LogLikelihood.Point> isKnown) {
    LogLikelihood.Point point = start;
    double[][] curvature = Vectors.copy(point.information());
    for (int steps = 0; steps < MOST_STEPS && Double.isFinite(point.value()); steps++) {
      double[] step = solve(curvature, point.gradient(), fixed);
      double distance = Vectors.dot(step, point.gradient());
      if (distance <= tolerance || isKnown.test(point)) {
        return new Summit(point, step);
      }
      double reach = Math.max(LONGEST_STEP, Vectors.largest(point.coefficients()));
      double length = Math.min(1, reach / Vectors.largest(step));
      LogLikelihood.Point next = along(point, step, length);
      for (int halvings = 0; !rises(point, next) && halvings < MOST_HALVINGS; halvings++) {
        length /= 2;
        next = along(point, step, length);
      }
      if (!penalised || (length == 1 && distance > 1)) {
        curvature = Vectors.copy(next.information());
      } else {
        update(curvature, point, next, fixed);
      }
      point = next;
    }
    throw new NoAnswerException(
        "The likelihood is too flat for its maximum to be found. Centre the columns of any product, or leave a term out.");
  }

  private LogLikelihood.Point along(LogLikelihood.Point point, double[] step, double length) {
    double[] coefficients = point.coefficients().clone();
    Vectors.addTo(coefficients, length, step);
    return at(coefficients);
  }

  private static boolean rises(LogLikelihood.Point from, LogLikelihood.Point to) {
    return to.value() >= from.value() - ROUNDING * (1 + Math.abs(from.value()));
  }

  /** Newton's step for a gradient, which leaves the fixed coefficient where it is. */
  static double[] solve(double[][] curvature, double[] gradient, int fixed) {
    double[][] free = Vectors.copy(curvature);
    if (fixed != NONE_FIXED) {
      // The factor passes over a coefficient whose row is 0.
      Arrays.fill(free[fixed], 0);
    }
    CholeskyFactor factor = new CholeskyFactor(free);
    return factor.backward(factor.forward(gradient));
  }

  private static void update(
      double[][] curvature, LogLikelihood.Point from, LogLikelihood.Point to, int fixed) {
    double[] moved = to.coefficients().clone();
    Vectors.addTo(moved, -1, from.coefficients());
    double[] fall = from.gradient().clone();
    Vectors.addTo(fall, -1, to.gradient());
    if (fixed != NONE_FIXED) {
      fall[fixed] = 0;
    }
    double[] expected = Vectors.times(curvature, moved);
    if (Vectors.dot(moved, fall) > 0) {
      Vectors.addSquare(curvature, 1 / Vectors.dot(moved, fall), fall);
      Vectors.addSquare(curvature, -1 / Vectors.dot(moved, expected), expected);
    } else {
      // The function is convex along this step, so the next may be twice as long.
      Vectors.addSquare(curvature, -0.5 / Vectors.dot(moved, expected), expected);
    }
  }
}
