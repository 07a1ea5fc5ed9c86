package org.exactstrata.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.exactstrata.analysis.Tables.column;
import static org.exactstrata.analysis.Tables.finding;
import static org.exactstrata.analysis.Tables.run;

import java.util.List;
import java.util.stream.IntStream;
import org.exactstrata.engine.Settings;
import org.exactstrata.engine.homogeneity.HomogeneityStatistic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SubgroupAnalysisTest {
  private static final Layout2x2 TRIAL = Layout2x2.subjects("arm", "Drug", "response", "Y", null);
  private static final List<String> FACTORS = List.of("sex", "stage", "marker");

  private static TableRows trial() {
    return TableRows.example("trial_subgroups");
  }

  private static List<Object> interaction(Results results, String name) {
    return column(results.table("interaction"), name);
  }

  @Test
  void eachRowIsTheAnalysisOfItsSubjectsAlone() {
    Layout2x2 stratified = TRIAL.withStrata(List.of("site"));
    Results results = run(SubgroupAnalysis.of(stratified, List.of("marker", "site")), trial());
    assertThat(column(results, "level")).containsExactly(null, "low", "high", "A", "B", "C");
    for (int row = 0; row < 6; row++) {
      Request only =
          row == 0
              ? Request.defaults()
              : Request.defaults()
                  .withWhere(
                      (String) column(results, "factor").get(row),
                      (String) column(results, "level").get(row));
      Results alone = OddsRatioAnalysis.of(stratified).run(trial(), only, Settings.defaults());
      for (String name :
          List.of("exposed_events", "unexposed_subjects", "estimate", "ci_lower", "p_value")) {
        assertThat(Tables.number(results, row, name))
            .isCloseTo(Tables.number(alone, 0, name), withinPercentage(1e-7));
      }
    }
    assertThat(results.warnings())
        .anyMatch(warning -> warning.contains("\"marker\" is missing in 23 of 260"));
  }

  @Test
  void withoutStrataTheInteractionIsZelensTestAndIsAdjustedAcrossFactors() {
    Request request =
        Request.defaults()
            .withTables(List.of("interaction", "finding"))
            .withAdjustments(List.of(Adjustment.HOLM));
    Results results =
        SubgroupAnalysis.of(TRIAL, FACTORS).run(trial(), request, Settings.defaults());
    double zelen =
        Tables.number(
            run(
                HomogeneityAnalysis.of(TRIAL.withStrata(List.of("marker")))
                    .withStatistics(List.of(HomogeneityStatistic.ZELEN)),
                trial()),
            0,
            "p_exact");
    assertThat((double) interaction(results, "p_exact").get(2))
        .isCloseTo(zelen, withinPercentage(1e-8));
    assertThat((double) interaction(results, "p_holm").get(2))
        .isCloseTo(3 * zelen, withinPercentage(1e-8));
    assertThat(finding(results))
        .contains("allowing for 3 factors", "differs with marker (", "subgroup's own p-value");
    assertThat(finding(run(SubgroupAnalysis.of(TRIAL, List.of("sex", "stage")), trial())))
        .contains("not shown to differ", "is for stage");
  }

  @Test
  void dividesEveryLayout() {
    TableRows studies =
        TableRows.of(
            "dose,a,b,c,d", "30,5,5,1,9", "10,1,9,2,8", "20,3,7,2,8", "10,2,8,2,8", ",4,4,4,4");
    Results results =
        run(
            SubgroupAnalysis.of(Tallies.CELLS, List.of("dose"))
                .withMeasure(EffectMeasure.RATIO, null),
            studies,
            "interaction");
    assertThat(column(results, "exposed_events")).containsExactly(15L, 3L, 3L, 5L);
    assertThat(interaction(results, "statistic")).containsExactly("zelen", "trend", "cochran-q");
    assertThat(interaction(results, "value").get(1)).isEqualTo(10.0 * 3 + 20 * 3 + 30 * 5);
    assertThat(interaction(results, "computation")).containsExactly("exact", "exact", "asymptotic");

    TableRows pairs =
        TableRows.of("sex,after,before,n", "m,1,0,6", "m,0,1,2", "f,1,0,1", "f,0,1,5", "f,1,1,3");
    results =
        run(
            SubgroupAnalysis.of(
                Layout2x2.pairs("after", "before", LevelSplit.ASSUMED, "n"), List.of("sex")),
            pairs,
            "interaction");
    assertThat(column(results, "exposed_subjects")).containsExactly(17L, 8L, 9L);
    assertThat(column(results, "p_interaction"))
        .containsExactly(null, interaction(results, "p_exact").get(0), null);
    // Fisher's test of the discordant pairs, 6 to 2 against 1 to 5.
    assertThat((double) interaction(results, "p_exact").get(0))
        .isCloseTo((8 + 168 + 168 + 8) / 3432.0, within(1e-12));
  }

  @Test
  void aSubgroupWithOneArmHasItsCountsAndAReason() {
    TableRows rows = TableRows.of("sex,x,y", "f,1,1", "f,1,0", "f,0,0", "f,0,1", "m,1,1");
    Results results =
        run(SubgroupAnalysis.of(Tallies.SUBJECTS, List.of("sex")), rows, "interaction");
    assertThat(column(results, "exposed_subjects")).containsExactly(3L, 2L, 1L);
    assertThat(column(results, "estimate").get(2)).isNull();
    assertThat(column(results, "note").get(2)).isNotNull();
    assertThat(finding(results)).contains("No factor has two subgroups");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<65;65-74;>=75",
        "<65;≥65",
        "under 18;18-64;65+",
        "Site 2;Site 10",
        "mild;moderate;severe",
        "Asian;Black;White;Other",
        "-1;2;10;Unknown"
      })
  void levelsOfSubjectsComeInTheOrderThatAReaderExpects(String expected) {
    List<String> levels = List.of(expected.split(";", -1));
    String[] reversed =
        IntStream.range(0, levels.size())
            .mapToObj(index -> levels.get(levels.size() - 1 - index) + ",1,1")
            .toArray(String[]::new);
    Results results =
        run(SubgroupAnalysis.of(Tallies.SUBJECTS, List.of("f")), TableRows.of("f,x,y", reversed));
    assertThat(column(results, "level").subList(1, levels.size() + 1)).isEqualTo(levels);
  }

  @Test
  void warnsOfATableThatListsItsSubjectsOnceForEachFactor() {
    TableRows rows =
        TableRows.of(
            "sex,age,a,b,c,d", "f,,5,5,1,9", "m,,1,9,2,8", ",old,3,7,2,8", ",young,3,7,1,9");
    assertThat(
            run(SubgroupAnalysis.of(Tallies.CELLS, List.of("sex", "age")), rows)
                .warnings()
                .toString())
        .contains("counts them several times");
  }

  @Test
  void refusesAnotherMeasuresMethodAndAFactorWithAnotherRole() {
    assertThatThrownBy(
            () -> SubgroupAnalysis.of(TRIAL, FACTORS).withMeasure(EffectMeasure.RATIO, "mid-p"))
        .hasMessageContainingAll("risk ratio", "\"score\"");
    assertThatThrownBy(() -> run(SubgroupAnalysis.of(TRIAL, List.of("arm")), trial()))
        .hasMessageContaining("as the exposure and as a column of subgroups");
  }

  @Test
  void aFactorsTestIsShownBesideASubgroupThatHasNone() {
    TableRows counts = TableRows.of("race,a,b,c,d", "few,0,1,0,0", "x,2,7,7,1", "y,28,46,53,25");
    Results results =
        run(
            SubgroupAnalysis.of(Layout2x2.cells("a", "b", "c", "d"), List.of("race")),
            counts,
            "display");

    assertThat(Tables.number(results, 1, "p_interaction")).isCloseTo(0.2905, withinPercentage(0.1));
    assertThat(column(results.table("display"), "p_interaction").get(1)).isEqualTo("0.29");
    assertThat(column(results.table("display"), "p_value").get(1)).isNull();
  }
}
