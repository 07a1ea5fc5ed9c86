package org.exactstrata.bench.topic;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.exactstrata.bench.data.Csv;
import org.exactstrata.bench.data.MadeData;
import org.exactstrata.bench.data.Workload;
import org.exactstrata.bench.measure.Answer;
import org.exactstrata.bench.measure.Command;
import org.exactstrata.bench.measure.Command.Run;
import org.exactstrata.bench.measure.Jmh;
import org.exactstrata.bench.measure.Job;
import org.exactstrata.bench.measure.Rscript;
import org.exactstrata.bench.measure.Timing;
import org.exactstrata.bench.report.Agreement;
import org.exactstrata.bench.report.Figures;
import org.exactstrata.bench.report.Goal;
import org.exactstrata.bench.report.Line;
import org.exactstrata.engine.Table2x2;

/**
 * Exact limits and a p-value for each of 100,000 groups of four small strata, and for each of 3,000
 * outcome columns.
 */
final class ManyGroups {

  private static final String NAME = "100,000 groups";
  private static final String WHOLE = NAME + ", whole process";
  private static final int GROUPS = 100_000;
  private static final int STRATA = 4;
  private static final int OUTCOMES = 3000;
  private static final double TARGET = 30;
  private static final double THREADS_TARGET = 1.7;

  /** R analyses the first tenth of the groups, and its time is multiplied by ten. */
  private static final int R_FRACTION = 10;

  private ManyGroups() {}

  static void run(Bench bench) throws IOException {
    groups(bench);
    String outcomes =
        IntStream.range(0, OUTCOMES)
            .mapToObj(index -> " --outcome y" + index)
            .collect(Collectors.joining());
    ProcessRow row =
        new ProcessRow(
            new Workload("trial_of_1000_in_5_centres", ManyGroups::wideTrial),
            "3,000 outcomes",
            "odds-ratio",
            "--exposure arm --strata centre" + outcomes);
    row.reportBesideRelease(bench, Goal.exact(5));
  }

  /** A column for each outcome, which one subject in twenty has. */
  private static List<String> wideTrial(int times) {
    Random random = new Random(OUTCOMES);
    List<String> lines = new ArrayList<>();
    lines.add(
        IntStream.range(0, OUTCOMES)
            .mapToObj(index -> ",y" + index)
            .collect(Collectors.joining("", "arm,centre", "")));
    for (int subject = 0; subject < 1000 * times; subject++) {
      lines.add(
          random
              .ints(OUTCOMES, 0, 20)
              .mapToObj(draw -> draw == 0 ? ",1" : ",0")
              .collect(Collectors.joining("", subject % 2 + "," + subject % 5, "")));
    }
    return lines;
  }

  private static void groups(Bench bench) throws IOException {
    if (!bench.wants(NAME)) {
      return;
    }
    Path file = write(bench, GROUPS);
    Timing warmTwo = bench.jmh().time(Job.GROUPS, file);
    Timing warmOne = bench.jmh().time(Job.GROUPS, file, 1);
    Run two = command(bench, file, Jmh.THREADS).repeated();
    Run one = command(bench, file, 1).repeated();
    List<NamedCsvRecord> results = two.rows();
    Line warm = new Line(NAME, Figures.time(warmTwo));
    Line whole = new Line(WHOLE, Figures.time(two.seconds()));
    Optional<Rscript> r = bench.r(NAME);
    if (r.isPresent()) {
      List<NamedCsvRecord> peer = r.get().loop(write(bench, GROUPS / R_FRACTION)).once().rows();
      double seconds = R_FRACTION * Csv.number(peer.get(0), "seconds");
      besideR(warm, warmTwo.seconds(), seconds);
      besideR(whole, two.seconds(), seconds);
      checkAgainstR(bench, results, peer);
    }
    Line wholeThreads = threads(WHOLE, two.seconds(), one.seconds());
    if (bench.tenfold()) {
      Path large = write(bench, 10 * GROUPS);
      double largeTwo = command(bench, large, Jmh.THREADS).once().seconds();
      double largeOne = command(bench, large, 1).once().seconds();
      whole.tenfold(Figures.time(largeTwo));
      wholeThreads.tenfold(Figures.ratio(largeOne / largeTwo));
    }
    bench.report().add(warm);
    bench.report().add(whole);
    bench.report().add(threads(NAME, warmTwo.seconds(), warmOne.seconds()));
    bench.report().add(wholeThreads);
    checkAgainstTakagi(bench, results, Csv.strata(file));
    bench
        .report()
        .check(
            "one thread and two give the same results.",
            Files.mismatch(one.output(), two.output()) < 0
                && warmOne.answer().equals(warmTwo.answer()));
  }

  /** The strata of {@code groups} groups. More groups begin with the same ones. */
  static Path write(Bench bench, int groups) throws IOException {
    List<Table2x2> strata = MadeData.trials(groups * STRATA, 5, 15);
    return bench.data().writeGroups(groups + "_groups", strata, STRATA);
  }

  private static Command command(Bench bench, Path file, int threads) throws IOException {
    return bench
        .launcher()
        .onCells("odds-ratio", file, "--by group --method exact --threads " + threads);
  }

  private static void besideR(Line line, double product, double r) {
    line.beside("R loop " + Figures.time(r), r / product).target("30×", r / product >= TARGET);
  }

  private static Line threads(String work, double two, double one) {
    return new Line(work, Figures.time(two))
        .beside("one thread " + Figures.time(one), one / two)
        .target("1.7×", one / two >= THREADS_TARGET);
  }

  private static void checkAgainstR(
      Bench bench, List<NamedCsvRecord> results, List<NamedCsvRecord> peer) {
    boolean agree = peer.size() == GROUPS / R_FRACTION;
    for (int group = 0; agree && group < peer.size(); group++) {
      agree =
          Agreement.withinToleranceOfR(Limits.of(results.get(group)), Limits.of(peer.get(group)));
    }
    bench.report().check("R's estimates and limits are the same, to its tolerance.", agree);
  }

  private static void checkAgainstTakagi(
      Bench bench, List<NamedCsvRecord> results, List<Table2x2> strata) {
    boolean agree = results.size() == GROUPS;
    for (int group = 0; agree && group < GROUPS; group++) {
      Answer peer = Job.takagi(strata.subList(group * STRATA, (group + 1) * STRATA));
      agree = Agreement.within(Limits.TOLERANCE, Limits.withP(results.get(group)), peer.values());
    }
    bench.report().check("Takagi's recursion gives every estimate, limit and p-value.", agree);
  }
}
