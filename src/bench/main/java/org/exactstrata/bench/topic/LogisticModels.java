package org.exactstrata.bench.topic;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.exactstrata.bench.data.Csv;
import org.exactstrata.bench.data.DataSets.Named;
import org.exactstrata.bench.data.MadeCohorts;
import org.exactstrata.bench.data.Workload;
import org.exactstrata.bench.measure.Command.Run;
import org.exactstrata.bench.measure.Rscript;
import org.exactstrata.bench.report.Agreement;
import org.exactstrata.bench.report.Figures;
import org.exactstrata.bench.report.Goal;
import org.exactstrata.bench.report.Line;
import org.exactstrata.bench.report.Outcome;

/** Exact logistic regression beside elrm's Markov chain, and Firth's fit beside brglm2. */
final class LogisticModels {
  /** Data whose columns are an outcome, its trials n, and terms that take so many values each. */
  private record Model(Workload data, String outcome, String terms) {
    static Model of(String name, String outcome, String terms, int subjects, int... values) {
      return new Model(Workload.cohort(name, outcome, terms, subjects, values), outcome, terms);
    }

    ProcessRow row(String remark, String options) {
      return new ProcessRow(data, remark, "logistic", "--terms " + terms + " " + options);
    }

    String grouped() {
      return "--events " + outcome + " --trials n";
    }

    String rightSide() {
      return " ~ " + terms.replace(",", " + ");
    }
  }

  private static final Model DRUG = Model.of("drug", "recovered", "sex,treatment", 99, 2, 2);
  private static final Model CONTRACEPTIVES =
      Model.of("contraceptives", "case", "age,oc,vic,vicl,vis,dia", 239, 2, 2, 2, 2, 2, 2);
  private static final Model URINARY =
      Model.of(
          "urinary_infection",
          "uti",
          "age,current,dia,oc,pastyr,vi,vic,vicl,vis",
          437,
          2,
          2,
          2,
          2,
          2,
          2,
          2,
          2,
          2);
  private static final Model DIABETES =
      Model.of("diabetes", "IA2A", "gender,age,nDQ2,nDQ8,nDQ6.2", 669, 2, 35, 3, 3, 3);
  private static final Model LARGE =
      Model.of(
          "100000_rows",
          "y",
          "a,b,c,d,e,f,g,h,i,j",
          100_000,
          2,
          2,
          2,
          2,
          3,
          5,
          80,
          100,
          1000,
          1000);
  private static final Workload INFERTILITY =
      new Workload("infertility", times -> MadeCohorts.matchedSets(83 * times));

  private static final Model BIRTH_WEIGHT =
      Model.of("birth_weight", "low", "age,lwt,race,smoke,ptl,ht,ui", 189, 30, 150, 3, 2, 3, 2, 2);
  private static final Model COHORT =
      Model.of("cohort", "ill", "treated,male,age,bmi,smoker", 200, 2, 2, 60, 220, 2);
  private static final Workload THREE_ARMS =
      new Workload("three_arm_trial", times -> MadeCohorts.sites(11, 246 * times));

  private static final double TARGET = 100;

  /**
   * The product's default precision: a 99% interval that is 1% wide has this relative standard
   * error.
   */
  private static final double WANTED_ERROR = 0.005 / 2.576;

  /** brglm2 stops at steps of 1e-6. */
  private static final double FIRTH_TOLERANCE = 1e-5;

  /** The comparison needs brglm2's answer, so it gets longer than other peers. */
  private static final int FIRTH_CAPS = 3;

  private LogisticModels() {}

  static void run(Bench bench) throws IOException {
    DRUG.row("", DRUG.grouped()).report(bench, Goal.exact(1));
    new ProcessRow(
            INFERTILITY,
            "",
            "logistic",
            "--terms spontaneous,induced --outcome case --strata stratum")
        .report(bench, Goal.exact(1));
    CONTRACEPTIVES.row("6 terms", "--outcome case").report(bench, Goal.within(0.01, 5));
    URINARY.row("9 terms", URINARY.grouped()).reportBesideRelease(bench, Goal.within(0.01, 15));
    DIABETES.row("5 terms", DIABETES.grouped()).reportBesideRelease(bench, Goal.within(0.01, 15));
    BIRTH_WEIGHT
        .row("8 coefficients", "--categorical race --outcome low")
        .reportBesideRelease(bench, Goal.answered(10));
    COHORT.row("5 terms", "--outcome ill").reportBesideRelease(bench, Goal.answered(5));
    new ProcessRow(
            THREE_ARMS,
            "11 sites",
            "logistic",
            "--terms arm,age,sex --outcome completed --event Y --strata site")
        .reportBesideRelease(bench, Goal.answered(5));
    besideElrm(bench, DRUG, "treatment", 50_000);
    besideElrm(bench, URINARY, "oc", 5_000);
    firth(bench);
    WideFirth.run(bench);
  }

  /**
   * A short chain's time is scaled to the product's precision, as error falls with the root of the
   * steps.
   */
  private static void besideElrm(Bench bench, Model model, String term, int steps)
      throws IOException {
    ProcessRow row =
        model.row(
            "p of " + term + ", beside elrm",
            model.grouped() + " --test " + term + " --table tests");
    Optional<Rscript> r =
        bench.wants(row.key()) ? bench.r(model.data().name(), "elrm") : Optional.empty();
    if (r.isEmpty()) {
      return;
    }
    Named found = bench.data().find(model.data());
    Run run = row.command(bench.current(), found.file()).repeated();
    List<NamedCsvRecord> test =
        run.rows().stream()
            .filter(each -> each.getField("statistic").equals("probability"))
            .toList();
    Line line =
        new Line(
            row.name(found),
            Figures.time(run.seconds()) + ", " + Outcome.ofPValues(test).describe());
    Optional<Run> chain =
        r.get()
            .elrm(found.file(), model.outcome() + "/n" + model.rightSide(), term, steps)
            .within(bench.cap());
    if (chain.isEmpty()) {
      line.beside("elrm " + Figures.over(bench.cap()) + " for " + steps + " steps");
    } else if (chain.get().rows().get(0).getField("error").matches("NA|NaN|0")) {
      line.beside("elrm gives no error after " + steps + " steps");
    } else {
      NamedCsvRecord peer = chain.get().rows().get(0);
      double p = Csv.number(test.get(0), "p_exact");
      double seconds =
          Csv.number(peer, "seconds") * Math.pow(Csv.number(peer, "error") / (WANTED_ERROR * p), 2);
      boolean precise = Outcome.ofPValues(test).width() <= 0.01;
      line.beside("elrm " + Figures.time(seconds) + ", scaled", seconds / run.seconds())
          .target("100×", precise && seconds >= TARGET * run.seconds());
      bench
          .report()
          .remark(
              String.format(
                  Locale.ROOT,
                  "On %s, p is %.4g. In %d steps and %s, elrm gives %.4g with a standard error of %.2g.",
                  found.name(),
                  p,
                  steps,
                  Figures.time(Csv.number(peer, "seconds")),
                  Csv.number(peer, "p"),
                  Csv.number(peer, "error")));
    }
    bench.report().add(line);
  }

  private static void firth(Bench bench) throws IOException {
    ProcessRow row = LARGE.row("10 terms, Firth with limits", "--outcome y --method firth");
    if (!bench.wants(row.key())) {
      return;
    }
    Named found = bench.data().find(LARGE.data());
    Run run = row.command(bench.current(), found.file()).repeated();
    Line line = row.withTenfold(bench, new Line(row.name(found), Figures.time(run.seconds())));
    Optional<Rscript> r = bench.r("Firth's fit", "brglm2");
    if (r.isPresent()) {
      int cap = FIRTH_CAPS * bench.cap();
      Optional<Run> peer =
          r.get().firth(found.file(), LARGE.outcome() + LARGE.rightSide()).within(cap);
      if (peer.isEmpty()) {
        line.besideStopped("brglm2", cap, run.seconds()).target("1×", run.seconds() < cap);
      } else {
        double seconds = Csv.number(peer.get().rows().get(0), "seconds");
        line.beside("brglm2's fit " + Figures.time(seconds), seconds / run.seconds())
            .target("1×", run.seconds() < seconds);
        bench
            .report()
            .check(
                "Firth's coefficients are brglm2's.",
                Agreement.within(FIRTH_TOLERANCE, coefficients(run), coefficients(peer.get())));
      }
    }
    bench.report().add(line);
  }

  private static List<Double> coefficients(Run run) throws IOException {
    return run.rows().stream().map(row -> Csv.number(row, "coefficient")).toList();
  }
}
