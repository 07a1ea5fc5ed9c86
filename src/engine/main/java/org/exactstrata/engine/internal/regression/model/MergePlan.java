package org.exactstrata.engine.internal.regression.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.exactstrata.engine.internal.work.BudgetShares;
import org.exactstrata.engine.internal.work.WorkBudget;

/**
 * The order in which a {@link MergeRecursion} joins the parts, and its foretold cost. The order can
 * change the cost a millionfold, as in any variable elimination (Dechter 1999), but not the result.
 *
 * <p>Parts are sorted by their covariates, so that neighbours settle statistics between them. A
 * range of parts is then built from its first part, its last, or the two sides of its sharpest
 * boundary, whichever a {@link TableForecast} finds cheapest.
 */
final class MergePlan {

  /**
   * Beyond this the search, whose cost is the square, is skipped: the parts are taken one by one.
   */
  private static final int MOST_SEARCHED = 250;

  /** There are about n² moves from an order, and a climb takes several steps. */
  private static final long MOST_TRIES = 9;

  /** A plan so many times over the budget will not be brought within it by another order. */
  private static final double HOPELESS = 30;

  /**
   * No plan is sought where taking the parts one by one is this far over the budget. The most that
   * a search has been seen to save is a factor of 2,000.
   */
  private static final double FAR_BEYOND = 1e7;

  /** A cheaper plan fails soon enough by itself: a third of a second. */
  private static final double DEAR = 1e9;

  /** With runs so long, the keys take under a fifth of the work. */
  private static final double LONG_RUN = 100;

  final PartModel model;
  final double cost;
  final int run;
  private final int count;
  private final TableForecast forecast;
  private final int[][] splits;

  /**
   * Plans for one order of the statistics.
   *
   * @param priority the statistics by which the parts are sorted, the weightiest first
   * @param run the statistic of the tables' runs
   * @param most a plan that would cost more may get an infinite cost, and must not be run
   * @param searches whether to look for the best cuts, or to take the parts one by one
   */
  MergePlan(
      ModelTilt tilt,
      List<Integer> priority,
      int run,
      double most,
      boolean searches,
      WorkBudget work) {
    this.run = run;
    this.model = sorted(tilt.model(), priority);
    this.count = model.parts().size();
    int width = model.width();
    work.charge(planningCost(model, searches));
    work.hold((long) Double.BYTES * count * width * (width + 2));
    this.forecast = new TableForecast(model, tilt.coefficients(), run);
    this.splits = new int[searches ? count : 0][count + 1];
    this.cost = searches ? search(priority, most) : chainCost();
  }

  /**
   * Hill climbing: the runs take another statistic, or one statistic moves to a random place in the
   * order of sorting.
   *
   * @param priority the first order, which begins with the events of so many large strata
   */
  static MergePlan searched(ModelTilt none, List<Integer> priority, int totals, WorkBudget work) {
    PartModel model = none.model();
    SplittableRandom random = new SplittableRandom(0);
    List<Integer> order = priority;
    double budget = (double) work.remaining();
    boolean searches = model.parts().size() <= MOST_SEARCHED;
    int last = model.width() - 1;
    MergePlan best = new MergePlan(none, order, last, Double.POSITIVE_INFINITY, false, work);
    if (best.cost > FAR_BEYOND * budget) {
      return best;
    }
    if (searches) {
      best = new MergePlan(none, order, last, Double.POSITIVE_INFINITY, true, work);
    }
    long each = planningCost(model, searches);
    int columns = model.width() - totals;
    for (int tried = 0;
        (double) ((tried + 2) * each) < BudgetShares.MODEL_PLAN_SEARCH * Math.min(best.cost, budget)
            && tried < MOST_TRIES * order.size() * order.size()
            && (best.cost < HOPELESS * budget || tried < columns);
        tried++) {
      List<Integer> moved = new ArrayList<>(order);
      int run = best.run;
      if (tried < columns || random.nextInt(4) == 0) {
        run = priority.get(priority.size() - 1 - tried % columns);
        moved.remove((Integer) run);
        moved.add(run);
      } else {
        moved.add(random.nextInt(order.size()), moved.remove(random.nextInt(order.size())));
      }
      MergePlan plan =
          run == best.run && moved.equals(order)
              ? best
              : new MergePlan(none, moved, run, best.cost, searches, work);
      if (plan.cost <= best.cost) {
        best = plan;
        order = moved;
      }
    }
    return best;
  }

  /** The units of work in making one plan. */
  private static long planningCost(PartModel model, boolean searches) {
    long count = model.parts().size();
    long width = model.width();
    return (searches ? count * count : 4 * count)
        * (15 * WorkBudget.FUNCTION + width * width * (width + 24));
  }

  /** The model with its parts in order: a statistic's commonest value, 0, comes last. */
  static PartModel sorted(PartModel model, List<Integer> priority) {
    Comparator<ModelPart> order =
        (one, other) -> {
          int level = agreement(one, other, priority);
          return level == priority.size()
              ? 0
              : Long.compareUnsigned(
                  value(other, priority.get(level)), value(one, priority.get(level)));
        };
    return model.with(model.parts().stream().sorted(order).toList());
  }

  private static long value(ModelPart part, int statistic) {
    return part instanceof ModelPart.Pattern pattern
        ? pattern.step()[statistic]
        : part.extreme(statistic, 1) - part.extreme(statistic, -1);
  }

  private static int agreement(ModelPart one, ModelPart other, List<Integer> priority) {
    int level = 0;
    while (level < priority.size()
        && value(one, priority.get(level)) == value(other, priority.get(level))) {
      level++;
    }
    return level;
  }

  /** Where the parts {@code from} to {@code to}, exclusive, are cut in two. */
  int split(int from, int to) {
    if (splits.length > 0) {
      return splits[from][to];
    }
    return to - from == count ? count / 2 : from == 0 ? to - 1 : from + 1;
  }

  /** Whether {@link MergeRecursion#rehearse} could save far more than it costs. */
  boolean isWorthRehearsing() {
    return cost >= DEAR && forecast.size(0, Math.max(1, count / 2)).run() >= LONG_RUN;
  }

  private double chainCost() {
    double sum =
        TableForecast.joinCost(
            forecast.size(0, count / 2), forecast.size(count / 2, count), forecast.size(0, count));
    for (int index = 1; index < count - 1; index++) {
      int from = index < count / 2 ? 0 : index;
      int to = index < count / 2 ? index + 1 : count;
      int cut = split(from, to);
      sum +=
          TableForecast.joinCost(
              forecast.size(from, cut), forecast.size(cut, to), forecast.size(from, to));
    }
    return sum;
  }

  private double search(List<Integer> priority, double most) {
    int[] agreements = new int[count];
    Arrays.setAll(
        agreements,
        i -> i == 0 ? 0 : agreement(model.parts().get(i - 1), model.parts().get(i), priority));
    TableForecast.Size[][] sizes = new TableForecast.Size[count][count + 1];
    double[][] costs = new double[count][count + 1];
    for (int from = count - 1; from >= 0; from--) {
      sizes[from][from + 1] = forecast.size(from, from + 1);
      for (int to = from + 2; to <= count; to++) {
        costs[from][to] = Double.POSITIVE_INFINITY;
        for (int cut :
            new int[] {sharpest(agreements, from, to), from + 1, to - 1, (from + to) / 2}) {
          double sum = costs[from][cut] + costs[cut][to];
          if (sum > Math.min(most, costs[from][to]) || Double.isInfinite(sum)) {
            continue;
          }
          if (sizes[from][to] == null) {
            sizes[from][to] = forecast.size(from, to);
          }
          sum += TableForecast.joinCost(sizes[from][cut], sizes[cut][to], sizes[from][to]);
          if (sum <= costs[from][to]) {
            costs[from][to] = sum;
            splits[from][to] = cut;
          }
        }
      }
    }
    return costs[0][count];
  }

  /** The boundary at which neighbours agree least; of equals, the most central. */
  private static int sharpest(int[] agreements, int from, int to) {
    int best = from + 1;
    for (int cut = from + 2; cut < to; cut++) {
      if (agreements[cut] < agreements[best]
          || (agreements[cut] == agreements[best] && 2 * cut <= from + to)) {
        best = cut;
      }
    }
    return best;
  }
}
