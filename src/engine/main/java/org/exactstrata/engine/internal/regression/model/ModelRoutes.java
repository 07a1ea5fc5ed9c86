package org.exactstrata.engine.internal.regression.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exactstrata.engine.NoAnswerException;
import org.exactstrata.engine.internal.inference.RouteChooser;
import org.exactstrata.engine.internal.regression.LawWindow;
import org.exactstrata.engine.internal.regression.OffsetSupport;
import org.exactstrata.engine.internal.regression.OffsetWeights;
import org.exactstrata.engine.internal.regression.PointLaw;
import org.exactstrata.engine.internal.regression.WindowedLaw;
import org.exactstrata.engine.internal.work.BudgetShares;
import org.exactstrata.engine.internal.work.WorkBudget;

/** The routes to the conditional law of a model's tested statistics. */
public final class ModelRoutes {

  /**
   * How far below the likeliest state, on the log scale, weights are dropped: 22 for nine digits,
   * 16 for the number of states, and the rest to resolve seven deviations on either side.
   */
  private static final double DEPTH = 62;

  /** The relative error of a joint test's sums at which it is still exact. */
  private static final double ACCURACY = 3e-10;

  private final PartModel model;
  private final OffsetSupport support;
  private final double tail;
  private final ModelTilt none;
  private final int totals;
  private final List<Integer> priority;

  /**
   * Prepares the routes, for a model with at least one part.
   *
   * @param support of the tested statistic, if there is only one
   * @param tail the probability beyond each confidence limit
   * @param columns the model's columns, in the order in which its parts are first sorted
   */
  public ModelRoutes(
      PartModel model, OffsetSupport support, double tail, List<Integer> columns, WorkBudget work) {
    this.model = model;
    this.support = support;
    this.tail = tail;
    this.none = ModelTilt.ofNull(model, work);
    this.totals = model.width() - columns.size();
    this.priority =
        Stream.concat(
                IntStream.range(0, totals).boxed(), columns.stream().map(column -> totals + column))
            .toList();
  }

  /**
   * What the parts prove of the last statistic's offsets, given whether it can fall and rise at
   * all.
   */
  public static OffsetSupport support(PartModel model, IntPredicate canMove) {
    List<long[]> moves =
        model.parts().stream()
            .flatMap(part -> Arrays.stream(part.directions()))
            .map(long[]::clone)
            .toList();
    long spacing = OffsetSupport.spacingOf(moves, model.width());
    long[] reaches =
        IntStream.of(-1, 1)
            .mapToLong(
                direction ->
                    spacing > 0 && canMove.test(direction)
                        ? Math.abs(model.extreme(model.width() - 1, direction))
                        : 0)
            .toArray();
    return new OffsetSupport() {
      @Override
      public long spacing() {
        return spacing;
      }

      @Override
      public long reach(int direction) {
        return reaches[(direction + 1) / 2];
      }
    };
  }

  /**
   * The exact law if that is foretold to be quick, else a sampled one, else the exact law at any
   * cost within the budget.
   *
   * @param results how many terms or tests share the model's allowance of draws
   * @throws NoAnswerException if every route gives up
   */
  public PointLaw best(SamplingGoal goal, int results, WorkBudget work) {
    MergePlan plan =
        MergePlan.searched(none, priority, totals, work.part(BudgetShares.MODEL_QUICK_EXACT));
    boolean quick = plan.cost <= BudgetShares.MODEL_QUICK_EXACT * (double) work.remaining();
    RouteChooser<PointLaw> routes = RouteChooser.of(work, PointLaw::observedShare);
    if (quick) {
      tryExact(routes, plan, BudgetShares.MODEL_QUICK_OVERRUN, work);
    }
    routes.sampled(
        BudgetShares.termDraws(results, model.parts().size(), work.remaining()),
        part -> Optional.of(sampled(goal, part)));
    if (!quick && routes.best().isEmpty()) {
      tryExact(routes, plan, 1, work);
    }
    return routes.orRefuse();
  }

  /** A forecast can be ten times too low, so a dear plan with long runs is rehearsed first. */
  private void tryExact(
      RouteChooser<PointLaw> routes, MergePlan plan, double share, WorkBudget work) {
    WorkBudget allowed = work.part(share);
    routes.exact(
        share,
        rehearsal -> {
          WorkBudget.require(plan.cost <= (double) allowed.remaining());
          if (!model.hasManyEvents() && plan.isWorthRehearsing()) {
            MergeRecursion.rehearse(plan, none.coefficients(), rehearsal);
          }
          allowed.expect(plan.cost);
          return Optional.of(exact(plan, allowed));
        });
  }

  /** The exact law by a {@link MergeRecursion}. */
  private PointLaw exact(MergePlan plan, WorkBudget work) {
    if (!model.hasManyEvents()) {
      return whole(plan, work);
    }
    Supplier<PointLaw> dropping = () -> joint(plan, true, work);
    if (model.tested() == 1) {
      LawWindow central = window(plan, 0, true, work.part(BudgetShares.MODEL_FIRST_WINDOW));
      dropping = () -> windowed(at -> at == 0 ? central : window(plan, at, true, work), work);
    }
    // Only a recursion that drops nothing can prove a gap, or an end that lies inside the reach.
    return WorkBudget.attempt(dropping).orElseGet(() -> whole(plan, work));
  }

  private PointLaw whole(MergePlan plan, WorkBudget work) {
    return model.tested() > 1 || support.reach(-1) + support.reach(1) >= WindowedLaw.MOST_OFFSETS
        ? joint(plan, false, work)
        : windowed(at -> window(plan, at, false, work), work);
  }

  private PointLaw windowed(DoubleFunction<LawWindow> windows, WorkBudget work) {
    return new WindowedLaw(windows, support, tail, work).law();
  }

  private LawWindow window(MergePlan plan, double offset, boolean dropping, WorkBudget work) {
    ModelTilt tilt = none.centredAt(new double[] {offset}, work);
    double depth = dropping ? DEPTH - tilt.logPeak() : Double.POSITIVE_INFINITY;
    MergeRecursion recursion =
        new MergeRecursion(plan.model, plan.run, tilt.coefficients(), depth, work);
    OffsetWeights weights = new OffsetWeights();
    for (StateTable.Point point : recursion.whole(plan).points(WindowedLaw.MOST_OFFSETS)) {
      weights.set(point.change()[model.width() - 1], point.weight());
    }
    return new LawWindow(
        weights, recursion.error(), !dropping, tilt.last(), tilt.deviation(), -tilt.logObserved());
  }

  /**
   * The law from one table. Every p-value is at least the observed point's probability, so the
   * error is held below that; the limits of one statistic may rest on any point.
   */
  private PointLaw joint(MergePlan plan, boolean dropping, WorkBudget work) {
    double rarity =
        none.centredAt(new double[model.tested()], work).logLikelihood() - none.logLikelihood();
    double depth = dropping ? DEPTH + rarity - none.logPeak() : Double.POSITIVE_INFINITY;
    MergeRecursion recursion =
        new MergeRecursion(plan.model, plan.run, none.coefficients(), depth, work);
    List<StateTable.Point> points = recursion.whole(plan).points(WindowedLaw.MOST_OFFSETS);
    double observed =
        points.stream()
            .filter(point -> Arrays.stream(point.change()).allMatch(change -> change == 0))
            .mapToDouble(StateTable.Point::weight)
            .sum();
    double least = points.stream().mapToDouble(StateTable.Point::weight).min().orElse(0);
    WorkBudget.require(recursion.error() <= ACCURACY * (model.tested() > 1 ? observed : least));
    return new PointLaw(
        model.offsets(points.stream().map(StateTable.Point::change).toList()),
        points.stream().mapToDouble(point -> StrictMath.log(point.weight())).toArray(),
        2 * recursion.error() / observed,
        null);
  }

  /**
   * The law by a {@link TiltMixture}.
   *
   * @throws NoAnswerException if the budget allows no sound answer
   */
  public PointLaw sampled(SamplingGoal goal, WorkBudget work) {
    // About 20 deviations of the statistic are met, and each of its values is held.
    WorkBudget.require(20 * none.deviation() <= TiltMixture.MOST_POINTS);
    WorkBudget.require((goal.limits() ? 3 : 1) * TiltMixture.leastCost(model) <= work.remaining());
    List<ModelTilt> tilts =
        model.tested() > 1
            ? TiltPlacement.ofSeveral(none, work)
            : TiltPlacement.ofOne(none, support, tail, goal, work);
    return new TiltMixture(
            FilterOrder.of(MergePlan.sorted(model, priority), tilts.get(0).coefficients(), work),
            support,
            tilts,
            work)
        .law(goal);
  }
}
