package org.exactstrata.engine.logistic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.junit.jupiter.api.Test;

/**
 * Firth's limits where the profile has several peaks. The truth is the highest point that a search
 * without derivatives reaches from many random starts.
 */
class FirthPeaksTest {

  private static final double CHI_SQUARE_95 = 3.841458820694124;
  private static final int STARTS = 12;

  /** Flags and skewed measures on a few subjects for each term. */
  private static LogisticDesign sparse(int seed) {
    Random random = new Random(seed);
    int terms = 2 + random.nextInt(6);
    int subjects = terms * (2 + random.nextInt(3)) + 6;
    LogisticDesign.Builder design =
        LogisticDesign.builder(IntStream.range(0, terms).mapToObj(term -> "m" + term).toList());
    for (int subject = 0; subject < subjects; subject++) {
      double[] x = new double[terms];
      for (int term = 0; term < terms; term++) {
        x[term] =
            (seed + term) % 3 == 0
                ? random.nextDouble() < 0.3 ? 1 : 0
                : Math.rint(10 * Math.exp(1.5 * random.nextGaussian())) / 10;
      }
      design.add(x, random.nextDouble() < 1 / (1 + Math.exp(2 * (x[1] - x[0]))) ? 1 : 0, 1);
    }
    return design.build();
  }

  /** The last coefficient is the intercept. */
  private static double penalised(LogisticDesign design, RealVector beta) {
    int size = beta.getDimension();
    RealMatrix information = new Array2DRowRealMatrix(size, size);
    double value = 0;
    for (int row = 0; row < design.rows(); row++) {
      RealVector x = new ArrayRealVector(size, 1);
      for (int term = 0; term < size - 1; term++) {
        x.setEntry(term, design.value(row, term));
      }
      double logit = x.dotProduct(beta);
      double rarer = Math.exp(-Math.abs(logit));
      double trials = (double) design.trials(row);
      value += (double) design.events(row) * logit;
      value -= trials * (Math.max(logit, 0) + Math.log1p(rarer));
      information =
          information.add(
              x.outerProduct(x).scalarMultiply(trials * rarer / (1 + rarer) / (1 + rarer)));
    }
    double determinant = new LUDecomposition(information, 0).getDeterminant();
    return value + Math.log(determinant > 0 ? determinant : Double.MIN_VALUE) / 2;
  }

  private static double highest(int size, MultivariateFunction function) {
    Random random = new Random(1);
    double highest = Double.NEGATIVE_INFINITY;
    for (int start = 0; start < STARTS; start++) {
      highest =
          Math.max(
              highest,
              new SimplexOptimizer(1e-10, 1e-10)
                  .optimize(
                      MaxEval.unlimited(),
                      new ObjectiveFunction(function),
                      GoalType.MAXIMIZE,
                      new InitialGuess(random.doubles(size, -3, 3).toArray()),
                      new NelderMeadSimplex(size))
                  .getValue());
    }
    return highest;
  }

  @Test
  void aLimitIsOnAPeakThatNoAxisLeadsTo() {
    LogisticDesign design = sparse(45);
    int size = design.columns().size() + 1;
    FirthTerm term = AsymptoticLogisticRegression.of(design).firthWithRivals(List.of(3)).get(0);

    double top = highest(size, beta -> penalised(design, new ArrayRealVector(beta)));
    double held =
        highest(
            size - 1,
            rest ->
                penalised(
                    design,
                    new ArrayRealVector(rest, 0, 3)
                        .append(term.fit().upper())
                        .append(new ArrayRealVector(rest, 3, size - 4))));

    assertThat(2 * (top - held)).isCloseTo(CHI_SQUARE_95, within(1e-5));
    assertThat(term.severalPeaks()).isTrue();
  }

  @Test
  void amplyFilledCellsHaveOnePeak() {
    LogisticDesign design =
        LogisticDesign.builder(List.of("dose", "flag"))
            .add(new double[] {0, 0}, 5, 30)
            .add(new double[] {0, 1}, 9, 30)
            .add(new double[] {1, 0}, 12, 30)
            .add(new double[] {2, 1}, 22, 30)
            .build();

    assertThat(AsymptoticLogisticRegression.of(design).firthWithRivals(List.of(0, 1)))
        .hasSize(2)
        .noneMatch(FirthTerm::severalPeaks);
  }
}
