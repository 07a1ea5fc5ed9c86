package org.exactstrata.engine.internal.law;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.exactstrata.engine.Strata;
import org.exactstrata.engine.Table2x2;
import org.exactstrata.engine.internal.work.WorkBudget;

/**
 * The informative strata as the kernels see them: each one's law and its observed count.
 *
 * @param strata none of whose laws is a single point
 * @param guess a finite log odds ratio near the estimate, such as Mantel and Haenszel's
 */
public record ObservedCounts(List<Stratum> strata, double guess) {

  /** Sums are rounded in this order, so that the order of the strata changes no digit. */
  public static final Comparator<Table2x2> TABLE_ORDER = ObservedCounts::compare;

  /** One stratum's law, and the count that was seen. */
  public record Stratum(StratumLaw law, long count) {}

  /** Written out, as a chain of comparators takes most of the time on many matched pairs. */
  private static int compare(Table2x2 one, Table2x2 other) {
    long difference = one.subjects() - other.subjects();
    difference = difference != 0 ? difference : one.exposed() - other.exposed();
    difference = difference != 0 ? difference : one.events() - other.events();
    return Long.signum(difference != 0 ? difference : one.exposedEvents() - other.exposedEvents());
  }

  /** The informative ones of some 2×2 tables. */
  public static ObservedCounts of(Strata tables) {
    List<Stratum> strata = new ArrayList<>(tables.informative().size());
    for (Table2x2 table : tables.informative()) {
      strata.add(new Stratum(HypergeometricLaw.of(table), table.exposedEvents()));
    }
    double guess = OddsRatioEstimates.mantelHaenszel(tables);
    return new ObservedCounts(strata, Double.isFinite(guess) ? guess : 0);
  }

  /** The sum of the counts. */
  public long total() {
    long total = 0;
    for (Stratum stratum : strata) {
      total += stratum.count();
    }
    return total;
  }

  /** The laws, with equal ones counted together. */
  public GroupedLaws laws() {
    List<StratumLaw> laws = new ArrayList<>(strata.size());
    for (Stratum stratum : strata) {
      laws.add(stratum.law());
    }
    return GroupedLaws.of(laws);
  }

  /**
   * The conditional maximum likelihood estimate of the log odds ratio, at which the total's mean is
   * the observed total: infinite at an end of its range, and 0 without strata.
   */
  public double conditionalEstimate(WorkBudget work) {
    GroupedLaws laws = laws();
    long total = total();
    if (total == laws.min() || total == laws.max()) {
      return strata.isEmpty()
          ? 0
          : total == laws.min() ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    return laws.tiltTo(total, guess, 0, work);
  }

  /** The same laws with typical counts that add up to another total. */
  public ObservedCounts withTotal(long total, WorkBudget work) {
    double tilt = laws().tiltTo(total, 0, TotalLaw.SLACK, work);
    double oddsRatio = StrictMath.exp(tilt);
    List<Stratum> moved = new ArrayList<>(strata);
    moved.replaceAll(stratum -> new Stratum(stratum.law(), stratum.law().mode(oddsRatio)));
    ObservedCounts typical = new ObservedCounts(moved, tilt);
    long missing = total - typical.total();
    for (int index = 0; missing != 0; index = (index + 1) % moved.size()) {
      StratumLaw law = moved.get(index).law();
      long count = moved.get(index).count() + Long.signum(missing);
      if (law.min() <= count && count <= law.max()) {
        moved.set(index, new Stratum(law, count));
        missing -= Long.signum(missing);
      }
    }
    return typical;
  }
}
