package org.exactstrata.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProportionCommandTest {
  private static final String ARMS =
      "arm,r,n\nnone,0,27\nsome,1,15\nall,12,12\nsome,2,25\nempty,0,0\n";
  private static final String COUNTS = "--events r --trials n --by arm ";
  private static final String REGIONS = "region,cases,years\nnorth,0,310.5\nsouth,5,1234.5\n";
  private static final String RATES = "--events cases --time years --by region ";

  private static Cli run(String rows, String options) {
    return Cli.onText("proportion", rows, "--format csv " + options.strip());
  }

  private static void assertCell(Cli run, String column, int row, double expected) {
    assertThat(Double.parseDouble(run.column(column).get(row)))
        .isCloseTo(expected, withinPercentage(1e-7));
  }

  @Test
  void eachGroupsRowsAreAddedUpAndGetExactLimits() {
    Cli run = run(ARMS, COUNTS);
    assertThat(run.column("events")).containsExactly("0", "3", "12", "0");
    assertThat(run.column("subjects")).containsExactly("27", "40", "12", "0");
    assertCell(run, "ci_upper", 0, 1 - Math.pow(0.025, 1.0 / 27));
    assertCell(run, "ci_lower", 2, Math.pow(0.025, 1.0 / 12));
    assertThat(run.column("p_value")).containsOnly("");
    assertThat(run.column("note").get(3)).contains("no subjects");
    assertThat(run(ARMS, COUNTS + "--table finding").column("finding").get(1))
        .contains("Of 40 subjects, 3 had", "adding up 2 rows");
  }

  @Test
  void subjectsGiveWhatTheirCountsDoEvenIfNobodyHadTheEvent() {
    String subjects = "y,z,n\nCR,no,1\nPD,no,30\nPR,no,2\nSD,no,7\n";
    Cli run =
        run(
            subjects,
            "--outcome y --event CR --event PR --non-event PD --non-event SD --count n --null 0.3");
    assertThat(run.column("ci_upper").get(0))
        .isEqualTo(run(ARMS, COUNTS).column("ci_upper").get(1));
    assertCell(run(subjects, "--outcome z --count n --null 0.3"), "p_less", 0, Math.pow(0.7, 40));
  }

  @Test
  void aRateIsScaledAndItsTestIsNot() {
    Cli run = run(REGIONS, RATES + "--per 1000 --null 0.002");
    assertCell(run, "ci_upper", 0, -1000 * Math.log(0.025) / 310.5);
    assertCell(run, "estimate", 1, 5000 / 1234.5);
    assertCell(run, "p_less", 0, Math.exp(-0.002 * 310.5));
    assertThat(run.column("time")).containsExactly("310.5", "1234.5");
    assertThat(run.err()).isEmpty();
    assertThat(run(REGIONS, RATES + "--per 1000 --null 2").err()).contains("divide it by 1,000");
    Cli followed = run("died,years\nyes,2\nno,3.5\nyes,4.5\n", "--outcome died --time years");
    assertCell(followed, "estimate", 0, 0.2);
  }

  @Test
  void theFigureIsAForestOfTheGroupsWithOrWithoutATest(@TempDir Path folder) throws IOException {
    for (String test : List.of("", " --null 0.3")) {
      Path report = folder.resolve(test.length() + ".html");
      assertThat(run(ARMS, COUNTS + "--report " + report + test).status()).isZero();
      String page = Files.readString(report);
      assertThat(page)
          .contains("The groups side by side", "Events/total", "Clopper CJ")
          .doesNotContain("no effect", "NaN");
      assertThat(page.contains("the value tested, 30")).isEqualTo(!test.isEmpty());
    }
  }

  @Test
  void wrongOptionsAndCountsSayWhatWouldBeRight() {
    run(ARMS, COUNTS + "--null 30").assertRefused("30% as 0.3");
    run(ARMS, COUNTS + "--per 100").assertRefused("--per", "--time");
    run(ARMS, COUNTS + "--time n").assertRefused("mix layouts");
    run(ARMS, COUNTS + "--adjust holm").assertRefused("no p-values");
    run(ARMS, "--events r").assertRefused("--trials");
    run("r,n\n5,4\n", "--events r --trials n").assertRefused("\"r\"", "5");
  }

  @Test
  void theFindingOfAFewArmsGivesEach() {
    Cli run = Cli.onText("proportion", "arm,r,n\nA,1,4\nB,3,4\n", "--events r --trials n --by arm");

    assertThat(run.out().replace('\n', ' '))
        .contains("arm = A: Of 4 subjects, 1 had", "arm = B: Of 4 subjects, 3 had");
  }
}
