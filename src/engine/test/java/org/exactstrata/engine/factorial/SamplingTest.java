package org.exactstrata.engine.factorial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import org.exactstrata.engine.Computation;
import org.exactstrata.engine.Effort;
import org.exactstrata.engine.Interval;
import org.exactstrata.engine.PValue;
import org.exactstrata.engine.Settings;
import org.exactstrata.engine.factorial.Designs.Method;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The sampler against the exact answer. */
class SamplingTest {

  @ParameterizedTest
  @CsvSource({
    "3, 1, 5, 20",
    "3, 2, 5, 40",
    "4, 1, 0, 8",
    "4, 2, 3, 20",
    "5, 2, 4, 5",
    "5, 3, 10, 20"
  })
  void agreesWithTheExactAnswer(int factors, int order, int fewest, int most) {
    FactorialDesign design = Designs.random(new SplittableRandom(most), factors, fewest, most);
    Effect effect = Effect.ofOrders(order, order, factors).get(1);
    EffectTest exact = FactorialEffects.of(design).test(effect);
    EffectTest sampled = Designs.test(design, effect, Method.SAMPLING, 1);
    assertThat(exact.computation()).isEqualTo(Computation.EXACT);
    assertThat(sampled.computation()).isEqualTo(Computation.MONTE_CARLO);
    assertThat(sampled.note()).contains("random draws");
    assertThat(holds(sampled.twoSided().orElseThrow(), exact.twoSided().orElseThrow())).isTrue();
    assertThat(holds(sampled.greater().orElseThrow(), exact.greater().orElseThrow())).isTrue();
    assertThat(holds(sampled.less().orElseThrow(), exact.less().orElseThrow())).isTrue();
    Interval limits = exact.interval().orElseThrow();
    assertThat(sampled.interval().orElseThrow().lower())
        .isCloseTo(limits.lower(), withinPercentage(8));
    assertThat(sampled.interval().orElseThrow().upper())
        .isCloseTo(limits.upper(), withinPercentage(8));
  }

  @ParameterizedTest
  @CsvSource({"5, 1, 1, 2", "5, 2, 2, 4"})
  void particleFilterAgreesWithTheExactAnswer(int factors, int order, int fewest, int most) {
    FactorialDesign design = Designs.random(new SplittableRandom(most), factors, fewest, most);
    Effect effect = Effect.ofOrders(order, order, factors).get(1);
    EffectTest exact = FactorialEffects.of(design).test(effect);
    EffectTest sampled = Designs.test(design, effect, Method.FILTERING, 1, 1e-2);
    assertThat(sampled.note()).contains("random draws", "limits are sampled too");
    assertThat(holds(sampled.twoSided().orElseThrow(), exact.twoSided().orElseThrow())).isTrue();
    assertThat(holds(sampled.greater().orElseThrow(), exact.greater().orElseThrow())).isTrue();
    assertThat(holds(sampled.less().orElseThrow(), exact.less().orElseThrow())).isTrue();
  }

  @Test
  void boundsCoverAndAreNarrow() {
    FactorialDesign design = Designs.random(new SplittableRandom(3), 4, 2, 9);
    PValue exact = FactorialEffects.of(design).test(Effect.of(0, 2)).greater().orElseThrow();
    int misses = 0;
    for (long seed = 0; seed < 40; seed++) {
      PValue p =
          Designs.test(design, Effect.of(0, 2), Method.SAMPLING, seed).greater().orElseThrow();
      misses += holds(p, exact) ? 0 : 1;
      assertThat(p.upper().value() / p.lower().value()).isBetween(1 + 1e-6, 1.1);
    }
    assertThat(misses).isLessThanOrEqualTo(2);
  }

  @Test
  void reachesTinyProbabilities() {
    FactorialDesign design = Designs.of(2, 20, 18, 20, 3, 20, 17, 20, 1, 20, 16, 20, 4, 20, 19, 20);
    double exact =
        FactorialEffects.of(design).test(Effect.of(0)).greater().orElseThrow().probability().log();
    PValue sampled = Designs.test(design, Effect.of(0), Method.SAMPLING, 1).greater().orElseThrow();
    assertThat(exact).isLessThan(-40);
    assertThat(sampled.probability().log()).isCloseTo(exact, within(0.05));
  }

  /** From p near 0.5 to below 1e-200, in either tail, on designs that are not symmetric. */
  @ParameterizedTest
  @CsvSource({
    "1, 40, 0.04, -1", "1, 40, -0.2, -3", "1, 60, 0.4, -13", "1, 100, -0.6, -60",
        "1, 180, 0.8, -200",
    "2, 40, -0.1, -1", "2, 60, 0.3, -6", "2, 100, -0.4, -20", "2, 150, 0.6, -80",
        "2, 200, -0.8, -200"
  })
  void coversBothTailsHoweverFar(int order, int trials, double difference, double log10AtMost) {
    SplittableRandom random = new SplittableRandom(trials);
    long[] sizes = random.longs(8, trials, trials + trials / 8).toArray();
    long[] events = new long[8];
    for (int cell = 0; cell < 8; cell++) {
      double sign = Integer.bitCount(cell & ((1 << order) - 1)) % 2 - 0.5;
      events[cell] = Math.round((double) sizes[cell] * (0.47 + sign * difference));
    }
    FactorialDesign design = FactorialDesign.of(events, sizes);
    Effect effect = Effect.ofOrders(order, order, 3).get(0);
    EffectTest exact = FactorialEffects.of(design).test(effect);
    EffectTest sampled = Designs.test(design, effect, Method.SAMPLING, 1, 2e-5 * trials);
    PValue truth = exact.twoSided().orElseThrow();
    PValue p = sampled.twoSided().orElseThrow();
    assertThat(truth.probability().log10()).isLessThan(log10AtMost + 1);
    assertThat(holds(p, truth)).isTrue();
    assertThat(p.probability().log()).isCloseTo(truth.probability().log(), within(0.03));
    assertThat(p.mid().log()).isCloseTo(truth.mid().log(), within(0.03));
    assertThat(holds(sampled.greater().orElseThrow(), exact.greater().orElseThrow())).isTrue();
    assertThat(holds(sampled.less().orElseThrow(), exact.less().orElseThrow())).isTrue();
  }

  /** With the even cells empty, no move of plus and minus one in four cells keeps the margins. */
  @Test
  void reachesTablesThatSimpleMovesDoNot() {
    FactorialDesign half = Designs.of(0, 0, 3, 9, 6, 9, 0, 0, 4, 9, 0, 0, 0, 0, 7, 9);
    PValue sampled = Designs.test(half, Effect.of(0), Method.SAMPLING, 1).greater().orElseThrow();
    assertThat(new WholeNumberLaw(half, Effect.of(0)).greater(1))
        .isBetween(sampled.lower().value(), sampled.upper().value())
        .isLessThan(1);
  }

  @Test
  void effectBeyondTheBudgetIsSampledAlikeForOneSeed() {
    FactorialDesign design = Designs.random(new SplittableRandom(1), 5, 20, 30);
    Settings quick = Settings.defaults().withEffort(Effort.QUICK);
    EffectTest one = FactorialEffects.of(design).withSettings(quick).test(Effect.of(0, 1));
    assertThat(one.computation()).isEqualTo(Computation.MONTE_CARLO);
    assertThat(FactorialEffects.of(design).withSettings(quick).test(Effect.of(0, 1)))
        .isEqualTo(one);
    assertThat(FactorialEffects.of(design).withSettings(quick.withSeed(2)).test(Effect.of(0, 1)))
        .isNotEqualTo(one);
  }

  @Test
  void effectWithNoSoundSampleHasOnlyTheAsymptoticTest() {
    FactorialDesign design = Designs.random(new SplittableRandom(1), 6, 5, 7);
    EffectTest test =
        FactorialEffects.of(design)
            .withSettings(Settings.defaults().withEffort(Effort.QUICK))
            .test(Effect.of(0, 1, 2));
    assertThat(test.computation()).isEqualTo(Computation.ASYMPTOTIC);
    assertThat(test.twoSided()).isEmpty();
    assertThat(test.interval()).isEmpty();
    assertThat(test.asymptotic()).isPresent();
    assertThat(test.note()).contains("could not be sampled soundly");
  }

  /** Here the draws suffice for the two-sided test, but hardly for a one-sided one. */
  @Test
  void aBarelySoundSampleKeepsTheAsymptoticTest() {
    SplittableRandom random = new SplittableRandom(41);
    long[] trials = random.longs(64, 2, 6).toArray();
    long[] events = new long[64];
    for (int cell = 0; cell < events.length; cell++) {
      double risk = (cell & 3) == 3 ? 0.75 : 0.25;
      events[cell] = random.doubles(trials[cell]).filter(draw -> draw < risk).count();
    }
    EffectTest test =
        FactorialEffects.of(FactorialDesign.of(events, trials))
            .withSettings(Settings.defaults().withEffort(Effort.QUICK))
            .test(Effect.of(0, 1));
    assertThat(test.asymptotic()).isPresent();
  }

  private static boolean holds(PValue sampled, PValue exact) {
    double log = exact.probability().log();
    return sampled.lower().log() <= log + 1e-10 && log <= sampled.upper().log() + 1e-10;
  }

  @Test
  void aLargeDesignDrawsItsMainEffectsAndSaysWhatItLeavesAsymptotic() {
    long[] trials = new long[128];
    Arrays.fill(trials, 15);
    FactorialEffects effects =
        FactorialEffects.of(FactorialDesign.of(new Random(7).longs(128, 2, 8).toArray(), trials));

    EffectTest main = effects.test(Effect.of(0));
    EffectTest third = effects.test(Effect.of(0, 1, 2));

    // With 1,920 subjects, the normal tail lies between the tails with and without the data's
    // point.
    double greater = main.greater().orElseThrow().upper().value();
    double less = main.less().orElseThrow().upper().value();
    assertThat(main.computation()).isEqualTo(Computation.MONTE_CARLO);
    assertThat(main.asymptotic().orElseThrow().value() / 2)
        .isBetween(1 - Math.max(greater, less), Math.min(greater, less));
    assertThat(third.computation()).isEqualTo(Computation.ASYMPTOTIC);
    assertThat(third.asymptotic()).isPresent();
    assertThat(third.note()).contains("higher effort");
  }
}
