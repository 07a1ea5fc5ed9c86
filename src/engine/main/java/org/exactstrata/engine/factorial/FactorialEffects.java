package org.exactstrata.engine.factorial;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.exactstrata.engine.Settings;
import org.exactstrata.engine.internal.limits.ArgumentChecks;
import org.exactstrata.engine.internal.regression.effects.EffectReferenceSet;
import org.exactstrata.engine.internal.regression.effects.EffectRoutes;
import org.exactstrata.engine.internal.regression.quarters.QuarteredLaws;
import org.exactstrata.engine.internal.work.ResultLoop;
import org.exactstrata.engine.internal.work.WorkBudget;

/**
 * Zelen's exact tests of the effects of two-level factors on a binary outcome.
 *
 * <p>With levels coded 0 and 1, the log odds of an event are a sum of effects, each multiplied by
 * the product of its factors. An effect's statistic is the number of events in the cells where all
 * its factors are high. To test an effect, all effects of higher order are taken as zero, and the
 * statistic is conditioned on every other of its order or lower. Its law is then proportional to
 * c(t)·exp(effect·t), where c(t) sums the product of the cells' binomial coefficients over the
 * tables that have the value t (M. Zelen, "Exact significance tests for contingency tables embedded
 * in a 2<sup>n</sup> classification", 1972, equation 4.54).
 *
 * <p>If that law is a single point, the p-values are 1, the limits are 0 and infinity, and there is
 * no estimate. A law beyond the budget is sampled; if that fails too, only the asymptotic p-value
 * is given. Immutable, and safe to share between threads; each effect is computed once.
 *
 * <pre>{@code
 * FactorialDesign design = FactorialDesign.of(new long[] {3, 1, 5, 2}, new long[] {9, 11, 14, 12});
 * EffectTest interaction = FactorialEffects.of(design).test(Effect.of(0, 1));
 * }</pre>
 */
public final class FactorialEffects {

  /** Smaller designs are done before a thread could start. */
  private static final int FACTORS_WORTH_THREADS = 4;

  private final FactorialDesign design;
  private final double level;
  private final Settings settings;
  private final int budgetFactors;
  private final QuarteredLaws quarters;
  private final Map<Effect, EffectTest> known = new ConcurrentHashMap<>();
  private final Map<Step.Level, FactorialEffects> halves = new ConcurrentHashMap<>();

  private FactorialEffects(
      FactorialDesign design, double level, Settings settings, int budgetFactors) {
    this.design = design;
    this.level = level;
    this.settings = settings;
    this.budgetFactors = budgetFactors;
    this.quarters = design.quarteredLaws();
  }

  /**
   * {@return the analysis of a design, with 95% limits and the default settings}
   *
   * @param design the data
   */
  public static FactorialEffects of(FactorialDesign design) {
    return new FactorialEffects(design, 0.95, Settings.defaults(), design.factors());
  }

  /**
   * {@return this analysis at another confidence level}
   *
   * @param level above 0 and below 1
   */
  public FactorialEffects withLevel(double level) {
    return new FactorialEffects(design, ArgumentChecks.level(level), settings, budgetFactors);
  }

  /**
   * {@return this analysis with other settings} Each main effect may use most of the budget; each
   * interaction about a quarter of it, halved for every factor beyond five.
   *
   * @param settings the budget, seed, threads and monitor
   */
  public FactorialEffects withSettings(Settings settings) {
    return new FactorialEffects(design, level, settings, budgetFactors);
  }

  /** {@return the data} */
  public FactorialDesign design() {
    return design;
  }

  /** {@return the confidence level} */
  public double level() {
    return level;
  }

  /**
   * {@return the test, estimate and limits of one effect}
   *
   * @param effect an effect of the design's factors
   */
  public EffectTest test(Effect effect) {
    return test(effect, settings);
  }

  private EffectTest test(Effect effect, Settings own) {
    EffectTest test = known.get(effect);
    if (test == null) {
      requireInDesign(effect);
      double tail = (1 - level) / 2;
      EffectReferenceSet set = design.referenceSet(effect);
      test =
          WorkBudget.run(
              own,
              work -> {
                EffectRoutes routes = new EffectRoutes(set, tail, work);
                // Whatever gives up, the asymptotic test stands, and so do the other effects.
                return WorkBudget.attempt(
                        () ->
                            EffectTester.test(
                                effect,
                                routes.best(
                                    budgetFactors, part -> quarters.law(effect.factors(), part)),
                                routes.score(),
                                tail))
                    .orElseGet(
                        () -> EffectTester.test(effect, Optional.empty(), routes.score(), tail));
              });
      known.put(effect, test);
    }
    return test;
  }

  /** {@return the tests of all effects: A, B, C, A:B, A:C, B:C, A:B:C} */
  public List<EffectTest> tests() {
    return tests(1, design.factors());
  }

  /**
   * {@return the tests of the effects of some orders, the lowest first}
   *
   * @param minOrder the lowest order; 1 for the main effects
   * @param maxOrder the highest, at most the number of factors
   */
  public List<EffectTest> tests(int minOrder, int maxOrder) {
    requireOrders(minOrder, maxOrder);
    List<Effect> effects = Effect.ofOrders(minOrder, maxOrder, design.factors());
    // The first effect of each join of quarters goes ahead, so that the rest find it done.
    Set<Optional<QuarteredLaws.Join>> begun = new HashSet<>();
    List<Effect> leaders = new ArrayList<>();
    List<Effect> followers = new ArrayList<>();
    for (Effect effect : effects) {
      boolean leads =
          design.factors() < FACTORS_WORTH_THREADS || begun.add(quarters.joinOf(effect.factors()));
      (leads ? leaders : followers).add(effect);
    }
    List<Effect> queue = Stream.concat(leaders.stream(), followers.stream()).toList();
    ResultLoop.forEach(
        design.factors() < FACTORS_WORTH_THREADS ? settings.withThreads(1) : settings,
        leaders.size(),
        queue.size(),
        (own, index) -> test(queue.get(index), own));
    return effects.stream().map(this::test).toList();
  }

  /** {@return the step-down analysis from the highest interaction} */
  public List<Step> stepDown() {
    return stepDown(design.factors());
  }

  /**
   * {@return the steps of Zelen's analysis (section 4.3), depth first and the low half first}
   *
   * <p>All effects of the highest order are tested. If none has a two-sided p-value of at most 1 −
   * level, the analysis goes down an order. Otherwise the design is split on the last factor of the
   * interaction with the smallest p-value (the first of equals), and each half is analysed alike.
   * It ends at the main effects. The p-values are not adjusted for the number of tests.
   *
   * @param maxOrder effects of higher order are taken as zero without a test
   */
  public List<Step> stepDown(int maxOrder) {
    requireOrders(1, maxOrder);
    return StepDownWalk.of(this, maxOrder);
  }

  /**
   * {@return the normal approximation (section 3.4); empty if the statistic has no variance} For a
   * main effect it is the Cochran-Mantel-Haenszel test without a continuity correction.
   *
   * @param effect an effect of a design with two factors
   */
  public Optional<Approximation> normalApproximation(Effect effect) {
    requireInDesign(effect);
    return ZelenApproximations.normal(requireTwoFactors().referenceSet(effect));
  }

  /**
   * {@return the binomial approximation to the interaction of a design with two factors (section
   * 3.5); empty if the data lie outside the range of the binomial laws} It compares the levels of
   * the first factor within those of the second.
   */
  public Optional<Approximation> binomialApproximation() {
    EffectReferenceSet tables = requireTwoFactors().referenceSet(Effect.of(0, 1));
    return WorkBudget.run(settings, work -> ZelenApproximations.binomial(tables, level, work));
  }

  /** The analysis of one half of the design, which keeps this one's share for each effect. */
  FactorialEffects at(int factor, boolean high) {
    return halves.computeIfAbsent(
        new Step.Level(factor, high),
        unused -> new FactorialEffects(design.at(factor, high), level, settings, budgetFactors));
  }

  private FactorialDesign requireTwoFactors() {
    if (design.factors() != 2) {
      throw new IllegalStateException(
          "Zelen's approximations are for two factors, not " + design.factors() + ".");
    }
    return design;
  }

  private void requireInDesign(Effect effect) {
    if (effect.factors().get(effect.order() - 1) >= design.factors()) {
      throw new IllegalArgumentException(
          ("The design has factors 0 to " + (design.factors() - 1))
              + (", not " + effect.factors() + "."));
    }
  }

  private void requireOrders(int minOrder, int maxOrder) {
    if (minOrder < 1 || minOrder > maxOrder || maxOrder > design.factors()) {
      throw new IllegalArgumentException(
          ("The orders must lie from 1 to " + design.factors())
              + (", not from " + minOrder + " to " + maxOrder + "."));
    }
  }
}
