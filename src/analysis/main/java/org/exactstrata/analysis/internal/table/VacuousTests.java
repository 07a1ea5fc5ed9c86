package org.exactstrata.analysis.internal.table;

import java.util.ArrayList;
import java.util.List;
import org.exactstrata.analysis.Column;
import org.exactstrata.analysis.ResultRow;
import org.exactstrata.analysis.ResultTable;
import org.exactstrata.engine.Computation;
import org.exactstrata.engine.PValue;
import org.jspecify.annotations.Nullable;

/**
 * Recognises a test whose statistic can take no value but the observed one. Its p-value of 1 is
 * true and stays in the result tables, but a reader would take it for evidence of no effect.
 */
public final class VacuousTests {

  /** Stands for such a row's computation. */
  public static final String NOTHING_TO_TEST = "nothing to test";

  /** Covers the rounding in a sum of probabilities. */
  private static final double ROUNDING = 1e-12;

  private VacuousTests() {}

  /** With all the probability tied, p is 1 and mid-p one half. */
  public static boolean isVacuous(PValue p) {
    return p.computation() == Computation.EXACT && allTied(p.value(), p.mid().value());
  }

  /** Likewise for a table's row; one that has no mid-p is known by its missing estimate. */
  public static boolean isVacuous(Row row) {
    double p = row.number(row.has(Columns.P_EXACT) ? Columns.P_EXACT : Columns.P_VALUE).orElse(0);
    if (p < 1 - ROUNDING || !Computation.EXACT.label().equals(row.text(Columns.COMPUTATION))) {
      return false;
    }
    return row.has(Columns.ESTIMATE)
        ? row.number(Columns.ESTIMATE).isEmpty()
        : allTied(p, row.number(Columns.P_MID).orElse(1));
  }

  /** Likewise for a cell. A test of several rows, such as a factor's, stands. */
  static boolean isVacuous(Row row, Field column) {
    return !column.spansRows() && isVacuous(row);
  }

  /** A cell for reading, but of such a row without its p-values. */
  public static String shown(Row row, Field column) {
    boolean hidden =
        column.format() == Format.COMPUTATION || column.type() == Column.Type.PROBABILITY;
    if (!hidden || row.cell(column) == null || !isVacuous(row, column)) {
      return row.shown(column);
    }
    return column.format() == Format.COMPUTATION ? NOTHING_TO_TEST : "–";
  }

  /** The table with each such row displayed without its p-values; the values are unchanged. */
  public static ResultTable marked(FilledTable table) {
    List<ResultRow> rows = new ArrayList<>();
    for (Row row : table.rows()) {
      rows.add(isVacuous(row) ? new UntestedRow(row) : row);
    }
    return new ResultTable(table.table().spec(), rows);
  }

  private record UntestedRow(Row row) implements ResultRow {
    @Override
    public boolean leads() {
      return row.leads();
    }

    @Override
    public int group() {
      return row.group();
    }

    @Override
    public @Nullable Object value(int column) {
      return row.value(column);
    }

    @Override
    public String display(int column) {
      return shown(row, row.table().fields().get(column));
    }
  }

  private static boolean allTied(double p, double mid) {
    return p >= 1 - ROUNDING && Math.abs(mid - 0.5) <= ROUNDING;
  }
}
