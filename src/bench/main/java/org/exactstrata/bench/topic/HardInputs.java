package org.exactstrata.bench.topic;

import java.io.IOException;
import java.util.List;
import org.exactstrata.bench.data.Workload;
import org.exactstrata.bench.report.Goal;

/** Inputs of a size that users bring, on which the first release was slow, loose or silent. */
final class HardInputs {
  private record Case(ProcessRow row, Goal goal) {}

  private static final String CELLS = "--cells a,b,c,d";
  private static final String SQUARE = "--rows r --columns c --count n";
  private static final List<Case> CASES =
      List.of(
          zelen(
              Workload.trials("8_large_strata", 8, 10_000, 50_000, 0.35, 0.3),
              Goal.proved(0.01, 5)),
          zelen(Workload.trials("70_large_strata", 70, 40, 18_000, 0.2, 0.6), Goal.proved(0.01, 1)),
          zelen(
              Workload.trials("20_disagreeing_trials", 20, 1_000, 10_000, 0.3, 0.5),
              Goal.proved(0.01, 1)),
          new Case(
              new ProcessRow(
                  Workload.BCG,
                  "at 0.01%",
                  "homogeneity",
                  CELLS + " --statistic zelen --precision 0.0001"),
              Goal.proved(0.0001, 2)),
          coverage(Workload.NIELWEISE),
          coverage(Workload.trials("crying_babies", 18, 2, 6, 0.5, 0)),
          new Case(
              new ProcessRow(
                  Workload.factorial(5, 8),
                  "",
                  "factorial",
                  "--factors A,B,C,D,E --events e --trials n"),
              Goal.wide(0.01, 10)),
          new Case(
              new ProcessRow(
                  Workload.factorial(6, 2),
                  "at 5%",
                  "factorial",
                  "--factors A,B,C,D,E,F --events e --trials n --precision 0.05"),
              Goal.wide(0.05, 10)),
          new Case(
              new ProcessRow(
                  Workload.factorial(7, 15),
                  "",
                  "factorial",
                  "--factors A,B,C,D,E,F,G --events e --trials n"),
              Goal.usable(10)),
          new Case(
              new ProcessRow(
                  Workload.counts("mutual_20000", "A,B,C,n", 20_000, 0.2, 2, 2, 2),
                  "",
                  "mutual-independence",
                  "--factors A,B,C --count n"),
              Goal.proved(0.01, 3)),
          conditional(
              Workload.counts("table_4x4_of_60", "r,c,n", 60, 0.1, 4, 4), SQUARE, Goal.answered(2)),
          conditional(
              Workload.counts("table_4x4_of_200", "r,c,n", 200, 0.1, 4, 4),
              SQUARE,
              Goal.answered(2)),
          conditional(
              Workload.counts(
                  "job_satisfaction", "income,satisfaction,gender,count", 104, 0.1, 4, 4, 2),
              "--rows income --columns satisfaction --strata gender --count count",
              Goal.answered(2)),
          conditional(
              Workload.counts("hair_eye", "Hair,Eye,Sex,Freq", 592, 0.28, 4, 4, 2),
              "--rows Hair --columns Eye --strata Sex --count Freq --statistic general",
              Goal.within(0.1, 3)));

  private HardInputs() {}

  private static Case zelen(Workload data, Goal goal) {
    return new Case(new ProcessRow(data, "", "homogeneity", CELLS + " --statistic zelen"), goal);
  }

  private static Case coverage(Workload data) {
    return new Case(new ProcessRow(data, "", "coverage", CELLS), Goal.answered(5));
  }

  private static Case conditional(Workload data, String options, Goal goal) {
    return new Case(new ProcessRow(data, "", "conditional-independence", options), goal);
  }

  static void run(Bench bench) throws IOException {
    for (Case each : CASES) {
      each.row().reportBesideRelease(bench, each.goal());
    }
  }
}
