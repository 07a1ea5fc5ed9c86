package org.exactstrata.engine.internal.likelihood;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.exactstrata.engine.internal.work.WorkBudget;

/**
 * Detects separation exactly (Albert and Anderson 1984, Biometrika 71, 1). The likelihood never
 * falls along a direction b if (xᵢ − xⱼ)·b ≥ 0 for every event i and non-event j of one stratum. By
 * Farkas' lemma there is such a b with v·b > 0 unless −v is a sum of those differences with
 * positive weights, which {@link ConeSimplex} decides. The differences are too many to list, so one
 * pass over the rows finds each that is needed. The columns must be independent.
 */
public final class RecessionCone {

  /** Far above the rounding of a sum of some hundred products; anything nearer 0 is redone. */
  private static final double CLEAR = 1e-12;

  /** The measured work of a product and sum of decimals. */
  private static final long EXACT_STEP = 600;

  private final BinomialRows rows;
  private final List<BigInteger[]> differences;
  private final List<BigInteger[]> directions = new ArrayList<>();

  /** Decides whether there is any direction at all. */
  public RecessionCone(BinomialRows rows, WorkBudget work) {
    this.rows = rows;
    this.differences = new ArrayList<>(new ColumnDependencies(rows).spanning());
    // Any direction but 0 raises at least one spanning difference and lowers none.
    BigInteger[] sum = new BigInteger[rows.columns()];
    Arrays.setAll(
        sum,
        column ->
            differences.stream()
                .map(each -> each[column])
                .reduce(BigInteger.ZERO, BigInteger::add));
    search(sum, work);
  }

  /** Whether some direction moves a column's coefficient. */
  public boolean moves(int column, WorkBudget work) {
    return directions.stream().anyMatch(b -> b[column].signum() != 0)
        || allows(column, 1, work)
        || allows(column, -1, work);
  }

  /** Whether some direction has this sign, 1 or −1, in a column. */
  public boolean allows(int column, int sign, WorkBudget work) {
    if (directions.isEmpty() || directions.stream().anyMatch(b -> b[column].signum() == sign)) {
      return !directions.isEmpty();
    }
    BigInteger[] unit = new BigInteger[rows.columns()];
    Arrays.setAll(unit, i -> BigInteger.valueOf(i == column ? sign : 0));
    return search(unit, work);
  }

  private boolean search(BigInteger[] rising, WorkBudget work) {
    ConeSimplex simplex = new ConeSimplex(rising);
    while (!simplex.isSolved()) {
      BigInteger[] direction = simplex.direction();
      Optional<BigInteger[]> falling = falling(direction, work);
      if (falling.isEmpty()) {
        return directions.add(direction);
      }
      work.charge(EXACT_STEP * rising.length * (3L * rising.length + differences.size()));
      simplex.enter(falling.get());
    }
    return false;
  }

  /**
   * A difference that falls along a direction. The steepest saves steps, so it is sought first
   * where a pass over the rows costs less than a step.
   */
  private Optional<BigInteger[]> falling(BigInteger[] direction, WorkBudget work) {
    boolean fewRows = WorkBudget.STEP * rows.values().length < EXACT_STEP * direction.length;
    return (fewRows ? clearlyFalling(direction, work) : Optional.<BigInteger[]>empty())
        .or(
            () ->
                differences.stream()
                    .filter(each -> Vectors.dot(each, direction).signum() < 0)
                    .findFirst())
        .or(
            () -> {
              Optional<BigInteger[]> found =
                  clearlyFalling(direction, work).or(() -> exactlyFalling(direction, work));
              found.ifPresent(differences::add);
              return found;
            });
  }

  /** The difference that falls most along a direction, if doubles can tell that it does. */
  private Optional<BigInteger[]> clearlyFalling(BigInteger[] direction, WorkBudget work) {
    int bits = Arrays.stream(direction).mapToInt(BigInteger::bitLength).max().orElse(0);
    int shift = Math.max(0, bits - Double.MAX_EXPONENT / 2);
    double[] rounded =
        Arrays.stream(direction).mapToDouble(b -> b.shiftRight(shift).doubleValue()).toArray();
    work.charge(WorkBudget.STEP * rows.values().length * rounded.length);
    double deepest = 0;
    int[] pair = {};
    for (int stratum = 0; stratum < rows.strata(); stratum++) {
      int[] extremes = {-1, -1};
      double least = Double.POSITIVE_INFINITY;
      double most = Double.NEGATIVE_INFINITY;
      for (int row = rows.starts()[stratum]; row < rows.starts()[stratum + 1]; row++) {
        double score = Vectors.dot(rows.values()[row], rounded);
        if (rows.hasEvent(row) && score < least) {
          least = score;
          extremes[0] = row;
        }
        if (rows.hasNonEvent(row) && score > most) {
          most = score;
          extremes[1] = row;
        }
      }
      if (least - most < Math.min(deepest, -CLEAR * Math.abs(most))) {
        deepest = least - most;
        pair = extremes;
      }
    }
    return pair.length == 0
        ? Optional.empty()
        : Optional.of(rows.difference(pair[0], pair[1]))
            .filter(difference -> Vectors.dot(difference, direction).signum() < 0);
  }

  private Optional<BigInteger[]> exactlyFalling(BigInteger[] direction, WorkBudget work) {
    for (int stratum = 0; stratum < rows.strata(); stratum++) {
      int first = rows.starts()[stratum];
      BigDecimal[] scores = new BigDecimal[rows.starts()[stratum + 1] - first];
      int event = -1;
      int other = -1;
      for (int i = 0; i < scores.length; i++) {
        scores[i] = score(first + i, direction, work);
        if (rows.hasEvent(first + i) && (event < 0 || scores[i].compareTo(scores[event]) < 0)) {
          event = i;
        }
        if (rows.hasNonEvent(first + i) && (other < 0 || scores[i].compareTo(scores[other]) > 0)) {
          other = i;
        }
      }
      if (scores[event].compareTo(scores[other]) < 0) {
        return Optional.of(rows.difference(first + event, first + other));
      }
    }
    return Optional.empty();
  }

  private BigDecimal score(int row, BigInteger[] direction, WorkBudget work) {
    BigDecimal score = BigDecimal.ZERO;
    for (int column = 0; column < direction.length; column++) {
      if (direction[column].signum() != 0) {
        work.charge(EXACT_STEP);
        score = score.add(rows.decimal(row, column).multiply(new BigDecimal(direction[column])));
      }
    }
    return score;
  }
}
