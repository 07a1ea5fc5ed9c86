package org.exactstrata.engine.internal.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.exactstrata.engine.internal.numeric.CholeskyFactor;
import org.exactstrata.engine.internal.work.WorkBudget;

/**
 * Looks for other peaks of the penalised likelihood by climbing again from starts around a known
 * one. On sparse data there can be several, above all where a coefficient is held far from its
 * estimate, and a profile that stays on a lower one gives too short an interval. The search has a
 * small allowance of work, which only small data can use, and more once it has met a second peak.
 * It proves nothing.
 */
final class RivalPeaks {

  /** A rise by more than this is no rounding. */
  static final double HIGHER = 1e-5;

  /** Some hundreds of evaluations of a hundred rows, and none of a hundred thousand. */
  private static final double FIRST_ALLOWANCE = 8e6;

  /** Where there are two peaks, there are often dozens. */
  private static final double WHOLE_ALLOWANCE = 4e7;

  /** A point so many standard errors from a peak is on it. */
  private static final double SAME = 0.01;

  /** In standard errors: two peaks this close would be one answer, or bend the slope between. */
  private static final double NEAR = 1;

  /** How far a fall may be from the parabola's, relatively. */
  private static final double PARABOLIC = 0.1;

  /** In standard errors. Nearer starts lead back to the known peak. */
  private static final double[] DISTANCES = {3, -3, 6, -6};

  /** An outlier makes one peak narrow, and its rival lies many of that one's errors away. */
  private static final double[] FAR_DISTANCES = {3, -3, 30, -30, 6, -6};

  /** The standard deviation of a random start, in standard errors. */
  private static final double SCATTER = 2.5;

  /** Under separation, rivals lie further out, so a random start is also stretched. */
  private static final double LEAST_STRETCH = 0.7;

  private static final double MOST_STRETCH = 2;

  /** Near enough to the top to tell two peaks apart, as a squared distance in standard errors. */
  private static final double ROUGH_TOP = 1e-9;

  private final LogLikelihood likelihood;
  private final WorkBudget work;

  RivalPeaks(LogLikelihood likelihood, WorkBudget work) {
    this.likelihood = likelihood;
    this.work = work;
  }

  /** The other peaks that are reached from around a known one, with a coefficient held fixed. */
  List<LikelihoodAscent.Summit> beside(LogLikelihood.Point known, int fixed, double tolerance) {
    return climbs(known, fixed, tolerance, DISTANCES);
  }

  /** The same with nothing held. Some repeat. */
  List<LogLikelihood.Point> around(LogLikelihood.Point known) {
    return climbs(known, LikelihoodAscent.NONE_FIXED, ROUGH_TOP, FAR_DISTANCES).stream()
        .map(LikelihoodAscent.Summit::point)
        .toList();
  }

  /** Starts along each coefficient's axis take turns with random ones. */
  private List<LikelihoodAscent.Summit> climbs(
      LogLikelihood.Point known, int fixed, double tolerance, double[] distances) {
    WorkBudget allowed =
        work.part(WHOLE_ALLOWANCE / Math.max(WHOLE_ALLOWANCE, (double) work.remaining()));
    double reserved = (double) allowed.remaining() * (1 - FIRST_ALLOWANCE / WHOLE_ALLOWANCE);
    LikelihoodAscent ascent = new LikelihoodAscent(likelihood, true, allowed);
    Predicate<LogLikelihood.Point> isKnown = point -> isOnSlopeOf(known, point);
    SplittableRandom random = new SplittableRandom(0);
    List<LikelihoodAscent.Summit> summits = new ArrayList<>();
    int size = likelihood.size();
    for (int turn = 0; turn < 2 * size * distances.length; turn++) {
      long before = allowed.remaining();
      if (summits.isEmpty() && (double) before < reserved) {
        break;
      }
      int axis = turn / 2 % size;
      Optional<double[]> start =
          turn % 2 == 0
              ? along(known, axis, distances[turn / 2 / size], fixed)
              : Optional.of(scattered(known, fixed, random));
      if (start.isPresent()) {
        WorkBudget.attempt(() -> ascent.climb(ascent.at(start.get()), fixed, tolerance, isKnown))
            .filter(summit -> !isKnown.test(summit.point()))
            .ifPresent(summits::add);
        if (allowed.remaining() == before) {
          break; // Not even one evaluation was left.
        }
      }
    }
    return summits;
  }

  /** One coefficient is moved, and the free ones follow their regression on it. */
  private static Optional<double[]> along(
      LogLikelihood.Point known, int axis, double distance, int fixed) {
    double[] start = known.coefficients().clone();
    double[] direction =
        LikelihoodAscent.solve(known.information(), Vectors.unit(start.length, axis), fixed);
    if (axis == fixed || !(direction[axis] > 0)) {
      return Optional.empty();
    }
    Vectors.addTo(start, distance / Math.sqrt(direction[axis]), direction);
    return Optional.of(start);
  }

  private static double[] scattered(LogLikelihood.Point known, int fixed, SplittableRandom random) {
    double[] normal = new double[known.coefficients().length];
    Arrays.setAll(normal, i -> SCATTER * random.nextGaussian());
    double[] start = new CholeskyFactor(Vectors.copy(known.information())).backward(normal);
    Vectors.addTo(start, random.nextDouble(LEAST_STRETCH, MOST_STRETCH), known.coefficients());
    return fixed == LikelihoodAscent.NONE_FIXED
        ? start
        : known.moved(start, fixed, known.coefficients()[fixed]);
  }

  /**
   * Whether a point is near a peak and lies on its parabola: the fall from the peak is then half of
   * what the point's own slope foretells. A climb that comes there need not be finished.
   */
  private static boolean isOnSlopeOf(LogLikelihood.Point peak, LogLikelihood.Point point) {
    double[] back = peak.coefficients().clone();
    Vectors.addTo(back, -1, point.coefficients());
    double fall = peak.value() - point.value();
    double distance = Vectors.dot(back, Vectors.times(peak.information(), back));
    return distance < SAME * SAME
        || (distance < NEAR * NEAR
            && Math.abs(Vectors.dot(back, point.gradient()) / 2 - fall) < PARABOLIC * fall);
  }
}
