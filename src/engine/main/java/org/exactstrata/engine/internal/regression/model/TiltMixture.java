package org.exactstrata.engine.internal.regression.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.exactstrata.engine.NoAnswerException;
import org.exactstrata.engine.internal.numeric.LogScale;
import org.exactstrata.engine.internal.regression.OffsetSupport;
import org.exactstrata.engine.internal.regression.PointLaw;
import org.exactstrata.engine.internal.regression.SampledWeights;
import org.exactstrata.engine.internal.regression.particles.BinaryStep;
import org.exactstrata.engine.internal.regression.particles.PointSums;
import org.exactstrata.engine.internal.sampling.SampledInterval;
import org.exactstrata.engine.internal.work.BudgetShares;
import org.exactstrata.engine.internal.work.WorkBudget;

/**
 * The sampled law from {@link ParticleFilter}s at several tilts, each of which reaches one of the
 * places that bear on the results. An offset's weights under all tilts are added, and divided by
 * the sum of its tilting factors, which is unbiased and leans on whichever tilt suits it (the
 * balance heuristic of Veach and Guibas 1995). Draws are added in rounds until the result is
 * precise.
 */
final class TiltMixture {

  /** Smaller populations die out too often, and larger ones leave the cache. */
  private static final int LEAST_POPULATION = 32;

  private static final int MOST_POPULATION = 2048;

  /** A width foretells the draws only roughly, and not at all while two points nearly tie. */
  private static final double MOST_GROWTH = 6;

  /** Aims a little past the precision, so that the next round is usually the last. */
  private static final double LEAST_GROWTH = 1.25;

  /** However many strata there are, a step seldom deals with more statistics than this. */
  private static final int USUAL_OPEN = 12;

  private static final int PILOT_HITS = 4;

  /** The replicates hold 64 numbers for each point: 100 MB at this many. */
  static final int MOST_POINTS = 100_000;

  private static final int REPLICATES = SampledWeights.REPLICATES;

  /** Points whose ceiling is this small beside the observed point's weight need no listing. */
  private static final double NEGLIGIBLE = 1e-3;

  private final PartModel model;
  private final OffsetSupport support;
  private final List<ModelTilt> tilts;
  private final double[] logsObserved;
  private final List<ParticleFilter> filters = new ArrayList<>();

  private final List<PointSums> replicates =
      Stream.generate(PointSums::new).limit(REPLICATES).toList();

  /** For each point that was reached, each replicate's sum of weights at the end of a round. */
  private final Map<long[], double[]> sums = new TreeMap<>(Arrays::compare);

  private final SplittableRandom seeds;
  private final WorkBudget work;
  private final long budget;
  private long particles;

  /**
   * Prepares the draws.
   *
   * @param model the tilts' own, with the parts in the order in which they are taken
   */
  TiltMixture(PartModel model, OffsetSupport support, List<ModelTilt> tilts, WorkBudget work) {
    this.model = model;
    this.support = support;
    this.tilts = tilts;
    this.work = work;
    this.budget = work.remaining();
    this.seeds = new SplittableRandom(work.settings().seed());
    this.logsObserved = tilts.stream().mapToDouble(ModelTilt::logObserved).toArray();
    long tableUnits =
        (long) (BudgetShares.MODEL_DRAW_TABLES * (double) work.remaining() / tilts.size());
    tilts.forEach(
        tilt -> filters.add(new ParticleFilter(model, tilt.coefficients(), tableUnits, work)));
  }

  /** About the least work for each tilt: one small round. */
  static long leastCost(PartModel model) {
    long each = BinaryStep.LEAST_COST + WorkBudget.STEP * Math.min(model.width(), USUAL_OPEN);
    return REPLICATES * LEAST_POPULATION * each * model.parts().size();
  }

  /**
   * Draws until a result is as precise as the settings ask, or the budget is spent.
   *
   * @throws NoAnswerException if they are too few for any result in the end
   */
  PointLaw law(SamplingGoal goal) {
    long cost = REPLICATES * filters.stream().mapToLong(ParticleFilter::cost).sum();
    WorkBudget.require(LEAST_POPULATION * cost <= work.remaining());
    requireHits();
    long wanted = LEAST_POPULATION;
    while (true) {
      long before = work.remaining();
      draw(wanted);
      cost = 1 + (before - work.remaining()) / wanted;
      PointLaw law = pooled(goal);
      Optional<Double> reached =
          isSound() && law.logs().length > 1
              ? WorkBudget.attempt(() -> goal.width().applyAsDouble(law))
              : Optional.empty();
      double excess = reached.orElse(Double.POSITIVE_INFINITY) / work.settings().precision();
      double growth = Math.min(MOST_GROWTH, LEAST_GROWTH * excess * excess);
      // Once there is a result, its further digits get only a part of the budget.
      double kept = reached.isPresent() ? (1 - BudgetShares.MODEL_REFINEMENT) * (double) budget : 0;
      work.expect((double) work.remaining() - kept);
      long left = (work.remaining() - (long) kept) / cost;
      wanted =
          Math.min(Math.max(LEAST_POPULATION, (long) ((growth - 1) * (double) particles)), left);
      if (excess <= 1 || wanted < Math.max(LEAST_POPULATION, particles / 10)) {
        WorkBudget.require(reached.isPresent());
        return law;
      }
      // With nothing but the data's own point after several rounds, more draws will find nothing.
      WorkBudget.require(law.logs().length > 1 || particles < MOST_POPULATION / 2);
      WorkBudget.require(reached.isPresent() || !isHopeless(left));
    }
  }

  /**
   * Ends the attempt early if draws hardly ever meet the fixed statistics, as beside two finely
   * measured covariates. These draws are not used again.
   */
  private void requireHits() {
    WorkBudget pilot = work.part(BudgetShares.MODEL_PILOT);
    SplittableRandom random = seeds.split();
    ParticleFilter filter = filters.get(0);
    for (int hits = 0; hits < PILOT_HITS; ) {
      WorkBudget.require(pilot.remaining() > 0);
      PointSums met = new PointSums();
      filter.run(LEAST_POPULATION, random, met, pilot);
      hits += met.size() == 0 ? 0 : 1;
    }
  }

  private void draw(long size) {
    long populations = (size + MOST_POPULATION - 1) / MOST_POPULATION;
    int population = (int) (size / populations);
    long[] own = seeds.longs(REPLICATES).toArray();
    work.forEach(
        REPLICATES,
        replicate -> {
          SplittableRandom random = new SplittableRandom(own[replicate]);
          for (long done = 0; done < populations; done++) {
            for (ParticleFilter filter : filters) {
              filter.run(population, random, replicates.get(replicate), work);
              WorkBudget.require(replicates.get(replicate).size() <= MOST_POINTS);
            }
          }
        });
    for (int index = 0; index < REPLICATES; index++) {
      int replicate = index;
      replicates.get(index).forEach(model.width(), (point, sum) -> sumsOf(point)[replicate] = sum);
      WorkBudget.require(sums.size() <= MOST_POINTS);
    }
    particles += populations * population;
  }

  private double[] sumsOf(long[] point) {
    return sums.computeIfAbsent(point, unused -> new double[REPLICATES]);
  }

  /** Each replicate's sum of all weights. */
  private double[] totals() {
    double[] totals = new double[REPLICATES];
    sums.values().forEach(weights -> Arrays.setAll(totals, i -> totals[i] + weights[i]));
    return totals;
  }

  /**
   * As many independent draws of equal weight would fix the total as well. Resampling spreads one
   * draw's luck over many particles, so this is the number that a ceiling must go by.
   */
  private double effectiveDraws() {
    double[] totals = totals();
    double mean = StatUtils.mean(totals);
    return Math.min((double) draws(), REPLICATES * mean * mean / StatUtils.variance(totals));
  }

  /** Whether so many more particles would leave the draws far too few, at their rate so far. */
  private boolean isHopeless(long more) {
    return particles >= MOST_GROWTH * LEAST_POPULATION
        && effectiveDraws() * (double) (particles + more)
            < SampledInterval.FEWEST_EFFECTIVE * (double) particles;
  }

  private boolean isSound() {
    return effectiveDraws() >= SampledInterval.FEWEST_EFFECTIVE;
  }

  private long draws() {
    return particles * REPLICATES * filters.size();
  }

  /** The log of the sum of a point's tilting factors. */
  private double logCover(long[] point) {
    double[] factors = new double[tilts.size()];
    Arrays.setAll(
        factors, k -> logsObserved[k] + ModelPart.dot(tilts.get(k).coefficients(), point));
    return LogScale.sum(factors);
  }

  private PointLaw pooled(SamplingGoal goal) {
    // The data's own table is known to be there, even if no draw met it.
    long[] observed = new long[model.width()];
    sumsOf(observed);
    List<long[]> points = List.copyOf(sums.keySet());
    work.spend(REPLICATES * (goal.twoSided() ? 8L : 1L) * WorkBudget.FUNCTION * points.size());
    work.hold(2L * Double.BYTES * REPLICATES * points.size());
    double logDraw = StrictMath.log(StatUtils.mean(totals()) / effectiveDraws());
    double[] logs = new double[points.size()];
    double[] ceilings = new double[points.size()];
    double[][] ratios = new double[REPLICATES][points.size()];
    for (int index = 0; index < logs.length; index++) {
      double[] weights = sumsOf(points.get(index));
      double mean = Math.max(Double.MIN_NORMAL, StatUtils.sum(weights) / REPLICATES);
      double cover = logCover(points.get(index));
      logs[index] = StrictMath.log(mean) - cover;
      ceilings[index] = logDraw - cover;
      for (int replicate = 0; replicate < REPLICATES; replicate++) {
        ratios[replicate][index] = weights[replicate] / mean;
      }
    }
    int worst =
        IntStream.range(0, logs.length)
            .boxed()
            .max(Comparator.comparingDouble(i -> ceilings[i]))
            .orElseThrow();
    SampledWeights.Unseen unseen =
        goal.twoSided() && isSound()
            ? UnseenPoints.around(
                points.get(worst),
                model,
                support,
                sums::containsKey,
                point -> logDraw - logCover(point),
                logs[Collections.binarySearch(points, observed, Arrays::compare)]
                    + StrictMath.log(NEGLIGIBLE))
            : SampledWeights.Unseen.NONE;
    return new PointLaw(
        model.offsets(points),
        logs,
        0,
        new SampledWeights(ratios, ceilings, unseen, draws(), work.settings().precision()));
  }
}
