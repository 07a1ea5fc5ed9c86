package org.exactstrata.engine.internal.likelihood;

import java.util.Arrays;
import org.exactstrata.engine.internal.numeric.CompensatedSum;
import org.exactstrata.engine.internal.work.WorkBudget;

/**
 * The ordinary binomial likelihood of a model with one intercept. The penalty's gradient is Σ hᵢ(½
 * − πᵢ)xᵢ, where h is the diagonal of the hat matrix (Heinze and Schemper 2002). An evaluation
 * costs rows × columns² steps, done on blocks of rows so that they are vectorised.
 */
final class InterceptLikelihood extends LogLikelihood {

  /** A block stays in the processor's cache, and a product of as many factors ≤ 2 is finite. */
  private static final int BLOCK = 256;

  /** By block, column and row. */
  private final double[][][] blocks;

  private final BinomialRows rows;
  private final int size;

  InterceptLikelihood(BinomialRows rows, boolean addsIntercept) {
    this.size = rows.columns() + (addsIntercept ? 1 : 0);
    this.rows = rows;
    int count = rows.values().length;
    blocks = new double[(count + BLOCK - 1) / BLOCK][][];
    Arrays.setAll(blocks, block -> new double[size()][Math.min(BLOCK, count - block * BLOCK)]);
    for (int row = 0; row < count; row++) {
      double[][] block = blocks[row / BLOCK];
      for (int column = 0; column < rows.columns(); column++) {
        block[column][row % BLOCK] = rows.values()[row][column];
      }
      if (addsIntercept) {
        block[rows.columns()][row % BLOCK] = 1;
      }
    }
  }

  @Override
  int size() {
    return size;
  }

  @Override
  Evaluation evaluation(double[] coefficients, WorkBudget work) {
    work.charge(rows.values().length * (WorkBudget.FUNCTION + (long) size() * size()));
    return new BlockEvaluation(coefficients);
  }

  private final class BlockEvaluation implements Evaluation {
    private final double[] coefficients;

    /** Each row's third cumulant, nπ(1 − π)(1 − 2π), by block. */
    private final double[][] skews = new double[blocks.length][];

    BlockEvaluation(double[] coefficients) {
      this.coefficients = coefficients;
    }

    @Override
    public double addMoments(double[] gradient, double[][] information) {
      CompensatedSum value = new CompensatedSum();
      for (int index = 0; index < blocks.length; index++) {
        double[][] block = blocks[index];
        double[] residuals = new double[block[0].length];
        double[] variances = new double[residuals.length];
        value.add(fit(index, residuals, variances));
        double[][] weighted = Vectors.copy(block);
        for (int column = 0; column < block.length; column++) {
          gradient[column] += Vectors.dot(residuals, block[column]);
          scale(weighted[column], variances);
        }
        Vectors.addSymmetricProducts(information, weighted, block);
      }
      return value.value();
    }

    /** Works with the rarer outcome of each row, whose probability keeps its digits. */
    private double fit(int index, double[] residuals, double[] variances) {
      double[] logits = combination(blocks[index], coefficients, size());
      skews[index] = new double[logits.length];
      double value = 0;
      double product = 1;
      for (int i = 0; i < logits.length; i++) {
        long trials = rows.trials()[index * BLOCK + i];
        long events = rows.events()[index * BLOCK + i];
        double side = logits[i] > 0 ? -1 : 1;
        double rarer = (double) (logits[i] > 0 ? trials - events : events);
        double odds = StrictMath.exp(side * logits[i]);
        double risk = odds / (1 + odds);
        residuals[i] = side * (rarer - (double) trials * risk);
        variances[i] = (double) trials * risk * (1 - risk);
        skews[index][i] = side * variances[i] * (1 - 2 * risk);
        value += rarer * side * logits[i];
        if (trials == 1) {
          product *= 1 + odds;
        } else {
          value -= (double) trials * StrictMath.log1p(odds);
        }
      }
      return value - StrictMath.log(product);
    }

    @Override
    public void addPenaltyGradient(double[][] whitening, double[] gradient) {
      for (int index = 0; index < blocks.length; index++) {
        double[][] block = blocks[index];
        double[] leverages = new double[block[0].length];
        for (int column = 0; column < block.length; column++) {
          double[] whitened = combination(block, whitening[column], column + 1);
          scale(whitened, whitened);
          Vectors.addTo(leverages, 0.5, whitened);
        }
        scale(leverages, skews[index]);
        for (int column = 0; column < block.length; column++) {
          gradient[column] += Vectors.dot(leverages, block[column]);
        }
      }
    }
  }

  private static double[] combination(double[][] block, double[] factors, int columns) {
    double[] sum = new double[block[0].length];
    int column = 0;
    for (; column + 3 < columns; column += 4) {
      addFour(sum, factors, block, column);
    }
    for (; column < columns; column++) {
      Vectors.addTo(sum, factors[column], block[column]);
    }
    return sum;
  }

  /** Four columns in one pass need a quarter of the stores, which set the pace. */
  private static void addFour(double[] sum, double[] factors, double[][] block, int first) {
    double[] a = block[first];
    double[] b = block[first + 1];
    double[] c = block[first + 2];
    double[] d = block[first + 3];
    double ofA = factors[first];
    double ofB = factors[first + 1];
    double ofC = factors[first + 2];
    double ofD = factors[first + 3];
    for (int i = 0; i < sum.length; i++) {
      sum[i] += (ofA * a[i] + ofB * b[i]) + (ofC * c[i] + ofD * d[i]);
    }
  }

  private static void scale(double[] target, double[] factors) {
    for (int i = 0; i < target.length; i++) {
      target[i] *= factors[i];
    }
  }
}
