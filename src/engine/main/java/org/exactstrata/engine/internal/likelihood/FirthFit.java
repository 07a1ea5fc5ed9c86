package org.exactstrata.engine.internal.likelihood;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.exactstrata.engine.internal.work.WorkBudget;

/**
 * Firth's estimates with their profiles. The penalised likelihood need not be concave: beside an
 * outlying covariate it can have a second peak. When a profile passes a point above the present
 * top, the fit starts again from there.
 *
 * @param top the highest peak that was met
 * @param profiles one for each coefficient asked for
 * @param peaks all that were met, in any order; some repeat
 */
public record FirthFit(
    LogLikelihood.Point top, List<Profile> profiles, List<LogLikelihood.Point> peaks) {

  /** A peak further below the top, in log-likelihood, is rejected at any usual level. */
  private static final double RIVAL_DROP = 4;

  /** Estimates closer than this share of the smaller standard error are the same answer. */
  private static final double SAME_ESTIMATE = 0.25;

  /** A coefficient's limits, the signed root of its test of 0, and whether either had rivals. */
  public record Profile(double lower, double upper, double z, boolean severalPeaks) {}

  /** The limits lie where the signed root is ±{@code quantile}. */
  public static FirthFit of(
      LogLikelihood likelihood, List<Integer> coefficients, double quantile, WorkBudget work) {
    LikelihoodAscent ascent = new LikelihoodAscent(likelihood, true, work);
    LogLikelihood.Point top = ascent.top();
    List<LogLikelihood.Point> peaks = new ArrayList<>(new RivalPeaks(likelihood, work).around(top));
    peaks.add(top);
    LogLikelihood.Point highest =
        Collections.max(peaks, Comparator.comparingDouble(LogLikelihood.Point::value));
    top = highest.value() > top.value() + RivalPeaks.HIGHER ? ascent.topFrom(highest) : top;
    while (true) {
      peaks.add(top);
      List<PenalisedProfile> walks = new ArrayList<>();
      for (int coefficient : coefficients) {
        walks.add(new PenalisedProfile(likelihood, top, coefficient, work.part(1)));
      }
      AtomicReferenceArray<Profile> found = new AtomicReferenceArray<>(walks.size());
      AtomicInteger done = new AtomicInteger();
      work.forEach(
          walks.size(),
          index -> {
            PenalisedProfile walk = walks.get(index);
            found.set(
                index,
                new Profile(
                    walk.limit(-quantile),
                    walk.limit(quantile),
                    walk.rootAtZero(),
                    walk.metPeaks()));
            work.progress((double) done.incrementAndGet() / walks.size());
          });
      Optional<LogLikelihood.Point> higher =
          walks.stream()
              .flatMap(walk -> walk.higher().stream())
              .max(Comparator.comparingDouble(LogLikelihood.Point::value));
      if (higher.isEmpty()) {
        return new FirthFit(
            top, IntStream.range(0, walks.size()).mapToObj(found::get).toList(), peaks);
      }
      top = ascent.topFrom(higher.get());
    }
  }

  /** A coefficient's value on the highest other peak that fits nearly as well and disagrees. */
  public OptionalDouble rival(int coefficient) {
    return peaks.stream()
        .filter(peak -> peak.value() > top.value() - RIVAL_DROP)
        .filter(
            peak ->
                Math.abs(peak.estimate(coefficient) - top.estimate(coefficient))
                    > SAME_ESTIMATE
                        * Math.min(peak.standardError(coefficient), top.standardError(coefficient)))
        .sorted(Comparator.comparingDouble(LogLikelihood.Point::value).reversed())
        .mapToDouble(peak -> peak.estimate(coefficient))
        .findFirst();
  }
}
