package org.exactstrata.analysis.internal.analyses.independence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import org.exactstrata.analysis.internal.document.CellMarkup;
import org.exactstrata.analysis.internal.document.ReportDocument;
import org.exactstrata.analysis.internal.graphics.html.HtmlElement;
import org.exactstrata.analysis.internal.graphics.html.HtmlTable;
import org.exactstrata.analysis.internal.input.levels.ReadingOrder;
import org.exactstrata.analysis.internal.table.Columns;
import org.exactstrata.analysis.internal.table.PaperTable;
import org.exactstrata.analysis.internal.table.Row;
import org.exactstrata.analysis.internal.text.Digits;
import org.exactstrata.analysis.internal.text.PaperFormats;

/**
 * A trial's table of baseline categories: a column for each arm and for all, and under each
 * variable its levels, as n (%), with the p-value beside its name.
 */
final class BaselineTable {

  /** More arms than this leave no room for their headings across a page. */
  private static final int MOST_ARMS = 10;

  /** More levels than this are measured values rather than categories. */
  static final int MOST_CATEGORIES = 30;

  /**
   * One variable, or one group's table.
   *
   * @param test its leading row of the main table
   */
  record Variable(String name, TwoWayResult result, Optional<Row> test) {
    long subjects(String arm) {
      int row = result.rows().labels().indexOf(arm);
      return row < 0 ? 0 : result.analysis().table().rowTotals(0)[row];
    }

    long count(String arm, int level) {
      int row = result.rows().labels().indexOf(arm);
      return row < 0 ? 0 : result.count(row, level);
    }

    /** In the order given, or else as a reader expects. */
    List<Integer> levels() {
      List<Integer> used = result.usedColumns();
      if (used.size() > MOST_CATEGORIES) {
        return List.of();
      }
      return result.columns().isOrdered()
          ? used
          : ReadingOrder.sorted(used, result.columns().labels()::get);
    }
  }

  private final ReportDocument document;
  private final List<Variable> variables;
  private final boolean sameSubjects;

  /** Each arm's most subjects for any variable. */
  private final Map<String, Long> sizes = new LinkedHashMap<>();

  private final Set<String> notes = new LinkedHashSet<>();

  /**
   * Prepares the table.
   *
   * @param sameSubjects false for groups of subjects, which have no N in common
   */
  BaselineTable(ReportDocument document, List<Variable> variables, boolean sameSubjects) {
    this.sameSubjects = sameSubjects;
    this.document = document;
    this.variables = variables;
    for (Variable variable : variables) {
      TwoWayResult result = variable.result();
      List<Integer> arms =
          result.rows().isOrdered()
              ? result.usedRows()
              : ReadingOrder.sorted(result.usedRows(), result.rows().labels()::get);
      for (int row : arms) {
        String arm = result.rows().labels().get(row);
        sizes.merge(arm, variable.subjects(arm), Math::max);
      }
    }
  }

  /** Adds the table, unless it has no categories, too many arms, or two arms of one name. */
  void write() {
    if (sizes.size() > MOST_ARMS
        || variables.stream().allMatch(variable -> variable.levels().isEmpty())
        || variables.stream()
            .map(variable -> variable.result().rows().labels())
            .anyMatch(labels -> Set.copyOf(labels).size() < labels.size())) {
      return;
    }
    HtmlTable table = new HtmlTable().column(HtmlTable.Kind.TEXT, "Characteristic");
    sizes.forEach((arm, size) -> table.column(HtmlTable.Kind.NUMBER, heading(arm, size)));
    table.column(HtmlTable.Kind.NUMBER, heading("Total", total(this::size)));
    table.column(HtmlTable.Kind.NUMBER, "p");
    notes.add("Cells are n (%).");
    for (Variable variable : variables) {
      table.row(title(variable));
      for (int level : variable.levels()) {
        table.nestedRow(counts(variable, level));
      }
    }
    document.table(
        "Counts by " + variables.get(0).result().rows().name(),
        table.element(),
        List.copyOf(notes));
  }

  private String heading(String arm, long size) {
    return document.shorten(arm)
        + (sameSubjects ? " (N\u00A0=\u00A0" + Digits.whole(size) + ")" : "");
  }

  private long size(String arm) {
    return sizes.getOrDefault(arm, 0L);
  }

  private long total(ToLongFunction<String> ofArm) {
    return sizes.keySet().stream().mapToLong(ofArm).sum();
  }

  /** A variable that some subjects lack has its own denominators beside its name. */
  private List<HtmlElement> title(Variable variable) {
    List<String> cells = new ArrayList<>();
    if (!sameSubjects || total(variable::subjects) < total(this::size)) {
      sizes.keySet().forEach(arm -> cells.add("n = " + Digits.whole(variable.subjects(arm))));
      cells.add("n = " + Digits.whole(total(variable::subjects)));
      notes.add("Where n is given, the percentages are of those subjects.");
    } else {
      cells.addAll(Collections.nCopies(sizes.size() + 1, ""));
    }
    cells.add(variable.test().map(row -> pValue(variable, row)).orElse("–"));
    return line(HtmlElement.of("b").add(document.label(variable.name())), cells);
  }

  private String pValue(Variable variable, Row row) {
    String statistic = row.text(Columns.STATISTIC);
    variable.result().outcomes().stream()
        .map(outcome -> outcome.test().statistic())
        .filter(each -> each.label().equals(statistic))
        .forEach(
            each -> notes.add("p is by " + TwoWayReport.forPaper(variable.result(), each) + "."));
    String cell = PaperTable.cell(row, Columns.P_EXACT, notes);
    return cell.isEmpty() ? "–" : cell;
  }

  private List<HtmlElement> counts(Variable variable, int level) {
    List<String> cells = new ArrayList<>();
    for (String arm : sizes.keySet()) {
      cells.add(PaperFormats.share(variable.count(arm, level), variable.subjects(arm)));
    }
    cells.add(
        PaperFormats.share(total(arm -> variable.count(arm, level)), total(variable::subjects)));
    cells.add("");
    return line(document.label(variable.result().columns().labels().get(level)), cells);
  }

  private static List<HtmlElement> line(HtmlElement label, List<String> cells) {
    List<HtmlElement> line = new ArrayList<>(List.of(label));
    cells.forEach(cell -> line.add(CellMarkup.plain(cell)));
    return line;
  }
}
