package org.exactstrata.engine.internal.likelihood;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.exactstrata.engine.internal.numeric.RootSearch;
import org.exactstrata.engine.internal.numeric.RootSearch.Tangent;
import org.exactstrata.engine.internal.work.WorkBudget;

/**
 * The penalised likelihood of one coefficient, maximised over the others with the penalty still
 * over all of them (Heinze and Schemper 2002, Statistics in Medicine 21, 2409). Its signed root r =
 * ±√(2·drop) is nearly linear in the coefficient, so Newton's method finds a limit in two or three
 * maximisations, each started from the one before.
 */
final class PenalisedProfile {

  /** The error of a value is a small part of this squared distance, in standard errors. */
  private static final double NEAR_TOP = 1e-9;

  /** A Newton step that starts this near the wanted root leaves about its square. */
  private static final double LAST_STEP = 1e-5;

  /** Each change of peak widens the interval; one is rare, and this many mean a cycle. */
  private static final int MOST_PEAKS = 8;

  /** Steps along the profile are at most this many standard errors, or as long as all before. */
  private static final double STRIDE = 2.5;

  private final LikelihoodAscent ascent;
  private final RivalPeaks rivals;
  private final LogLikelihood.Point top;
  private final int coefficient;
  private LikelihoodAscent.Summit latest;
  private LogLikelihood.Point highest;
  private boolean metPeaks;

  PenalisedProfile(
      LogLikelihood likelihood, LogLikelihood.Point top, int coefficient, WorkBudget work) {
    this.ascent = new LikelihoodAscent(likelihood, true, work);
    this.rivals = new RivalPeaks(likelihood, work);
    this.top = top;
    this.coefficient = coefficient;
    this.latest = atTop();
    this.highest = top;
  }

  private LikelihoodAscent.Summit atTop() {
    return new LikelihoodAscent.Summit(top, new double[top.gradient().length]);
  }

  private double estimate() {
    return top.coefficients()[coefficient];
  }

  /** The highest point met so far, if it is above the top. */
  Optional<LogLikelihood.Point> higher() {
    return Optional.of(highest).filter(point -> point.value() > top.value() + RivalPeaks.HIGHER);
  }

  /** Whether the other coefficients had several peaks at any value tried so far. */
  boolean metPeaks() {
    return metPeaks;
  }

  /** The signed root at 0, positive if the estimate is. */
  double rootAtZero() {
    latest = atTop();
    double root = root(0).value();
    return Math.copySign(changesPeak() ? root(0).value() : root, estimate());
  }

  /** Moves the other coefficients to a higher peak, if one is found. */
  private boolean changesPeak() {
    List<LikelihoodAscent.Summit> others = rivals.beside(latest.point(), coefficient, NEAR_TOP);
    metPeaks |= !others.isEmpty();
    Optional<LikelihoodAscent.Summit> rival =
        others.stream()
            .filter(other -> other.value() > latest.value() + RivalPeaks.HIGHER)
            .max(Comparator.comparingDouble(LikelihoodAscent.Summit::value));
    latest = rival.orElse(latest);
    return rival.isPresent();
  }

  /** The coefficient at which the root is |z|, on the side of the estimate that z's sign gives. */
  double limit(double z) {
    latest = atTop();
    double errors = crossing(z, 0, Math.abs(z));
    for (int peaks = 1; peaks < MOST_PEAKS && changesPeak(); peaks++) {
      errors = crossing(z, errors, errors);
    }
    return estimate() + Math.signum(z) * errors * top.standardError(coefficient);
  }

  /** The limit on the present peak, in standard errors from the estimate. */
  private double crossing(double z, double least, double guess) {
    double side = Math.signum(z);
    double error = top.standardError(coefficient);
    double[] last = {0};
    double found =
        RootSearch.between(
            errors -> {
              Tangent root = root(estimate() + side * errors * error);
              double miss = root.value() - Math.abs(z);
              double slope = side * root.slope() * error;
              boolean near = Math.abs(miss) < LAST_STEP && slope > 0;
              last[0] = near ? -miss / slope : 0;
              return new Tangent(near ? 0 : miss, slope);
            },
            least,
            Double.POSITIVE_INFINITY,
            guess);
    return found + last[0];
  }

  /** The unsigned root and its derivative. */
  private Tangent root(double value) {
    double stride = STRIDE * top.standardError(coefficient);
    for (boolean there = false; !there; ) {
      double from = latest.point().coefficients()[coefficient];
      // Where the sample is large the profile is one parabola, and needs no short steps.
      double reach = Math.max(Math.max(1, stride), Math.abs(from - estimate()));
      there = Math.abs(value - from) <= reach;
      latest =
          ascent.climb(
              start(there ? value : from + Math.copySign(reach, value - from)),
              coefficient,
              NEAR_TOP);
    }
    double drop = top.value() - latest.value();
    highest = latest.point().value() > highest.value() ? latest.point() : highest;
    double root = Math.sqrt(2 * Math.max(0, drop));
    LogLikelihood.Point point = latest.point();
    double slope =
        point.gradient()[coefficient]
            - Vectors.dot(point.information()[coefficient], latest.step());
    return new Tangent(root, root > 0 ? -slope / root : 0);
  }

  private LogLikelihood.Point start(double value) {
    return ascent.at(latest.point().moved(latest.coefficients(), coefficient, value));
  }
}
