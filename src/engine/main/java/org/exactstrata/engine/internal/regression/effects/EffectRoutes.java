package org.exactstrata.engine.internal.regression.effects;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.exactstrata.engine.internal.inference.RouteChooser;
import org.exactstrata.engine.internal.inference.RouteNotes;
import org.exactstrata.engine.internal.regression.LawWindow;
import org.exactstrata.engine.internal.regression.PointLaw;
import org.exactstrata.engine.internal.regression.WindowedLaw;
import org.exactstrata.engine.internal.regression.model.ModelRoutes;
import org.exactstrata.engine.internal.regression.model.PartModel;
import org.exactstrata.engine.internal.regression.model.SamplingGoal;
import org.exactstrata.engine.internal.work.BudgetShares;
import org.exactstrata.engine.internal.work.WorkBudget;

/** The routes to one effect's conditional law, and their shares of its budget. */
public final class EffectRoutes {

  /** A listing this cheap is preferred to the inversion, as it also proves where the gaps are. */
  private static final double SHORT_LISTING = 3e7;

  /** Beside the distance of the data from the null hypothesis, a law spans so many deviations. */
  private static final double SPAN = 14;

  /** What an inversion resolves to nine digits. */
  private static final double DEVIATIONS_PER_WINDOW = 6;

  /** With so many cells of about so few subjects, sequential sampling's weights are too uneven. */
  private static final int MANY_CELLS = 128;

  private static final long SMALL_CELL = 20;

  private final EffectReferenceSet set;
  private final double tail;
  private final WorkBudget work;
  private final OptionalDouble score;
  private final EffectSupport support;
  private final double span;
  private final WorkBudget forQuarters;

  /**
   * Prepares the routes.
   *
   * @param tail the probability beyond each confidence limit
   */
  public EffectRoutes(EffectReferenceSet set, double tail, WorkBudget work) {
    this.set = set;
    this.tail = tail;
    this.work = work;
    // Set aside before anything is spent, so that it is the same for all the effects of a join.
    this.forQuarters = work.part(BudgetShares.EFFECT_QUARTERS);
    this.score = HierarchicalFit.score(set, work);
    this.support = new EffectSupport(set, work);
    this.span = SPAN + 2 * Math.abs(score.orElse(0));
  }

  /** Rao's score, in standard deviations; empty if it has no variance. */
  public OptionalDouble score() {
    return score;
  }

  /**
   * The law by the first route that fits; empty if none does.
   *
   * @param factors in the design to which the budget belongs: the more effects, the less for each
   * @param quartered the route that joins four quarters of the design
   */
  public Optional<PointLaw> best(int factors, Function<WorkBudget, Optional<PointLaw>> quartered) {
    if (support.spacing() == 0) {
      return Optional.of(PointLaw.ONE_POINT);
    }
    boolean main = set.order() == 1;
    double share = main ? BudgetShares.MAIN_EFFECT_EXACT : BudgetShares.interactionExact(factors);
    RouteChooser<PointLaw> routes = RouteChooser.of(work, PointLaw::twoSided);
    if (span * HierarchicalFit.tiltedTo(set, 0, work).deviation() <= WindowedLaw.MOST_OFFSETS) {
      WorkBudget exact = work.part(share);
      if (!set.isHighest()) {
        routes.exact(SHORT_LISTING / (double) work.remaining(), this::listed);
        if (main) {
          routes.exact(BudgetShares.EFFECT_SHORT_INVERSION, this::inverted);
        }
        routes.exact(1, unused -> quartered.apply(forQuarters));
        if (main) {
          routes.exact(1, unused -> inverted(exact));
        }
      }
      routes.exact(1, unused -> listed(exact));
    }
    if (routes.best().isEmpty() && support.reach(-1) == 0 && support.reach(1) == 0) {
      return Optional.of(PointLaw.ONE_POINT);
    }
    double effects = CombinatoricsUtils.binomialCoefficientDouble(factors, set.order());
    double most = BudgetShares.effectDraws(factors, set.order(), work.remaining());
    if (most == 0) {
      return routes.best();
    }
    boolean manySmallCells =
        set.cells() >= MANY_CELLS && Arrays.stream(set.trials()).sum() <= SMALL_CELL * set.cells();
    if (!manySmallCells) {
      routes.sampled(
          Math.min(
              most, main ? BudgetShares.MAIN_EFFECT_DRAWS : share * BudgetShares.INTERACTION_DRAWS),
          part -> sampled(BudgetShares.ORDER_DRAWS / effects, part));
    }
    if (routes.best().isEmpty()) {
      routes.sampled(
          Math.min(
              most,
              main ? BudgetShares.MAIN_EFFECT_DRAWS : share * BudgetShares.INTERACTION_PARTICLES),
          part -> Optional.of(filtered(part)));
    }
    return routes.best();
  }

  /** The exact law by {@link TwoHalvesListing}. */
  public Optional<PointLaw> listed(WorkBudget budget) {
    return exact(at -> new TwoHalvesListing(set, at, budget).window(at == 0), budget);
  }

  /** A main effect's exact law by {@link MainEffectInversion}. */
  public Optional<PointLaw> inverted(WorkBudget budget) {
    double windows = span / DEVIATIONS_PER_WINDOW;
    return exact(at -> MainEffectInversion.window(set, at, at == 0 ? windows : 1, budget), budget);
  }

  private Optional<PointLaw> exact(DoubleFunction<LawWindow> windows, WorkBudget budget) {
    return Optional.of(new WindowedLaw(windows, support, tail, budget).law());
  }

  /**
   * The law by the particle filter of any logistic model. It costs more to set up than {@link
   * OffsetSampling}, but its resampling copes with the dead ends of many small cells.
   */
  public PointLaw filtered(WorkBudget budget) {
    int[] terms = Arrays.stream(set.terms()).filter(term -> term != 0).toArray();
    List<PartModel.Subjects> cells = new ArrayList<>();
    for (int index = 0; index < set.cells(); index++) {
      int cell = index;
      List<Long> values =
          Arrays.stream(terms)
              .mapToObj(term -> EffectReferenceSet.contains(cell, term) ? 1L : 0L)
              .toList();
      cells.add(new PartModel.Subjects(values, set.events()[cell], set.trials()[cell]));
    }
    PartModel model = PartModel.of(List.of(cells), terms.length, 1, budget);
    WorkBudget.require(!model.parts().isEmpty());
    return new ModelRoutes(
            model, support, tail, IntStream.range(0, terms.length).boxed().toList(), budget)
        .sampled(
            new SamplingGoal(true, true, law -> RouteNotes.relativeWidth(law.twoSided())), budget);
  }

  /** The law by {@link OffsetSampling}. */
  public Optional<PointLaw> sampled(WorkBudget budget) {
    return sampled(1, budget);
  }

  private Optional<PointLaw> sampled(double share, WorkBudget budget) {
    return Optional.of(new OffsetSampling(set, support, tail, budget).law(span, share));
  }
}
