package org.exactstrata.engine.internal.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.exactstrata.engine.Monitor;
import org.exactstrata.engine.Settings;
import org.junit.jupiter.api.Test;

class ResultProgressTest {
  private static final long STEP = 1L << 28;
  private static final int STEPS = 40;

  private final List<Double> reports = new ArrayList<>();
  private final Settings settings =
      Settings.defaults()
          .withThreads(1)
          .withMonitor(
              new Monitor() {
                @Override
                public void progress(double fraction) {
                  reports.add(fraction);
                }
              });

  private static long spendAll(WorkBudget work) {
    for (int step = 0; step < STEPS; step++) {
      work.spend(STEP);
    }
    return work.remaining();
  }

  private void assertEvenPace() {
    assertThat(reports).hasSize(STEPS).isSorted();
    for (int step = 0; step < STEPS; step++) {
      assertThat(reports.get(step)).isCloseTo((step + 1.0) / STEPS, within(0.07));
    }
  }

  @Test
  void foretoldWorkMovesEvenly() {
    WorkBudget.run(
        settings,
        work -> {
          work.expect(STEP * STEPS);
          return spendAll(work);
        });

    assertEvenPace();
  }

  @Test
  void aRouteThatKnowsItsShareSetsThePace() {
    WorkBudget.run(
        settings,
        work -> {
          WorkBudget route = work.part(0.5);
          for (int step = 1; step <= STEPS; step++) {
            route.spend(STEP);
            route.progress((double) step / STEPS);
          }
          return route.remaining();
        });

    assertThat(reports.get(STEPS / 2)).isCloseTo(0.5, within(0.1));
    assertThat(reports.get(reports.size() - 1)).isGreaterThan(0.9);
  }

  @Test
  void unforetoldWorkIsExpectedToLastAboutAsLongAgain() {
    WorkBudget.run(settings, ResultProgressTest::spendAll);

    double last = reports.get(STEPS - 1);
    assertThat((1 - last) / (last - reports.get(STEPS - 2))).isBetween(1.0 * STEPS, 1.5 * STEPS);
  }

  @Test
  void resultsThatRunAtOnceAddUp() {
    List<Settings> begun = new ArrayList<>();
    ResultLoop.forEach(
        settings,
        2,
        (own, index) -> {
          begun.add(own);
          own.monitor().progress(0.5);
          begun.get(0).monitor().progress(0.25);
        });

    assertThat(reports).isSorted().contains(0.25, 0.5, 0.75).endsWith(1.0);
  }
}
