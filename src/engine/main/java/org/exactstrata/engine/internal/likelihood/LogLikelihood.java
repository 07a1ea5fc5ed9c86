package org.exactstrata.engine.internal.likelihood;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.exactstrata.engine.internal.numeric.CholeskyFactor;
import org.exactstrata.engine.internal.work.WorkBudget;

/**
 * The log-likelihood of a logistic model, with or without Firth's (1993) penalty: half the
 * logarithm of the determinant of the information. The columns' coefficients come first; an
 * intercept, if there is one, is last.
 */
public abstract class LogLikelihood {

  /** The function at one point. The information is that of the likelihood alone. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Point(
      double[] coefficients, double value, double[] gradient, double[][] information) {

    /** A column of the inverse of the information. */
    double[] covariances(int coefficient) {
      CholeskyFactor factor = new CholeskyFactor(Vectors.copy(information));
      return factor.backward(factor.forward(Vectors.unit(gradient.length, coefficient)));
    }

    /** A start with one coefficient set, and the others following their regression on it here. */
    double[] moved(double[] start, int coefficient, double value) {
      double[] covariances = covariances(coefficient);
      double[] moved = start.clone();
      Vectors.addTo(moved, (value - start[coefficient]) / covariances[coefficient], covariances);
      moved[coefficient] = value;
      return moved;
    }

    /**
     * A coefficient at the top. The fit is good to 1e-9 standard errors, so less than that is 0.
     */
    public double estimate(int coefficient) {
      double value = coefficients[coefficient];
      return Math.abs(value) < 1e-9 * standardError(coefficient) ? 0 : value;
    }

    /** The log determinant of the information. */
    public double logDeterminant() {
      CholeskyFactor factor = new CholeskyFactor(Vectors.copy(information));
      return 2
          * IntStream.range(0, gradient.length)
              .mapToDouble(i -> StrictMath.log(factor.entry(i, i)))
              .sum();
    }

    /** The linear predictor of a value for each coefficient. */
    public double logit(double[] values) {
      return Vectors.dot(values, coefficients);
    }

    public double risk(double[] values) {
      return 1 / (1 + StrictMath.exp(-logit(values)));
    }

    /** The standard error of that predictor. */
    public double standardError(double[] values) {
      double[] whitened = new CholeskyFactor(Vectors.copy(information)).forward(values);
      return Math.sqrt(Vectors.dot(whitened, whitened));
    }

    /**
     * The most standard errors by which one subject's outcome moves a coefficient, to first order.
     */
    public double largestMove(double[][] rows, int coefficient) {
      double[] covariances = covariances(coefficient);
      return Arrays.stream(rows)
              .mapToDouble(row -> Math.abs(Vectors.dot(row, covariances)))
              .max()
              .orElse(0)
          / Math.sqrt(covariances[coefficient]);
    }

    public double standardError(int coefficient) {
      return Math.sqrt(covariances(coefficient)[coefficient]);
    }
  }

  /** Conditional on the strata's events if there are several strata, else with an intercept. */
  public static LogLikelihood of(BinomialRows rows, boolean conditional) {
    return conditional ? new ConditionalLikelihood(rows) : new InterceptLikelihood(rows, true);
  }

  /** The binomial likelihood of rows whose columns hold any intercepts already. */
  public static LogLikelihood withoutIntercept(BinomialRows rows) {
    return new InterceptLikelihood(rows, false);
  }

  /** The number of coefficients. */
  abstract int size();

  /** What one evaluation keeps for the penalty's gradient. */
  interface Evaluation {
    /** Adds the gradient and the information, and gives the log-likelihood. */
    double addMoments(double[] gradient, double[][] information);

    /**
     * Adds half the third central moments of the statistics, summed against the inverse information
     * W·Wᵀ.
     *
     * @param whitening the rows of Wᵀ, a lower triangular matrix
     */
    void addPenaltyGradient(double[][] whitening, double[] gradient);
  }

  abstract Evaluation evaluation(double[] coefficients, WorkBudget work);

  /** A penalised value is −∞ where the information is singular to working precision. */
  final Point at(double[] coefficients, boolean penalised, WorkBudget work) {
    int size = size();
    double[] gradient = new double[size];
    double[][] information = new double[size][size];
    Evaluation evaluation = evaluation(coefficients, work);
    double value = evaluation.addMoments(gradient, information);
    if (penalised) {
      CholeskyFactor factor = new CholeskyFactor(Vectors.copy(information));
      double[][] whitening = new double[size][size];
      for (int row = 0; row < size; row++) {
        double pivot = factor.entry(row, row);
        value += StrictMath.log(pivot);
        double[] inverse = whitening[row];
        inverse[row] = pivot == 0 ? 0 : 1 / pivot;
        for (int earlier = 0; earlier < row; earlier++) {
          double multiple = -factor.entry(row, earlier) * inverse[row];
          double[] known = whitening[earlier];
          for (int column = 0; column <= earlier; column++) {
            inverse[column] += multiple * known[column];
          }
        }
      }
      evaluation.addPenaltyGradient(whitening, gradient);
    }
    return new Point(coefficients, value, gradient, information);
  }
}
