package org.exactstrata.bench.topic;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.exactstrata.bench.data.Csv;
import org.exactstrata.bench.data.Workload;
import org.exactstrata.bench.measure.Command.Run;
import org.exactstrata.bench.measure.Rscript;
import org.exactstrata.bench.measure.Timing;
import org.exactstrata.bench.measure.WarmCalls;
import org.exactstrata.bench.report.Figures;
import org.exactstrata.bench.report.Goal;
import org.exactstrata.bench.report.Line;
import org.exactstrata.engine.EffectInference;
import org.exactstrata.engine.Interval;
import org.exactstrata.engine.Strata;
import org.exactstrata.engine.Table2x2;
import org.exactstrata.engine.risk.RiskComparison;
import org.exactstrata.engine.risk.RiskMeasure;
import org.exactstrata.engine.risk.RiskMethod;

/** Exact unconditional limits, beside R's exact2x2, and the limits of single proportions. */
final class Risks {
  private static final String ARMS = "--arms e1,n1,e0,n0";
  private static final String EXACT = ARMS + " --method exact-unconditional";
  private static final double TARGET = 100;

  /** R searches grids of 100 risks and 500 null values, which can miss a peak. */
  private static final double TOLERANCE = 0.05;

  private Risks() {}

  static void run(Bench bench) throws IOException {
    String both = "both measures";
    new ProcessRow(table("200_an_arm", 90, 200, 70, 200, true), both, "risk", EXACT)
        .report(bench, Goal.exact(2));
    new ProcessRow(table("rare_harm", 1, 5300, 11, 5400, false), both, "risk", EXACT)
        .reportBesideRelease(bench, Goal.exact(2));
    new ProcessRow(new Workload("300_terms", Risks::terms), both, "risk", EXACT + " --by term")
        .reportBesideRelease(bench, Goal.exactWhereDefined(4));
    new ProcessRow(
            new Workload(
                "1000_pairs",
                times ->
                    List.of(
                        "x,y,n",
                        "1,1," + 250 * times,
                        "1,0," + 65 * times,
                        "0,1," + 50 * times,
                        "0,0," + 635 * times)),
            "",
            "risk",
            "--pairs x,y --count n --measure difference --method exact-unconditional")
        .report(bench, Goal.exact(2));
    new ProcessRow(
            new Workload("100000_proportions", Risks::proportions),
            "with a test",
            "proportion",
            "--events r --trials n --by group --null 0.3")
        .report(bench, Goal.exact(5));
    if (bench.wants("risk call")) {
      call(bench);
    }
  }

  /** A multiple has more subjects, and more events only if they are common. */
  private static Workload table(String name, int e1, int n1, int e0, int n0, boolean common) {
    return new Workload(
        name,
        times -> {
          int more = common ? times : 1;
          return List.of(
              "e1,n1,e0,n0", e1 * more + "," + n1 * times + "," + e0 * more + "," + n0 * times);
        });
  }

  /** Adverse events in arms of 300 and 298, most of them rare. A multiple has more terms. */
  private static List<String> terms(int times) {
    SplittableRandom random = new SplittableRandom(300);
    List<String> lines = new ArrayList<>(List.of("term,e1,n1,e0,n0"));
    for (int term = 0; term < 300 * times; term++) {
      double risk = -0.025 * StrictMath.log(1 - random.nextDouble());
      long exposed = random.doubles(300).filter(draw -> draw < risk).count();
      long unexposed = random.doubles(298).filter(draw -> draw < risk).count();
      lines.add("term " + term + "," + Math.max(1, exposed) + ",300," + unexposed + ",298");
    }
    return lines;
  }

  private static List<String> proportions(int times) {
    SplittableRandom random = new SplittableRandom(23);
    List<String> lines = new ArrayList<>(List.of("group,r,n"));
    for (int group = 0; group < 100_000 * times; group++) {
      int subjects = random.nextInt(10, 200);
      lines.add(group + "," + random.nextInt(subjects / 2) + "," + subjects);
    }
    return lines;
  }

  private static Supplier<EffectInference> difference(int times) {
    RiskComparison data =
        RiskComparison.of(
            Strata.of(new Table2x2(7L * times, 293L * times, 2L * times, 296L * times)));
    return () -> data.infer(RiskMeasure.DIFFERENCE, RiskMethod.EXACT_UNCONDITIONAL);
  }

  private static double seconds(Supplier<EffectInference> call) {
    return Timing.median(WarmCalls.inTurns(List.of(call), 1).get(0));
  }

  private static void call(Bench bench) throws IOException {
    String name = "risk, the difference of 7/300 and 2/298, call";
    double seconds = seconds(difference(1));
    Line line = new Line(name, Figures.time(seconds) + ", exact");
    Optional<Rscript> r = bench.r(name, "exact2x2");
    if (r.isPresent()) {
      Optional<Run> run = r.get().unconditional("difference", 7, 300, 2, 298).within(bench.cap());
      double inR = bench.cap();
      if (run.isPresent()) {
        NamedCsvRecord peer = run.get().rows().get(0);
        inR = Csv.number(peer, "seconds");
        Interval limits = difference(1).get().interval().orElseThrow();
        double slack = TOLERANCE * (limits.upper() - limits.lower());
        line.beside("exact2x2 " + Figures.time(inR), inR / seconds);
        bench
            .report()
            .check(
                "exact2x2's limits are the same, to its grids.",
                Math.abs(Csv.number(peer, "ci_lower") - limits.lower()) < slack
                    && Math.abs(Csv.number(peer, "ci_upper") - limits.upper()) < slack);
      } else {
        line.besideStopped("exact2x2", bench.cap(), seconds);
      }
      line.target("100×", inR >= TARGET * seconds);
    }
    bench
        .report()
        .add(bench.tenfold() ? line.tenfold(Figures.time(seconds(difference(10)))) : line);
  }
}
