package org.exactstrata.analysis.internal.output;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.exactstrata.analysis.Column;
import org.exactstrata.analysis.TableSpec;
import org.exactstrata.analysis.internal.document.CellMarkup;
import org.exactstrata.analysis.internal.document.ReportDocument;
import org.exactstrata.analysis.internal.document.ResultGrid;
import org.exactstrata.analysis.internal.graphics.chart.rows.ArmHeadings;
import org.exactstrata.analysis.internal.graphics.chart.rows.ArmTotals;
import org.exactstrata.analysis.internal.graphics.chart.rows.EffectScale;
import org.exactstrata.analysis.internal.graphics.html.HtmlElement;
import org.exactstrata.analysis.internal.graphics.html.HtmlTable;
import org.exactstrata.analysis.internal.run.Run;
import org.exactstrata.analysis.internal.run.TestFamilies;
import org.exactstrata.analysis.internal.table.Columns;
import org.exactstrata.analysis.internal.table.Field;
import org.exactstrata.analysis.internal.table.FilledTable;
import org.exactstrata.analysis.internal.table.Format;
import org.exactstrata.analysis.internal.table.PaperTable;
import org.exactstrata.analysis.internal.table.Row;
import org.exactstrata.analysis.internal.table.VacuousTests;
import org.exactstrata.analysis.internal.text.Digits;
import org.exactstrata.analysis.internal.text.Words;

/** Sets the {@link PaperTable} in the report, under the headings that a journal expects. */
final class PaperGrid {
  private static final int MOST_ROWS = 200;

  private final ReportDocument document;
  private final Run run;
  private final List<Row> rows;
  private final Set<String> footnotes = new LinkedHashSet<>();

  private PaperGrid(ReportDocument document, Run run, List<Row> rows) {
    this.document = document;
    this.run = run;
    this.rows = rows;
  }

  /** Adds the main table's leading rows, if it has estimates or tests. */
  static void write(ReportDocument document, Run run) {
    Optional<FilledTable> main =
        run.table(TableSpec.MAIN).filter(filled -> TestFamilies.hasTests(filled.table()));
    List<Row> leading =
        main.stream().flatMap(filled -> filled.rows().stream()).filter(Row::isForPaper).toList();
    if (leading.stream().anyMatch(row -> !row.text(Columns.COMPUTATION).isEmpty())) {
      new PaperGrid(
              document,
              run,
              leading.subList(0, document.rowsOverPages(leading.size(), MOST_ROWS, 1)))
          .write(leading.size());
    }
  }

  private void write(int allRows) {
    List<Field> columns =
        PaperTable.sources(rows.get(0).table()).stream()
            .filter(
                column ->
                    rows.stream()
                        .anyMatch(row -> !PaperTable.cell(row, column, footnotes).isEmpty()))
            .toList();
    HtmlTable table = new HtmlTable();
    columns.forEach(
        column -> table.column(ResultGrid.kind(column), document.shorten(heading(column))));
    boolean nests = columns.stream().filter(PaperGrid::namesRows).count() > 1;
    for (int index = 0; index < rows.size(); index++) {
      Row row = rows.get(index);
      List<HtmlElement> cells = new ArrayList<>();
      columns.forEach(column -> cells.add(cell(row, column)));
      // A factor is named once, beside the first of its levels.
      if (nests
          && index > 0
          && row.shown(columns.get(0)).equals(rows.get(index - 1).shown(columns.get(0)))) {
        cells.set(0, CellMarkup.plain(""));
      }
      table.row(cells);
    }
    List<String> notes = new ArrayList<>(footnotes);
    if (rows.stream()
        .anyMatch(row -> row.text(Columns.COMPUTATION).isEmpty() || VacuousTests.isVacuous(row))) {
      notes.add("A dash stands where the data give no result.");
    }
    if (rows.size() < allRows) {
      notes.add(
          "Shortened to the first %s of %s rows; the table “display” has them all."
              .formatted(rows.size(), Digits.whole(allRows)));
    }
    document.add(HtmlElement.of("h2").text("For a paper’s results section"));
    document.table("The leading results, as a journal prints them", table.element(), notes);
  }

  private static boolean namesRows(Field column) {
    return column.format() == Format.GROUP || column.format() == Format.KEY;
  }

  private HtmlElement cell(Row row, Field column) {
    String text = column.inReport(PaperTable.cell(row, column, footnotes));
    if (ResultGrid.kind(column) == HtmlTable.Kind.NUMBER) {
      return CellMarkup.plain(text.isEmpty() && !column.spansRows() ? "–" : text);
    }
    return document.label(column.format() == Format.METHOD ? Words.proper(text) : text);
  }

  private String heading(Field column) {
    List<EffectScale> scales = rows.stream().flatMap(row -> row.scale().stream()).toList();
    if (column.total().filter(rows.get(0)::has).isPresent()) {
      return arm(column) + ", n/N (%)";
    }
    if (column.range().isEmpty() || column.type() != Column.Type.NUMBER) {
      return column.heading();
    }
    boolean shared =
        column.equals(Columns.ESTIMATE)
            && scales.stream().map(EffectScale::heading).distinct().count() == 1;
    String level = scales.isEmpty() ? "" : Digits.percent(scales.get(0).level()) + " ";
    return (shared ? scales.get(0).heading() : column.heading()) + " (" + level + "CI)";
  }

  /** An arm's name, if every group has the same. */
  private String arm(Field column) {
    List<ArmHeadings> arms =
        run.details().stream()
            .flatMap(detail -> detail.result().armTotals().stream())
            .map(ArmTotals::headings)
            .distinct()
            .toList();
    if (arms.size() != 1 || !Columns.COUNTS.contains(column)) {
      return column.heading();
    }
    return column.equals(Columns.EXPOSED_EVENTS) ? arms.get(0).exposed() : arms.get(0).unexposed();
  }
}
