package org.exactstrata.bench.topic;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import org.exactstrata.bench.data.Csv;
import org.exactstrata.bench.data.DataSets.Named;
import org.exactstrata.bench.data.MadeTables;
import org.exactstrata.bench.data.Workload;
import org.exactstrata.bench.measure.Command.Run;
import org.exactstrata.bench.measure.Jmh;
import org.exactstrata.bench.measure.Rscript;
import org.exactstrata.bench.measure.Timing;
import org.exactstrata.bench.measure.WarmCalls;
import org.exactstrata.bench.report.Figures;
import org.exactstrata.bench.report.Goal;
import org.exactstrata.bench.report.Line;
import org.exactstrata.bench.report.ResultComparison;
import org.exactstrata.engine.Computation;
import org.exactstrata.engine.PValue;
import org.exactstrata.engine.Settings;
import org.exactstrata.engine.independence.TwoWayIndependence;
import org.exactstrata.engine.independence.TwoWayStatistic;

/** Fisher's test of r×c tables beside R's {@code fisher.test}. */
final class TwoWayTables {
  private record Shape(int rows, int columns, int subjects) {
    Workload data(double association) {
      return Workload.crosstab(
          "table_" + rows + "x" + columns + "_of_" + subjects + "_subjects",
          rows,
          columns,
          subjects,
          association);
    }

    ProcessRow row() {
      return new ProcessRow(
          data(ASSOCIATION),
          "call",
          "independence",
          "--crosstab " + MadeTables.columnNames(columns) + " --statistic fisher");
    }
  }

  private static final double ASSOCIATION = 0.08;
  private static final List<Shape> CALLS =
      List.of(
          new Shape(8, 2, 300),
          new Shape(3, 3, 1000),
          new Shape(3, 5, 200),
          new Shape(4, 4, 120),
          new Shape(5, 5, 60));
  private static final double TARGET = 10;

  /** The target is for tables on which R takes this many seconds or more. */
  private static final double SLOW_IN_R = 0.1;

  private static final double WARM_UP = 1;
  private static final int SMALL_TABLES = 120;

  /** R counts tables whose probabilities are within about 1e-7 of the observed one as ties. */
  private static final double TOLERANCE = 1e-6;

  private TwoWayTables() {}

  static void run(Bench bench) throws IOException {
    Optional<Rscript> r = bench.r("two-way tables");
    for (Shape shape : CALLS) {
      if (bench.wants(shape.row().key())) {
        call(bench, shape.row(), r);
      }
    }
    String groups = "--rows group --columns outcome --count count";
    process(
        bench,
        r,
        new Workload("table_15x2", times -> MadeTables.groups(15, 3 * times, 1500 * times, 0.014)),
        groups,
        Goal.proved(0.01, 1));
    process(
        bench,
        r,
        new Workload("table_110x2", times -> MadeTables.groups(110, 3 * times, 40 * times, 0.11)),
        groups,
        Goal.proved(0.01, 1));
    process(
        bench,
        r,
        Workload.crosstab("table_far_tail", 4, 4, 592, 0.28),
        "--crosstab c1,c2,c3,c4",
        Goal.within(0.05, 3));
    TrialSubgroups.run(bench);
    AdverseEvents.run(bench);
    Workload measured = new Workload("wilcoxon_250", times -> measuredValues(250 * times));
    ProcessRow wilcoxon =
        new ProcessRow(measured, "", "independence", "--rows arm --columns value --ranks overall");
    wilcoxon.report(bench, Goal.exact(2));
    if (r.isPresent() && bench.wants("small tables")) {
      checkSmallTables(bench, r.get());
    }
  }

  /**
   * Two arms of normal values, a third of a standard deviation apart. A column takes at most 1,000
   * values, so more subjects get two decimals.
   */
  private static List<String> measuredValues(int subjects) {
    Random random = new Random(subjects);
    List<String> lines = new ArrayList<>(List.of("arm,value"));
    for (int subject = 0; subject < subjects; subject++) {
      double value = random.nextGaussian() + subject % 2 / 3.0;
      lines.add(subject % 2 + "," + (subjects > 1000 ? Math.rint(100 * value) / 100 : value));
    }
    return lines;
  }

  private static void call(Bench bench, ProcessRow row, Optional<Rscript> r) throws IOException {
    Named found = bench.data().find(row.data());
    long[][] table = Csv.crosstab(found.file());
    Supplier<PValue> call = () -> fisher(table);
    PValue p = call.get();
    double seconds = Timing.median(WarmCalls.inTurns(List.of(call), WARM_UP).get(0));
    boolean exact = p.computation() == Computation.EXACT;
    Line line = new Line(row.name(found), Figures.time(seconds) + ", " + p.computation().label());
    if (r.isPresent()) {
      Optional<Run> run = finished(bench, r.get(), found.file(), line);
      if (run.isPresent()) {
        NamedCsvRecord peer = run.get().rows().get(0);
        double inR = Csv.number(peer, "seconds");
        line.beside("R " + Figures.time(inR), inR / seconds);
        if (inR >= SLOW_IN_R) {
          line.target("exact, 10×", exact && inR >= TARGET * seconds);
        }
        bench.report().check(agrees(found.name(), peer), holds(p, Csv.number(peer, "p")));
      }
    }
    bench.report().add(row.withTenfold(bench, line));
  }

  private static void process(
      Bench bench, Optional<Rscript> r, Workload data, String layout, Goal goal)
      throws IOException {
    ProcessRow row = new ProcessRow(data, "", "independence", layout + " --statistic fisher");
    if (!bench.wants(row.key())) {
      return;
    }
    ProcessRow.Measured product = row.measure(bench, goal);
    if (r.isPresent() && product.run().isPresent()) {
      Run run = product.run().get();
      Optional<Run> inR = finished(bench, r.get(), product.file(), product.line());
      if (inR.isPresent()) {
        NamedCsvRecord peer = inR.get().rows().get(0);
        product
            .line()
            .beside(
                "Rscript " + Figures.time(inR.get().seconds()),
                inR.get().seconds() / run.seconds());
        bench
            .report()
            .check(
                agrees(product.name(), peer),
                ResultComparison.holds(run.rows().get(0), Csv.number(peer, "p"), TOLERANCE));
      }
    }
    bench.report().add(product.line());
  }

  /** R's run, if it has an answer; if not, the line says why. */
  private static Optional<Run> finished(Bench bench, Rscript r, Path table, Line line)
      throws IOException {
    Optional<Run> run = r.fisher(List.of(table)).within(bench.cap());
    if (run.isEmpty() || run.get().rows().get(0).getField("p").isEmpty()) {
      line.beside(run.isEmpty() ? "R " + Figures.over(bench.cap()) : "R fails");
      return Optional.empty();
    }
    return run;
  }

  private static String agrees(String name, NamedCsvRecord peer) {
    return String.format(
        Locale.ROOT, "%s agrees with `fisher.test`, whose p is %.7g.", name, Csv.number(peer, "p"));
  }

  /** Shapes from 2×2 to 5×4, with 10 to 39 subjects, from no association to a strong one. */
  private static void checkSmallTables(Bench bench, Rscript r) throws IOException {
    List<Path> files = new ArrayList<>();
    for (int table = 0; table < SMALL_TABLES; table++) {
      Shape shape = new Shape(2 + table % 4, 2 + table / 4 % 3, 10 + table / 4);
      files.add(bench.data().make(shape.data(0.2 * (table % 5)), 1));
    }
    List<NamedCsvRecord> peer = r.fisher(files).once().rows();
    int finished = 0;
    int agreeing = 0;
    for (int table = 0; table < SMALL_TABLES; table++) {
      if (!peer.get(table).getField("p").isEmpty()) {
        finished++;
        agreeing +=
            holds(fisher(Csv.crosstab(files.get(table))), Csv.number(peer.get(table), "p")) ? 1 : 0;
      }
    }
    bench
        .report()
        .check(
            agreeing
                + " of the "
                + finished
                + " seeded small tables that `fisher.test` finishes agree with it.",
            finished > 0 && agreeing == finished);
  }

  private static boolean holds(PValue p, double peer) {
    return p.lower().value() <= peer * (1 + TOLERANCE)
        && peer <= p.upper().value() * (1 + TOLERANCE);
  }

  private static PValue fisher(long[][] table) {
    return TwoWayIndependence.of(table)
        .withSettings(Settings.defaults().withThreads(Jmh.THREADS))
        .test(TwoWayStatistic.FISHER)
        .pValues()
        .exact();
  }
}
