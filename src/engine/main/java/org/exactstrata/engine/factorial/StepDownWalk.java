package org.exactstrata.engine.factorial;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exactstrata.engine.factorial.Step.Level;

/** Walks down the orders, splitting the design wherever an interaction is real. */
record StepDownWalk(int maxOrder, List<Step> steps) {

  static List<Step> of(FactorialEffects whole, int maxOrder) {
    StepDownWalk walk = new StepDownWalk(maxOrder, new ArrayList<>());
    walk.analyse(whole, IntStream.range(0, whole.design().factors()).boxed().toList(), List.of());
    return List.copyOf(walk.steps);
  }

  /** Analyses a part, whose factors have these numbers in the whole design. */
  private void analyse(FactorialEffects part, List<Integer> factors, List<Level> within) {
    for (int order = Math.min(maxOrder, factors.size()); order >= 1; order--) {
      List<EffectTest> tests =
          part.tests(order, order).stream().map(test -> renumbered(test, factors)).toList();
      List<EffectTest> real =
          tests.stream()
              .filter(test -> test.isSignificant(part.level()))
              .sorted(EffectTest.strongestFirst())
              .toList();
      if (order > 1 && !real.isEmpty()) {
        int factor = real.get(0).effect().factors().get(order - 1);
        steps.add(new Step(within, tests, real, OptionalInt.of(factor)));
        split(part, factors, within, factor);
        return;
      }
      steps.add(new Step(within, tests, real, OptionalInt.empty()));
    }
  }

  private void split(FactorialEffects part, List<Integer> factors, List<Level> within, int factor) {
    List<Integer> others = factors.stream().filter(other -> other != factor).toList();
    for (boolean high : new boolean[] {false, true}) {
      List<Level> half =
          Stream.concat(within.stream(), Stream.of(new Level(factor, high))).toList();
      analyse(part.at(factors.indexOf(factor), high), others, half);
    }
  }

  private static EffectTest renumbered(EffectTest test, List<Integer> factors) {
    return new EffectTest(
        new Effect(test.effect().factors().stream().map(factors::get).toList()),
        test.estimate(),
        test.interval(),
        test.twoSided(),
        test.greater(),
        test.less(),
        test.asymptotic(),
        test.note());
  }
}
