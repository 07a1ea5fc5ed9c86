package org.exactstrata.analysis.internal.analyses.independence;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exactstrata.analysis.TableSpec;
import org.exactstrata.analysis.internal.document.ReportDocument;
import org.exactstrata.analysis.internal.document.ReportSection;
import org.exactstrata.analysis.internal.input.tally.Group;
import org.exactstrata.analysis.internal.run.GroupResult;
import org.exactstrata.analysis.internal.run.Progress;
import org.exactstrata.analysis.internal.run.Run;
import org.exactstrata.analysis.internal.shared.crosstab.CellCounts;
import org.exactstrata.analysis.internal.shared.crosstab.RankTests;
import org.exactstrata.analysis.internal.shared.crosstab.Scale;
import org.exactstrata.analysis.internal.table.Columns;
import org.exactstrata.analysis.internal.table.ConditionalTest;
import org.exactstrata.analysis.internal.table.Field;
import org.exactstrata.analysis.internal.table.Format;
import org.exactstrata.analysis.internal.table.Row;
import org.exactstrata.analysis.internal.table.Rows;
import org.exactstrata.analysis.internal.table.Table;
import org.exactstrata.analysis.internal.text.Digits;
import org.exactstrata.analysis.internal.text.Words;
import org.exactstrata.engine.Computation;
import org.exactstrata.engine.NoAnswerException;
import org.exactstrata.engine.Settings;
import org.exactstrata.engine.Strata;
import org.exactstrata.engine.Table2x2;
import org.exactstrata.engine.independence.TwoWayIndependence;
import org.exactstrata.engine.independence.TwoWayStatistic;
import org.exactstrata.engine.independence.TwoWayTest;

/**
 * One group's tests of independence in an r×c table.
 *
 * @param outcomes one for each statistic, in the order asked for
 */
public record TwoWayResult(
    Scale rows, Scale columns, TwoWayIndependence analysis, List<Outcome> outcomes)
    implements GroupResult {

  /**
   * What one statistic gave.
   *
   * @param pValues empty if they are beyond the budget
   * @param reason why they are empty
   */
  public record Outcome(TwoWayTest test, Optional<TwoWayTest.PValues> pValues, String reason) {
    static Outcome of(TwoWayIndependence analysis, TwoWayStatistic statistic) {
      TwoWayTest test = analysis.test(statistic);
      try {
        TwoWayTest.PValues found = test.pValues();
        boolean hasSides = statistic == TwoWayStatistic.FISHER && test.degreesOfFreedom() == 1;
        return new Outcome(test, Optional.of(hasSides ? withSides(found, analysis) : found), "");
      } catch (NoAnswerException e) {
        return new Outcome(test, Optional.empty(), Objects.toString(e.getMessage()));
      }
    }

    /**
     * With rising scores, the trend test of a 2×2 table has the tails of Fisher's one-sided tests.
     */
    private static TwoWayTest.PValues withSides(
        TwoWayTest.PValues fisher, TwoWayIndependence analysis) {
      TwoWayTest.PValues trend =
          analysis
              .withRowScores(rising(analysis.table().rowTotals(0)))
              .withColumnScores(rising(analysis.table().columnTotals(0)))
              .test(TwoWayStatistic.CORRELATION)
              .pValues();
      return Stream.of(trend.greater(), trend.less())
              .allMatch(side -> side.orElseThrow().computation() == Computation.EXACT)
          ? new TwoWayTest.PValues(fisher.exact(), trend.greater(), trend.less())
          : fisher;
    }

    private static double[] rising(long[] totals) {
      return IntStream.range(0, totals.length).asDoubleStream().toArray();
    }
  }

  private static final Field RESIDUAL = new Field("residual", Format.NUMBER, "Pearson's residual");
  private static final Field ADJUSTED_RESIDUAL =
      new Field("adjusted_residual", Format.NUMBER, "Haberman's residual, in standard deviations");
  private static final Field ROW_PERCENT =
      new Field("row_percent", Format.NUMBER, "The cell's percentage of its row's subjects");
  private static final Field COLUMN_PERCENT =
      new Field("column_percent", Format.NUMBER, "The cell's percentage of its column's subjects");

  /** Below this many subjects, one column is often the sum of the others by chance. */
  private static final long FEWEST_FOR_A_TOTAL = 10;

  static final Table<TwoWayResult> MAIN =
      Table.of(TableSpec.MAIN, TwoWayResult.class, TwoWayResult::fillTests)
          .with(Columns.STATISTIC, Columns.VALUE, Columns.DF)
          .with(Columns.EXACT_TEST)
          .with(Columns.P_GREATER, Columns.P_LESS, Columns.P_ASYMPTOTIC)
          .with(Columns.ENDING);

  private static final Table<TwoWayResult> CELLS =
      Table.of(CellCounts.TABLE, TwoWayResult.class, TwoWayResult::fillCells)
          .with(CellCounts.ROW, CellCounts.COLUMN, CellCounts.OBSERVED, CellCounts.EXPECTED)
          .with(RESIDUAL, ADJUSTED_RESIDUAL, ROW_PERCENT, COLUMN_PERCENT);

  public static final List<Table<?>> TABLES = List.of(MAIN, CELLS);

  /** Runs the tests. One that has no answer does not stop the others. */
  public static TwoWayResult of(
      Group group, Scale rows, Scale columns, List<TwoWayStatistic> statistics, Settings settings) {
    TwoWayIndependence scored =
        TwoWayIndependence.of(CellCounts.twoWay(group, rows, columns))
            .withRowScores(rows.scoreArray())
            .withColumnScores(columns.scoreArray());
    TwoWayIndependence analysis = columns.ranks().isPresent() ? scored.withColumnRanks() : scored;
    List<Outcome> outcomes =
        Progress.each(
            settings,
            statistics,
            (statistic, step) -> Outcome.of(analysis.withSettings(step), statistic));
    return new TwoWayResult(rows, columns, analysis, outcomes);
  }

  @Override
  public void reportAllGroups(ReportDocument document, Run run) {
    TwoWayReport.writeBaseline(document, run);
  }

  long count(int row, int column) {
    return analysis.table().count(0, row, column);
  }

  /** The rows that have subjects. */
  List<Integer> usedRows() {
    return occupied(analysis.table().rowTotals(0));
  }

  List<Integer> usedColumns() {
    return occupied(analysis.table().columnTotals(0));
  }

  private static List<Integer> occupied(long[] totals) {
    return IntStream.range(0, totals.length).filter(level -> totals[level] > 0).boxed().toList();
  }

  /** How far a cell is from independence, in standard deviations. */
  double misfit(int row, int column) {
    return Math.abs(analysis.adjustedResidual(row, column).orElse(0));
  }

  private void fillTests(Rows into) {
    String leftOut = leftOut();
    outcomes.forEach(outcome -> fillTest(outcome, into.add()).note(leftOut));
  }

  private Row fillTest(Outcome outcome, Row row) {
    TwoWayTest test = outcome.test();
    row.set(Columns.STATISTIC, test.statistic().label())
        .set(Columns.VALUE, test.value())
        .set(Columns.DF, test.degreesOfFreedom())
        .note(outcome.reason());
    test.asymptotic().ifPresent(p -> row.set(Columns.P_ASYMPTOTIC, p));
    outcome
        .pValues()
        .ifPresent(
            found -> {
              row.pValue(found.exact());
              found.greater().ifPresent(p -> row.set(Columns.P_GREATER, p.probability()));
              found.less().ifPresent(p -> row.set(Columns.P_LESS, p.probability()));
            });
    if (test.statistic() == TwoWayStatistic.FISHER
        && outcome.pValues().flatMap(TwoWayTest.PValues::greater).isPresent()) {
      row.note(
          "p_greater tests for an excess of "
              + rows.describe(usedRows().get(1))
              + " with "
              + columns.describe(usedColumns().get(1))
              + ".");
    }
    if (test.statistic() == TwoWayStatistic.FISHER
        && test.degreesOfFreedom() == 1
        && row.has(Columns.P_HOLM_DISCRETE)) {
      row.testedBy(ConditionalTest.fisher(Strata.of(fourfold())));
    }
    if (test.statistic() == TwoWayStatistic.FISHER && test.value() < Double.MIN_NORMAL) {
      row.note(
          "The table's probability is " + Digits.probability(analysis.pointProbability()) + ".");
    }
    return row.note(test.statistic().usesRowScores() ? rows.describeScores(false) : "")
        .note(test.statistic().usesColumnScores() ? columns.describeScores(false) : "");
  }

  /** The table, if two rows and two columns have subjects. */
  private Table2x2 fourfold() {
    long[] cells =
        usedRows().stream()
            .flatMapToLong(row -> usedColumns().stream().mapToLong(column -> count(row, column)))
            .toArray();
    return new Table2x2(cells[0], cells[1], cells[2], cells[3]);
  }

  private void fillCells(Rows into) {
    long[] rowTotals = analysis.table().rowTotals(0);
    long[] columnTotals = analysis.table().columnTotals(0);
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < columns.size(); column++) {
        into.add()
            .set(CellCounts.ROW, rows.labels().get(row))
            .set(CellCounts.COLUMN, columns.labels().get(column))
            .set(CellCounts.OBSERVED, count(row, column))
            .set(CellCounts.EXPECTED, analysis.expected(row, column))
            .set(RESIDUAL, analysis.residual(row, column))
            .set(ADJUSTED_RESIDUAL, analysis.adjustedResidual(row, column))
            .set(ROW_PERCENT, percent(count(row, column), rowTotals[row]))
            .set(COLUMN_PERCENT, percent(count(row, column), columnTotals[column]));
      }
    }
  }

  static OptionalDouble percent(long count, long total) {
    return total == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(100 * (double) count / (double) total);
  }

  /** The name of the rank test that a statistic is, if it is one. */
  Optional<String> rankTest(TwoWayStatistic statistic) {
    return columns
        .ranks()
        .filter(any -> statistic == TwoWayStatistic.MEAN_SCORE)
        .map(ranks -> "the " + RankTests.name(ranks, usedRows().size(), false) + " test");
  }

  /** A sentence that counts the empty rows and columns, if there are any. */
  String leftOut() {
    int emptyRows = rows.size() - usedRows().size();
    int emptyColumns = columns.size() - usedColumns().size();
    List<String> parts = new ArrayList<>();
    if (emptyRows > 0) {
      parts.add(Words.count(emptyRows, "row", "rows"));
    }
    if (emptyColumns > 0) {
      parts.add(Words.count(emptyColumns, "column", "columns"));
    }
    return parts.isEmpty()
        ? ""
        : "Left out " + Words.join(parts) + " of the table without subjects.";
  }

  @Override
  public List<String> warnings() {
    return Stream.of(leftOut(), totalColumn()).filter(sentence -> !sentence.isEmpty()).toList();
  }

  /** The reader looks for totals among the input's rows, but knows nothing of typed columns. */
  private String totalColumn() {
    long[] totals = analysis.table().rowTotals(0);
    if (columns.axis().isPresent()
        || usedColumns().size() < 3
        || analysis.table().subjects() < 2 * FEWEST_FOR_A_TOTAL) {
      return "";
    }
    return IntStream.range(0, columns.size())
        .filter(
            column ->
                IntStream.range(0, totals.length)
                    .allMatch(row -> 2 * count(row, column) == totals[row]))
        .mapToObj(
            column ->
                "Column "
                    + Words.quote(columns.labels().get(column))
                    + " is the sum of the other columns in every row. If it is their total, leave it out of the table.")
        .findFirst()
        .orElse("");
  }

  @Override
  public void report(ReportSection section) {
    new TwoWayReport(section, this).write();
  }

  @Override
  public String finding() {
    return TwoWayFinding.of(this);
  }
}
