package org.exactstrata.engine.internal.work;

import org.apache.commons.math3.util.CombinatoricsUtils;

/**
 * How a result's budget is shared among the routes that it tries.
 *
 * <p>Each figure is a fraction of what remains when the route starts, so a route that fails always
 * leaves work for the next. The standard budget is about half a minute of one processor. Exact
 * routes get the most, and draws little, since their interval narrows only as the root of the work.
 * Lowering an exact route's share can make a released exact result inexact, which is a break.
 */
public final class BudgetShares {

  // A sum of one term for each stratum: recursion, then bounds, then draws.

  /** The recursion is slow on a large lattice, so it gets a short try when there is one. */
  public static final double SUM_BEFORE_LATTICE = 0.02;

  /**
   * Most of the rest; the recursion gets another try if the lattice route cannot keep its digits.
   */
  public static final double SUM_LATTICE = 0.7;

  /** The recursion runs out of memory at about this share, so more would seldom help it. */
  public static final double SUM_RECURSION = 0.2;

  /** Bounds narrow as 1/work and a sample only as 1/√work, so the bounds get nearly all. */
  public static final double SUM_BOUNDS = 0.85;

  /**
   * Tripling this would narrow a sample by less than half, and callers may have more tails to do.
   */
  public static final double SUM_DRAWS = 0.3;

  /**
   * About 30 ms at the standard effort: every row pays it, whether its reader wants this p or not.
   */
  public static final double SUM_TIES_LISTING = 0.001;

  /** About a second, for the same reason. */
  public static final double SUM_TIES_DRAWS = 0.03;

  // Homogeneity, where the statistic is no such sum or its whole distribution is wanted.

  /** A listing that is at all possible takes far less than a p-value may. */
  public static final double NULL_DISTRIBUTION = 0.1;

  /** Some seconds of listing or drawing; more would narrow a sample only by its square root. */
  public static final double BRESLOW_DAY = 0.15;

  // Tables with fixed margins.

  /** For the route that is likeliest to succeed; the rest still pays for a sample. */
  public static final double TABLES_LIKELIEST = 0.7;

  /** For a route that, if it succeeds at all, mostly does so at once. */
  public static final double TABLES_BRIEF = 0.2;

  /** For one table, about five seconds. Beyond that, bounds or draws are far quicker. */
  public static final double TABLES_SEARCH = 0.15;

  /** For such bounds, where guided draws can follow. */
  public static final double TABLES_BOUNDS_BEFORE_DRAWS = 0.02;

  /** The network can hardly prune a mean score, whose time so rises too steeply to wait for. */
  public static final double TABLES_MEAN_SCORE = 0.04;

  /** That network does a small table in a tenth of a second, so it first gets so long. */
  public static final double TABLES_MEAN_SCORE_FIRST = 0.003;

  /** The law of the groups' sums comes before that network if it takes under a second. */
  public static final double TABLES_RANKS_FIRST = 0.03;

  /** For listing each stratum's tables, which leaves the larger part for adding them up. */
  public static final double TABLES_LISTING = 0.3;

  /** Three seconds, as a default run has up to three statistics. More would gain little. */
  public static final double TABLES_DRAWS = 0.1;

  /** Working out a guide may take this share of the sample's work. */
  public static final double TABLES_GUIDE = 0.3;

  /** The search for the directions of a far tail may take this share of what the guide leaves. */
  public static final double TABLES_COVER = 0.5;

  /** A pilot run of weighted draws only chooses the way and the number of draws. */
  public static final double TABLES_PILOT = 0.08;

  /** Weighted draws of a far tail leave the rest to plain ones, in case those must bound it. */
  public static final double TABLES_FAR_DRAWS = 0.8;

  /** A secondary statistic's covariance leaves the other half to split the ties. */
  public static final double TABLES_SECONDARY = 0.5;

  /** Listing the strata's sums of scores leaves as much again for their tails. */
  public static final double SCORES_LISTING = 0.5;

  /** The first of up to three tails of a listed sum, which so get about equal work. */
  public static final double SCORES_FIRST_OF_THREE = 0.3;

  /** The first of the last two tails, or of two tied values. */
  public static final double SCORES_FIRST_OF_TWO = 0.5;

  /** The p-value itself is known by now, so its refinement gets the smaller part of the work. */
  public static final double TABLES_TIES_EXACT = 0.3;

  /** An interval narrows only as the root of the work, so more would gain little. */
  public static final double TABLES_TIES_DRAWS = 0.15;

  /**
   * The first law's share of the work: a p-value takes up to about six laws, and limits twice as
   * many.
   */
  public static final double SCORES_FIRST_LAW = 0.12;

  /** Joining the halves costs more than building them, so it is left the larger part. */
  public static final double POOLED_HALVES = 0.4;

  /** An interval narrows only as the root of the work, so more would gain little. */
  public static final double CUBE_DRAWS = 0.2;

  // Limits for a linear-by-linear association.

  /** For the exact law. One that will not fit mostly shows it within the first tenth of this. */
  public static final double ASSOCIATION_LAW = 0.7;

  /** About three seconds, which fix the limits to a hundredth of their distance or better. */
  public static final double ASSOCIATION_DRAWS = 0.1;

  /** The modified mid-p only refines the other rows, so its exact split gets about a second. */
  public static final double ASSOCIATION_TIES_EXACT = 0.03;

  /** Limits move far less than the share does, so a short sample fixes their first digits. */
  public static final double ASSOCIATION_TIES_DRAWS = 0.05;

  // A term of a logistic model.

  /** A plan foretold to cost no more is run: about three seconds of the standard budget. */
  public static final double MODEL_QUICK_EXACT = 0.1;

  /** Such a plan may overrun its forecast twofold. */
  public static final double MODEL_QUICK_OVERRUN = 2 * MODEL_QUICK_EXACT;

  /** A law with rare states dropped needs a window at the data and one for each limit. */
  public static final double MODEL_FIRST_WINDOW = 1.0 / 3;

  /** The search for a better plan may cost this share of the best plan so far, or of the budget. */
  public static final double MODEL_PLAN_SEARCH = 0.25;

  /** For the draws of all a model's terms together, which they divide: four seconds. */
  private static final double MODEL_DRAWS = 0.12;

  /** A model with more parts gets more in proportion, as each draw takes them all. */
  private static final double MODEL_PARTS = 2000;

  /** Whatever the model, a term's draws get no more than this share. */
  private static final double TERM_DRAWS = 0.25;

  /** And no fewer units than these, which sample a few hundred subjects. */
  private static final double LEAST_DRAWS = 3e8;

  /** Of a term's draws, for the exact tables that end them. */
  public static final double MODEL_DRAW_TABLES = 0.02;

  /** With fewer hits in this share of the budget, the rest would not bring the hundreds needed. */
  public static final double MODEL_PILOT = 0.04;

  /** Draws that give a result stop at this share; all of them would not halve its range. */
  public static final double MODEL_REFINEMENT = 1.0 / 3;

  // An effect of a factorial design.

  /** An inversion this cheap is quicker than a main effect's share of a join of quarters. */
  public static final double EFFECT_SHORT_INVERSION = 0.04;

  /** A join of quarters serves several effects, so it gets as much as they would together. */
  public static final double EFFECT_QUARTERS = 0.25;

  /** Main effects are few, so they get more of the budget than interactions do. */
  public static final double MAIN_EFFECT_EXACT = 0.7;

  /** A main effect's weights are nearly equal, so few draws serve. */
  public static final double MAIN_EFFECT_DRAWS = 0.125;

  /** Of an interaction's exact share, for sequential sampling. */
  public static final double INTERACTION_DRAWS = 0.25;

  /** The same for the particle filter, which is the last resort. */
  public static final double INTERACTION_PARTICLES = 0.5;

  /** Of its draws, an effect spends this over the effects of its order, if that gives a result. */
  public static final double ORDER_DRAWS = 0.75;

  private static final int FACTORS_DRAWN_IN_FULL = 6;

  /**
   * In a larger design, for the draws of all effects of order 1, of order 2, and of each higher.
   */
  private static final double[] LARGE_DESIGN_DRAWS = {0.12, 0.25, 0.03};

  /** No effect of such a design has been seen to get a sound sample from fewer units. */
  private static final double LEAST_EFFECT_DRAWS = 3e8;

  /** Most draws are kept for the offsets that the pilot finds to matter. */
  public static final double EFFECT_PILOT = 0.2;

  // Power: an exact sum over the outcomes, else draws; and the search for a sample size.

  /** A few seconds, as a row needs a sum for its power and another for its size. */
  public static final double POWER_SUM = 0.1;

  /** Enough for Zelen's test on a few moderate strata to reach the default precision. */
  public static final double POWER_DRAWS = 0.3;

  /** All the sizes that one search tries. */
  public static final double SIZE_SEARCH = 0.25;

  /** Of that, for one size; only those near the target need so much. */
  public static final double SIZE_TRIAL = 0.06;

  /** Of that, for an exact sum, before draws are made instead. */
  public static final double SIZE_TRIAL_SUM = 0.5;

  private BudgetShares() {}

  /** For the draws of one of so many terms or tests, in a model of so many parts. */
  public static double termDraws(int results, int parts, long remaining) {
    double own = MODEL_DRAWS / results * Math.max(1, parts / MODEL_PARTS);
    return Math.min(TERM_DRAWS, Math.max(own, LEAST_DRAWS / (double) remaining));
  }

  /**
   * The most for one effect's draws. A design of over six factors has hundreds of effects, so those
   * of one order share an allowance, and get none where their part would be useless.
   */
  public static double effectDraws(int factors, int order, long remaining) {
    if (factors <= FACTORS_DRAWN_IN_FULL) {
      return 1;
    }
    double share =
        LARGE_DESIGN_DRAWS[Math.min(order, LARGE_DESIGN_DRAWS.length) - 1]
            / CombinatoricsUtils.binomialCoefficientDouble(factors, order);
    return share * (double) remaining < LEAST_EFFECT_DRAWS ? 0 : share;
  }

  /** For an interaction's exact routes: a quarter, halved for every factor beyond five. */
  public static double interactionExact(int factors) {
    return 1.0 / (1 << Math.max(2, factors - 3));
  }
}
