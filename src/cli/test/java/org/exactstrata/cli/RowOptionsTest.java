package org.exactstrata.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RowOptionsTest {
  private static final String FILE =
      "age>=65,set,a,b,c,d\nno,x=1,1,2,3,4\nyes,x=1,5,6,7,9\nno,x=2,9,8,7,6\n";

  private static Cli run(String options) {
    return Cli.onText("odds-ratio", FILE, "--cells a,b,c,d --format csv " + options);
  }

  @Test
  void aColumnAndALevelMayBothHoldAnEqualsSign() {
    assertThat(
            run("--table strata --where age>=65=no --where-not set=x=2").column("exposed_events"))
        .containsExactly("1");
    run("--where set").assertRefused("--where", "COL=LEVEL");
    run("--where sex=f").assertRefused("no column \"sex\"");
  }

  @Test
  void aGroupColumnChosenByPositionKeepsItsName() {
    assertThat(run("--by #2 --method exact --adjust holm").column("set"))
        .containsExactly("x=1", "x=2");
  }

  @ParameterizedTest
  @CsvSource({"90,0.9", "99.9,0.999", "97.5%,0.975"})
  void aLevelMayBeInPerCent(String perCent, String share) {
    assertThat(run("--level " + perCent).column("ci_lower"))
        .isEqualTo(run("--level " + share).column("ci_lower"))
        .isNotEqualTo(run("--level 0.5").column("ci_lower"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"--pairs a,b", "--events a", "--unexposed no", "--non-event no"})
  void refusesOptionsOfAnotherLayout(String option) {
    run(option).assertRefused("mix layouts");
  }

  @Test
  void aColumnGoesByItsNewName() {
    String rows = "G,r,n\nx,1,4\ny,3,4\n";
    String options = "--events r --trials n --method exact --format csv --rename ";

    assertThat(Cli.onText("proportion", rows, options + "G=Group --by Group").column("Group"))
        .containsExactly("x", "y");
    Cli.onText("proportion", rows, options + "H=Group").assertRefused("--rename", "\"H\"");
    Cli.onText("proportion", rows, options + "G").assertRefused("OLD=NEW", "\"G\"");
    Cli.onText("proportion", rows, options + "G=Group --by G").assertRefused("\"Group\"");
  }
}
