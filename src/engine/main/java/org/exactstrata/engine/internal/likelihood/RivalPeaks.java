package org.exactstrata.engine.internal.likelihood;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.exactstrata.engine.internal.work.WorkBudget;

/**
 * Looks for a higher peak of the penalised likelihood by climbing again from starts around a known
 * one. On sparse data there can be several, above all where a coefficient is held far from its
 * estimate, and a profile that stays on a lower one gives too short an interval. The search has a
 * small allowance of work, which only small data can use; it proves nothing.
 */
final class RivalPeaks {

  /** A rise by more than this is no rounding. */
  static final double HIGHER = 1e-5;

  /** Some hundreds of evaluations of a hundred rows, and none of a hundred thousand. */
  private static final double ALLOWANCE = 1.4e7;

  /** In standard errors: two peaks this close would be one answer, or bend the slope between. */
  private static final double NEAR = 1;

  /** How far a fall may be from the parabola's, relatively. */
  private static final double PARABOLIC = 0.1;

  /** In standard errors. Nearer starts lead back to the known peak. */
  private static final double[] DISTANCES = {3, -3, 6, -6};

  /** An outlier makes one peak narrow, and its rival lies many of that one's errors away. */
  private static final double[] FAR_DISTANCES = {3, -3, 30, -30, 6, -6};

  /** Near enough to the top to tell two peaks apart, as a squared distance in standard errors. */
  private static final double ROUGH_TOP = 1e-9;

  private final LogLikelihood likelihood;
  private final WorkBudget work;

  RivalPeaks(LogLikelihood likelihood, WorkBudget work) {
    this.likelihood = likelihood;
    this.work = work;
  }

  /** The highest peak found above a known one, with a coefficient perhaps held fixed. */
  Optional<LikelihoodAscent.Summit> above(LogLikelihood.Point known, int fixed, double tolerance) {
    Optional<LikelihoodAscent.Summit> best = Optional.empty();
    double toBeat = known.value() + HIGHER;
    for (LikelihoodAscent.Summit found : climbs(known, fixed, tolerance, DISTANCES)) {
      if (found.point().value() > toBeat) {
        best = Optional.of(found);
        toBeat = found.point().value() + HIGHER;
      }
    }
    return best;
  }

  /** The other peaks that are reached from around a known one, with nothing held; some repeat. */
  List<LogLikelihood.Point> around(LogLikelihood.Point known) {
    return climbs(known, LikelihoodAscent.NONE_FIXED, ROUGH_TOP, FAR_DISTANCES).stream()
        .map(LikelihoodAscent.Summit::point)
        .toList();
  }

  private List<LikelihoodAscent.Summit> climbs(
      LogLikelihood.Point known, int fixed, double tolerance, double[] distances) {
    WorkBudget allowed = work.part(ALLOWANCE / Math.max(ALLOWANCE, (double) work.remaining()));
    LikelihoodAscent ascent = new LikelihoodAscent(likelihood, true, allowed);
    Predicate<LogLikelihood.Point> isKnown = point -> isOnSlopeOf(known, point);
    List<LikelihoodAscent.Summit> summits = new ArrayList<>();
    for (double distance : distances) {
      for (int moved = 0; moved < likelihood.size(); moved++) {
        double[] direction =
            LikelihoodAscent.solve(
                known.information(), Vectors.unit(likelihood.size(), moved), fixed);
        if (moved == fixed || !(direction[moved] > 0)) {
          continue;
        }
        double[] start = known.coefficients().clone();
        Vectors.addTo(start, distance / Math.sqrt(direction[moved]), direction);
        long before = allowed.remaining();
        WorkBudget.attempt(() -> ascent.climb(ascent.at(start), fixed, tolerance, isKnown))
            .filter(summit -> !isKnown.test(summit.point()))
            .ifPresent(summits::add);
        if (allowed.remaining() == before) {
          return summits; // Not even one evaluation was left.
        }
      }
    }
    return summits;
  }

  /**
   * Whether a point is near a peak and lies on its parabola: the fall from the peak is then half of
   * what the point's own slope foretells. A climb that comes there need not be finished.
   */
  private static boolean isOnSlopeOf(LogLikelihood.Point peak, LogLikelihood.Point point) {
    double[] back = peak.coefficients().clone();
    Vectors.addTo(back, -1, point.coefficients());
    double fall = peak.value() - point.value();
    return Vectors.dot(back, Vectors.times(peak.information(), back)) < NEAR * NEAR
        && Math.abs(Vectors.dot(back, point.gradient()) / 2 - fall) < PARABOLIC * fall;
  }
}
