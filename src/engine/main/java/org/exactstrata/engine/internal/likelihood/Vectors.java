package org.exactstrata.engine.internal.likelihood;

import java.math.BigInteger;
import java.util.Arrays;

/** The few steps of linear algebra that the fits repeat, on plain arrays for speed. */
final class Vectors {

  private Vectors() {}

  /** The inner product, in four sums that the processor can work on at once. */
  static double dot(double[] one, double[] other) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int i = 0;
    for (; i + 3 < one.length; i += 4) {
      first += one[i] * other[i];
      second += one[i + 1] * other[i + 1];
      third += one[i + 2] * other[i + 2];
      fourth += one[i + 3] * other[i + 3];
    }
    for (; i < one.length; i++) {
      first += one[i] * other[i];
    }
    return (first + second) + (third + fourth);
  }

  /**
   * Adds the inner products of two sets of vectors to a matrix, where they are known to be
   * symmetric. They are taken two by two, which halves the loads.
   */
  static void addSymmetricProducts(double[][] target, double[][] left, double[][] right) {
    int size = target.length;
    for (int i = 0; i + 1 < size; i += 2) {
      for (int j = 0; j <= i; j += 2) {
        addFourProducts(target, i, j, left, right);
      }
    }
    for (int j = 0; size % 2 == 1 && j < size; j++) {
      target[size - 1][j] += dot(left[size - 1], right[j]);
    }
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        target[j][i] = target[i][j];
      }
    }
  }

  private static void addFourProducts(
      double[][] target, int row, int column, double[][] left, double[][] right) {
    double[] a = left[row];
    double[] b = left[row + 1];
    double[] c = right[column];
    double[] d = right[column + 1];
    double ac = 0;
    double ad = 0;
    double bc = 0;
    double bd = 0;
    for (int i = 0; i < a.length; i++) {
      ac += a[i] * c[i];
      ad += a[i] * d[i];
      bc += b[i] * c[i];
      bd += b[i] * d[i];
    }
    target[row][column] += ac;
    target[row][column + 1] += ad;
    target[row + 1][column] += bc;
    target[row + 1][column + 1] += bd;
  }

  static BigInteger dot(BigInteger[] one, BigInteger[] other) {
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i < one.length; i++) {
      sum = sum.add(one[i].multiply(other[i]));
    }
    return sum;
  }

  /** Adds a multiple of a vector to the target. */
  static void addTo(double[] target, double factor, double[] vector) {
    for (int i = 0; i < target.length; i++) {
      target[i] += factor * vector[i];
    }
  }

  /** Adds a multiple of v·vᵀ to the target. */
  static void addSquare(double[][] target, double factor, double[] vector) {
    for (int i = 0; i < target.length; i++) {
      addTo(target[i], factor * vector[i], vector);
    }
  }

  static double[] times(double[][] matrix, double[] vector) {
    double[] product = new double[matrix.length];
    for (int i = 0; i < product.length; i++) {
      product[i] = dot(matrix[i], vector);
    }
    return product;
  }

  static double[][] copy(double[][] matrix) {
    double[][] copy = new double[matrix.length][];
    for (int i = 0; i < copy.length; i++) {
      copy[i] = matrix[i].clone();
    }
    return copy;
  }

  static double[] unit(int size, int index) {
    double[] unit = new double[size];
    unit[index] = 1;
    return unit;
  }

  static double largest(double[] vector) {
    return Arrays.stream(vector).map(Math::abs).max().orElse(0);
  }
}
