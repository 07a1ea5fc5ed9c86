package org.exactstrata.bench.topic;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.exactstrata.bench.data.DataSets.Named;
import org.exactstrata.bench.data.Workload;
import org.exactstrata.bench.measure.Command;
import org.exactstrata.bench.measure.Command.Run;
import org.exactstrata.bench.measure.Release;
import org.exactstrata.bench.report.Figures;
import org.exactstrata.bench.report.Goal;
import org.exactstrata.bench.report.Line;
import org.exactstrata.bench.report.Outcome;
import org.exactstrata.bench.report.ResultComparison;

/**
 * A whole process on one data set, within a heap of 2 GB.
 *
 * @param remark tells the row from others on the same data; may be empty
 */
record ProcessRow(Workload data, String remark, String analysis, String options) {
  /** A process that misses its target is still timed up to this, or twice the target. */
  private static final int PATIENCE = 60;

  /** A row's line, to which a comparison can be added, and its run unless that was stopped. */
  record Measured(String name, Path file, Line line, Optional<Run> run) {}

  /** What {@code --only} looks in. */
  String key() {
    return analysis + " " + data.name() + " " + remark;
  }

  String name(Named found) {
    return analysis + ", " + found.name() + (remark.isEmpty() ? "" : ", " + remark);
  }

  Command command(Release release, Path file) throws IOException {
    return release.launcher().command(analysis, file, options).withJavaOptions("-Xmx2g");
  }

  /** Times the product against a goal, and at ten times the size. */
  Measured measure(Bench bench, Goal goal) throws IOException {
    Named found = bench.data().find(data);
    int patience = Math.max(PATIENCE, 2 * (int) goal.seconds());
    Optional<Run> run = command(bench.current(), found.file()).repeatedWithin(patience);
    Line line =
        new Line(name(found), describe(run, patience))
            .target(
                goal.text(),
                run.isPresent() && goal.isMet(outcome(run.get()), run.get().seconds()));
    return new Measured(name(found), found.file(), withTenfold(bench, line), run);
  }

  /** Adds the row to the report, if it is wanted. */
  void report(Bench bench, Goal goal) throws IOException {
    if (bench.wants(key())) {
      bench.report().add(measure(bench, goal).line());
    }
  }

  /** The same beside the release, whose answers must agree. */
  void reportBesideRelease(Bench bench, Goal goal) throws IOException {
    if (!bench.wants(key())) {
      return;
    }
    Measured product = measure(bench, goal);
    Optional<Release> release = bench.released(data.name());
    if (release.isPresent()) {
      compare(bench, product, command(release.get(), product.file()).within(bench.cap()));
    }
    bench.report().add(product.line());
  }

  private void compare(Bench bench, Measured product, Optional<Run> released) throws IOException {
    String beside = "release " + describe(released, bench.cap());
    if (product.run().isEmpty()) {
      product.line().beside(beside);
    } else if (released.isEmpty()) {
      product.line().besideStopped("release", bench.cap(), product.run().get().seconds());
    } else {
      product.line().beside(beside, released.get().seconds() / product.run().get().seconds());
      ResultComparison.of(product.run().get().rows(), released.get().rows())
          .record(product.name(), bench.report());
    }
  }

  Line withTenfold(Bench bench, Line line) throws IOException {
    return bench.tenfold()
        ? line.tenfold(
            describe(
                command(bench.current(), bench.data().make(data, 10)).within(bench.cap()),
                bench.cap()))
        : line;
  }

  String describe(Optional<Run> run, int cap) throws IOException {
    return run.isPresent()
        ? Figures.time(run.get().seconds()) + ", " + outcome(run.get()).describe()
        : Figures.over(cap);
  }

  private Outcome outcome(Run run) throws IOException {
    return analysis.equals("logistic")
        ? Outcome.ofLimits(run.rows())
        : Outcome.ofPValues(run.rows());
  }
}
