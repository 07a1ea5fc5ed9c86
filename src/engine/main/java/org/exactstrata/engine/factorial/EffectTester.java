package org.exactstrata.engine.factorial;

import java.util.Optional;
import java.util.OptionalDouble;
import org.exactstrata.engine.Computation;
import org.exactstrata.engine.Interval;
import org.exactstrata.engine.PValue;
import org.exactstrata.engine.internal.inference.ExponentialFamily;
import org.exactstrata.engine.internal.numeric.LargeSample;
import org.exactstrata.engine.internal.regression.PointLaw;

/** Reads an effect's tests, estimate and limits from its conditional law. */
final class EffectTester {

  private static final String DEGENERATE =
      "The other statistics fix this effect's, so the data say nothing about it.";
  private static final String DISAGREEMENT =
      "The two-sided p-value and the limits disagree at this level: the limits invert the one-sided tests.";
  private static final String UNANSWERED =
      "The conditional distribution was beyond the budget and could not be sampled soundly;"
          + " a higher effort may reach it.";

  private static final String SAMPLED = "The estimate and limits are sampled too.";
  private static final String NO_SCORE =
      " There is no asymptotic p-value: the score has no variance.";

  private EffectTester() {}

  /**
   * The test.
   *
   * @param law empty if no route reached it
   * @param score Rao's, in standard deviations
   * @param tail the probability beyond each confidence limit
   */
  static EffectTest test(Effect effect, Optional<PointLaw> law, OptionalDouble score, double tail) {
    Optional<ExponentialFamily> family = law.map(PointLaw::family);
    boolean degenerate = family.filter(ExponentialFamily::isDegenerate).isPresent();
    Optional<PValue> twoSided = law.map(PointLaw::twoSided);
    Computation computation = twoSided.map(PValue::computation).orElse(Computation.ASYMPTOTIC);
    Optional<Interval> interval =
        family.map(
            known ->
                new Interval(
                    StrictMath.exp(known.lowerLimit(tail, 1)),
                    StrictMath.exp(known.upperLimit(tail, 1)),
                    computation,
                    ""));
    twoSided = twoSided.map(p -> computation == Computation.MONTE_CARLO ? p.withNote(SAMPLED) : p);
    twoSided =
        twoSided.map(p -> agree(p, interval.orElseThrow(), tail) ? p : p.withNote(DISAGREEMENT));
    String note =
        twoSided.map(PValue::note).orElse(UNANSWERED) + (score.isPresent() ? "" : NO_SCORE);
    return new EffectTest(
        effect,
        family.stream()
            .filter(known -> !degenerate)
            .mapToDouble(known -> StrictMath.exp(known.estimate()))
            .findFirst(),
        interval,
        twoSided,
        law.map(known -> known.oneSided(1)),
        law.map(known -> known.oneSided(-1)),
        score.stream().mapToObj(z -> LargeSample.chiSquare(z * z, 1)).findFirst(),
        degenerate ? DEGENERATE : note.strip());
  }

  private static boolean agree(PValue p, Interval limits, double tail) {
    double slack = 1 + EffectTest.ROUNDING;
    return (p.value() <= 2 * tail * slack)
        == (limits.lower() * slack >= 1 || limits.upper() <= slack);
  }
}
