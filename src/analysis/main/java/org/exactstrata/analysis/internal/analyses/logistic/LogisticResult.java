package org.exactstrata.analysis.internal.analyses.logistic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.exactstrata.analysis.LogisticMethod;
import org.exactstrata.analysis.TableSpec;
import org.exactstrata.analysis.internal.document.ReportSection;
import org.exactstrata.analysis.internal.run.GroupResult;
import org.exactstrata.analysis.internal.run.Progress;
import org.exactstrata.analysis.internal.table.Columns;
import org.exactstrata.analysis.internal.table.Row;
import org.exactstrata.analysis.internal.table.Rows;
import org.exactstrata.analysis.internal.table.Table;
import org.exactstrata.engine.Computation;
import org.exactstrata.engine.Settings;

/**
 * One group's logistic regression.
 *
 * @param methods those asked for; none for the default
 * @param intercept its rows, if they are asked for
 * @param rows by coefficient, and within each by method
 * @param separation says in words whether the data are separated; empty if they are not
 */
public record LogisticResult(
    GroupModel model,
    List<LogisticMethod> methods,
    List<TermRow> intercept,
    List<TermRow> rows,
    String separation)
    implements GroupResult {

  /** The exact laws take nearly all the time, so the fits get this much of the progress bar. */
  private static final double FITS_SHARE = 0.05;

  static final Table<LogisticResult> MAIN =
      Table.of(TableSpec.MAIN, LogisticResult.class, LogisticResult::fill)
          .with(TermRow.TERM, Columns.METHOD, TermRow.COEFFICIENT, TermRow.STANDARD_ERROR)
          .with(Columns.ESTIMATE_AND_TESTS)
          .with(Columns.MEDIAN_UNBIASED)
          .with(Columns.ENDING);

  public static final List<Table<?>> TABLES = List.of(MAIN, TermTests.TABLE, ModelTables.FIT);

  /**
   * With no methods: the exact one, the saddlepoint's wherever that is not exact and the
   * approximation applies, and Firth's wherever the exact one says little or nothing.
   */
  public static LogisticResult of(GroupModel model, List<LogisticMethod> methods) {
    boolean onlyFits =
        !methods.isEmpty() && methods.stream().allMatch(LogisticMethod::isAsymptotic);
    Settings fits = Progress.between(model.settings, onlyFits ? 0 : 1 - FITS_SHARE, 1);
    MethodRows analyser =
        new MethodRows(
            model,
            model.asymptotic.diagnosis().separatedColumns(Progress.between(model.settings, 0, 0)));
    List<Integer> tested = model.tested();
    List<TermRow> rows = new ArrayList<>();
    for (LogisticMethod method : methods.isEmpty() ? List.of(LogisticMethod.EXACT) : methods) {
      rows.addAll(analyser.of(method, tested, fits));
    }
    if (methods.isEmpty()) {
      List<Integer> open =
          rows.stream()
              .filter(row -> !row.isInformative() || row.isCoarse())
              .map(TermRow::coefficient)
              .filter(coefficient -> model.obstacle(List.of(coefficient)).isEmpty())
              .toList();
      List<Integer> inexact =
          rows.stream()
              .filter(row -> !row.oddsRatio().computation().equals(Optional.of(Computation.EXACT)))
              .map(TermRow::coefficient)
              .toList();
      analyser.of(LogisticMethod.SADDLEPOINT, inexact, fits).stream()
          .filter(TermRow::isInformative)
          .forEach(rows::add);
      rows.addAll(analyser.of(LogisticMethod.FIRTH, open, fits));
    }
    rows.sort(Comparator.comparingInt(row -> tested.indexOf(row.coefficient())));
    return new LogisticResult(
        model,
        methods,
        model.coding.formula().hasIntercept()
            ? new InterceptRows(model).of(methods, Progress.between(model.settings, 1, 1))
            : List.of(),
        List.copyOf(rows),
        analyser.explanation());
  }

  /** Each coefficient's row that is {@linkplain TermRow#better known best}, or else its first. */
  List<TermRow> leading() {
    Map<Integer, TermRow> first = new LinkedHashMap<>();
    for (TermRow row : rows) {
      first.merge(row.coefficient(), row, TermRow::better);
    }
    return List.copyOf(first.values());
  }

  boolean uses(LogisticMethod method) {
    return rows.stream().anyMatch(row -> row.method() == method);
  }

  boolean usesExactLaws() {
    return uses(LogisticMethod.EXACT) || uses(LogisticMethod.MID_P);
  }

  private void fill(Rows table) {
    List<TermRow> leading = new ArrayList<>(leading());
    intercept.stream().reduce(TermRow::better).ifPresent(leading::add);
    for (TermRow row : Stream.concat(intercept.stream(), rows.stream()).toList()) {
      Row filled = row.fill(table.add(), model.name(row.coefficient()));
      if (leading.contains(row)) {
        filled.lead();
      }
    }
  }

  @Override
  public String finding() {
    return LogisticFinding.of(this);
  }

  @Override
  public void report(ReportSection section) {
    new LogisticReport(section, this).write();
  }

  @Override
  public int uninformativeStrata() {
    return model.design.strata() - model.asymptotic.diagnosis().informativeStrata();
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(model.coding.warnings());
    warnings.addAll(model.reasons());
    if (usesExactLaws()) {
      model.coding.covariates().forEach(each -> each.rounding().ifPresent(warnings::add));
    }
    return warnings;
  }
}
