package org.exactstrata.engine.internal.regression.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.exactstrata.engine.Settings;
import org.exactstrata.engine.internal.work.WorkBudget;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever the plan, the recursion must count what a listing of all outcomes counts. */
class MergeRecursionTest {

  private static final int SUBJECTS = 16;
  private static final int COLUMNS = 4;

  /** The largest scale makes keys of two words. */
  @ParameterizedTest
  @CsvSource({"1, 1, 1", "1, 2, 1", "2, 1, 1", "4, 2, 1", "1, 1, 1000000000000"})
  void everyPlanCountsTheOutcomes(int strata, int tested, long scale) {
    Random random = new Random(10L * strata + tested);
    for (int i = 0; i < 8; i++) {
      List<PartModel.Subjects> rows = new ArrayList<>();
      for (int row = 0; row < SUBJECTS; row++) {
        long flag = random.nextInt(2);
        long nested = flag * random.nextInt(2);
        List<Long> values =
            List.of(scale * flag, -scale * nested, random.nextLong(4), random.nextLong(3));
        rows.add(
            new PartModel.Subjects(values, row / strata < 2 ? row / strata : random.nextInt(2), 1));
      }
      Map<List<Long>, Integer> truth = listed(rows, strata, tested);
      for (int run = scale == 1 ? 0 : 2; run < COLUMNS; run++) {
        Map<List<Long>, Double> found = counted(rows, strata, tested, run, random);
        assertThat(found.keySet()).isEqualTo(truth.keySet());
        double total = found.values().stream().mapToDouble(Double::doubleValue).sum();
        double ways = truth.values().stream().mapToInt(Integer::intValue).sum();
        truth.forEach(
            (point, count) ->
                assertThat(found.get(point))
                    .isCloseTo(total * count / ways, withinPercentage(1e-10)));
      }
    }
  }

  private static Map<List<Long>, Double> counted(
      List<PartModel.Subjects> rows, int strata, int tested, int run, Random random) {
    List<List<PartModel.Subjects>> divided =
        IntStream.range(0, strata)
            .mapToObj(
                s ->
                    IntStream.range(0, SUBJECTS)
                        .filter(r -> r % strata == s)
                        .mapToObj(rows::get)
                        .toList())
            .toList();
    return WorkBudget.run(
        Settings.defaults(),
        work -> {
          PartModel model = PartModel.of(divided, COLUMNS, tested, work);
          List<Integer> order = new ArrayList<>(IntStream.range(0, model.width()).boxed().toList());
          Collections.shuffle(order, random);
          ModelTilt tilt = ModelTilt.ofNull(model, work);
          MergePlan plan =
              new MergePlan(
                  tilt, order, model.width() - COLUMNS + run, Double.POSITIVE_INFINITY, true, work);
          Map<List<Long>, Double> weights = new HashMap<>();
          new MergeRecursion(
                  plan.model, plan.run, tilt.coefficients(), Double.POSITIVE_INFINITY, work)
              .whole(plan)
              .points(Integer.MAX_VALUE)
              .forEach(point -> weights.put(last(point.change(), tested), point.weight()));
          return weights;
        });
  }

  private static Map<List<Long>, Integer> listed(
      List<PartModel.Subjects> rows, int strata, int tested) {
    Map<List<Long>, Integer> counts = new HashMap<>();
    long[] change = new long[strata + COLUMNS];
    counts.put(last(change, tested), 1);
    // A Gray code: each step turns over one subject's outcome.
    for (int step = 1; step < 1 << SUBJECTS; step++) {
      int row = Integer.numberOfTrailingZeros(step);
      long sign = (((step ^ (step >> 1)) >> row) & 1) == rows.get(row).events() ? -1 : 1;
      change[row % strata] += sign;
      for (int column = 0; column < COLUMNS; column++) {
        change[strata + column] += sign * rows.get(row).values().get(column);
      }
      if (Arrays.stream(change, 0, change.length - tested).allMatch(value -> value == 0)) {
        counts.merge(last(change, tested), 1, Integer::sum);
      }
    }
    return counts;
  }

  private static List<Long> last(long[] change, int count) {
    return LongStream.of(change).skip(change.length - count).boxed().toList();
  }
}
