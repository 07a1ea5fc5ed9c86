package org.exactstrata.bench.topic;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.exactstrata.bench.data.Workload;
import org.exactstrata.bench.report.Goal;

/**
 * A large trial's subgroup analysis: eight factors within centres, with exact tests of interaction.
 */
final class TrialSubgroups {
  private static final int SUBJECTS = 10_000;
  private static final int CENTRES = 50;
  private static final int FACTORS = 8;
  private static final String NAMES =
      IntStream.range(0, FACTORS).mapToObj(factor -> "f" + factor).collect(Collectors.joining(","));

  private TrialSubgroups() {}

  static void run(Bench bench) throws IOException {
    ProcessRow row =
        new ProcessRow(
            new Workload("trial_of_10000_in_50_centres", TrialSubgroups::lines),
            "8 factors",
            "subgroups",
            "--exposure arm --outcome event --strata centre --table interaction --factors "
                + NAMES);
    row.report(bench, Goal.exact(3));
  }

  /** The factors have two to four levels, and none changes the effect. */
  private static List<String> lines(int times) {
    Random random = new Random(SUBJECTS);
    List<String> lines = new ArrayList<>(List.of("centre,arm,event," + NAMES));
    for (int subject = 0; subject < SUBJECTS * times; subject++) {
      int arm = subject % 2;
      StringBuilder line =
          new StringBuilder(
              random.nextInt(CENTRES)
                  + ","
                  + arm
                  + ","
                  + (random.nextDouble() < 0.15 - 0.03 * arm ? 1 : 0));
      for (int factor = 0; factor < FACTORS; factor++) {
        line.append(",L").append(random.nextInt(2 + factor % 3));
      }
      lines.add(line.toString());
    }
    return lines;
  }
}
