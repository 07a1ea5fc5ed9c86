package org.exactstrata.bench.topic;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.exactstrata.bench.data.Csv;
import org.exactstrata.bench.data.DataSets;
import org.exactstrata.bench.data.Workload;
import org.exactstrata.bench.measure.Command.Run;
import org.exactstrata.bench.measure.Rscript;
import org.exactstrata.bench.measure.Timing;
import org.exactstrata.bench.measure.WarmCalls;
import org.exactstrata.bench.report.Agreement;
import org.exactstrata.bench.report.Figures;
import org.exactstrata.bench.report.Goal;
import org.exactstrata.bench.report.Line;
import org.exactstrata.engine.logistic.AsymptoticLogisticRegression;
import org.exactstrata.engine.logistic.FittedTerm;
import org.exactstrata.engine.logistic.LogisticDesign;

/** Firth's limits for many terms on few subjects, as a process and as a call beside R's logistf. */
final class WideFirth {
  private static final List<String> TERMS =
      IntStream.rangeClosed(1, 23).mapToObj(term -> "m" + term).toList();
  private static final Workload MARKERS = new Workload("many_markers", WideFirth::markers);

  /** logistf stops at steps of 1e-5. */
  private static final double TOLERANCE = 1e-3;

  private WideFirth() {}

  static void run(Bench bench) throws IOException {
    ProcessRow row =
        new ProcessRow(
            MARKERS,
            "23 terms, Firth with limits",
            "logistic",
            "--terms " + String.join(",", TERMS) + " --outcome case --method firth");
    if (!bench.wants(row.key())) {
      return;
    }
    DataSets.Named found = bench.data().find(MARKERS);
    row.reportBesideRelease(bench, Goal.usable(2));

    LogisticDesign.Builder rows = LogisticDesign.builder(TERMS);
    for (NamedCsvRecord subject : Csv.read(found.file())) {
      rows.add(
          TERMS.stream().mapToDouble(term -> Csv.number(subject, term)).toArray(),
          (long) Csv.number(subject, "case"),
          1);
    }
    LogisticDesign design = rows.build();
    Supplier<List<FittedTerm>> call =
        () ->
            AsymptoticLogisticRegression.of(design)
                .firth(IntStream.range(0, TERMS.size()).boxed().toList());
    double seconds = Timing.median(WarmCalls.inTurns(List.of(call), 3).get(0));
    Line line = new Line(row.name(found) + ", call", Figures.time(seconds));
    Optional<Rscript> r = bench.r("Firth's limits", "logistf");
    Optional<Run> peer =
        r.isEmpty() ? Optional.empty() : r.get().logistf(found.file()).within(bench.cap());
    if (peer.isPresent()) {
      double inR = Csv.number(peer.get().rows().get(0), "seconds");
      line.beside("logistf " + Figures.time(inR), inR / seconds).target("1×", seconds < inR);
      bench
          .report()
          .check(
              "Firth's coefficients are logistf's.",
              Agreement.within(
                  TOLERANCE,
                  call.get().stream().map(FittedTerm::coefficient).toList(),
                  peer.get().rows().stream()
                      .map(term -> Csv.number(term, "coefficient"))
                      .toList()));
    }
    bench.report().add(line);
  }

  /** Normal markers, of which three matter. A multiple has more subjects. */
  private static List<String> markers(int times) {
    Random random = new Random(23);
    List<String> lines = new ArrayList<>(List.of("case," + String.join(",", TERMS)));
    for (int subject = 0; subject < 78 * times; subject++) {
      double[] x = DoubleStream.generate(random::nextGaussian).limit(TERMS.size()).toArray();
      boolean event = random.nextDouble() < 1 / (1 + Math.exp(-2 * (x[0] - x[1] + x[2])));
      lines.add(
          (event ? "1," : "0,")
              + Arrays.stream(x).mapToObj(Double::toString).collect(Collectors.joining(",")));
    }
    return lines;
  }
}
