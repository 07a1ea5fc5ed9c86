package org.exactstrata.analysis.internal.output.groups;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.exactstrata.analysis.TableSpec;
import org.exactstrata.analysis.internal.document.CellMarkup;
import org.exactstrata.analysis.internal.document.ReportDocument;
import org.exactstrata.analysis.internal.document.ResultGrid;
import org.exactstrata.analysis.internal.graphics.html.HtmlTable;
import org.exactstrata.analysis.internal.run.Run;
import org.exactstrata.analysis.internal.table.Columns;
import org.exactstrata.analysis.internal.table.Field;
import org.exactstrata.analysis.internal.table.FilledTable;
import org.exactstrata.analysis.internal.table.Format;
import org.exactstrata.analysis.internal.table.Row;
import org.exactstrata.analysis.internal.table.Table;
import org.exactstrata.analysis.internal.text.Digits;
import org.exactstrata.analysis.internal.text.Words;

/** Opens the report of several groups with what holds across all of them. */
public final class GroupOverview {

  private static final double SMALL_P = 0.05;
  private static final int MOST_ROWS = 40;

  /** So many groups without tests, such as a trial's arms, are each given in full. */
  private static final int MOST_QUOTED = 5;

  private static final String GROUP = "group";

  private GroupOverview() {}

  /** The groups that have a p-value for one statistic, method or effect. */
  private record Tally(long tested, long small, long inexact) {
    Tally plus(Tally other) {
      return new Tally(tested + other.tested, small + other.small, inexact + other.inexact);
    }
  }

  /** Returns how many groups have a small p-value, in sentences. */
  public static String finding(Run run) {
    String noun = noun(run);
    String opening =
        "Each of " + Digits.whole(run.groups()) + " " + noun + "s was analysed on its own.";
    List<GroupPoint> tested =
        run.table(TableSpec.MAIN).map(GroupPoint::of).orElse(List.of()).stream()
            .filter(point -> point.strength().isPresent())
            .toList();
    if (tested.isEmpty()) {
      return run.groups() > MOST_QUOTED
          ? opening
          : run.details().stream()
              .map(detail -> detail.group().label() + ": " + detail.result().finding())
              .collect(Collectors.joining(" ", opening + " ", ""));
    }
    long inexact = tested.stream().filter(point -> !point.isExact()).count();
    List<String> adjusted = new ArrayList<>();
    for (Field column : tested.get(0).row().table().fields(Format.ADJUSTED_P)) {
      long small =
          tested.stream().filter(point -> point.row().number(column).orElse(1) < SMALL_P).count();
      adjusted.add(column.name() + " is below it in " + Digits.whole(small));
    }
    String subject = GroupPoint.subject(tested);
    GroupPoint strongest = Collections.min(tested, GroupPoint.STRONGEST);
    boolean standsOut =
        !noun.equals(GROUP) && strongest.strength().orElseThrow() > GroupScatter.SMALL_P;
    return "%s For %s, p is below %s in %s of %s tested (%s)%s.%s"
        .formatted(
            opening,
            subject.isEmpty() ? "all subjects" : "the " + subject,
            SMALL_P,
            Digits.whole(
                tested.stream()
                    .filter(point -> point.strength().orElseThrow() > GroupScatter.SMALL_P)
                    .count()),
            Words.count(tested.size(), noun, noun + "s"),
            inexact == 0 ? "all exactly" : Digits.whole(inexact) + " not exactly",
            adjusted.isEmpty()
                ? ", with no allowance for the number of tests"
                : "; " + Words.join(adjusted),
            standsOut ? " It is smallest for " + Words.quote(strongest.label()) + "." : "");
  }

  /**
   * What the groups are: the columns of one role, such as exposures, if nothing else divides them.
   */
  private static String noun(Run run) {
    return run.details().isEmpty() ? GROUP : run.details().get(0).group().onlyRole().orElse(GROUP);
  }

  /** Adds the groups' results, or if they are many, a count of them and the strongest. */
  public static void write(ReportDocument document, Run run) {
    Optional<FilledTable> main = run.table(TableSpec.MAIN);
    if (main.isEmpty() || !main.get().table().has(Columns.LOG10_P)) {
      return;
    }
    FilledTable table = main.get();
    if (table.rows().size() <= MOST_ROWS) {
      grid(document, table).write("Results by group");
      return;
    }
    writeTallies(document, key(table.table()), tally(table));
    grid(document, smallestPValues(table))
        .write(
            "The smallest p-values",
            "Shortened to %s of %s results; the result table has them all."
                .formatted(MOST_ROWS, Digits.whole(table.rows().size())));
  }

  private static ResultGrid grid(ReportDocument document, FilledTable table) {
    return new ResultGrid(document, table, MOST_ROWS)
        .without(table.table().fields().stream().filter(Field::isDetail).toList());
  }

  private static FilledTable smallestPValues(FilledTable table) {
    Comparator<Row> byPValue =
        Comparator.comparingDouble(row -> row.number(Columns.LOG10_P).orElse(1));
    return table.with(table.rows().stream().sorted(byPValue).limit(MOST_ROWS).toList());
  }

  private static Map<String, Tally> tally(FilledTable table) {
    Field p = table.table().has(Columns.P_EXACT) ? Columns.P_EXACT : Columns.P_VALUE;
    Map<String, Tally> tallies = new LinkedHashMap<>();
    for (Row row : table.rows()) {
      GroupPoint point = new GroupPoint(row);
      if (row.cell(p) instanceof Double value && !point.isVacuous()) {
        tallies.merge(
            point.keyLevels(),
            new Tally(1, value < SMALL_P ? 1 : 0, point.isExact() ? 0 : 1),
            Tally::plus);
      }
    }
    return tallies;
  }

  /** The column that names the statistic, method or effect. */
  private static Field key(Table<?> table) {
    return table.fields().get(table.fields(Format.GROUP).size());
  }

  private static void writeTallies(ReportDocument document, Field key, Map<String, Tally> tallies) {
    HtmlTable table =
        new HtmlTable()
            .column(HtmlTable.Kind.TEXT, key.heading())
            .column(HtmlTable.Kind.NUMBER, "Groups with a p-value")
            .column(HtmlTable.Kind.NUMBER, "With p below " + SMALL_P)
            .column(HtmlTable.Kind.NUMBER, "Not exact");
    for (Map.Entry<String, Tally> entry : tallies.entrySet().stream().limit(MOST_ROWS).toList()) {
      Tally tally = entry.getValue();
      table.row(
          List.of(
              document.label(entry.getKey()),
              CellMarkup.whole(tally.tested()),
              CellMarkup.whole(tally.small()),
              CellMarkup.whole(tally.inexact())));
    }
    document.table(
        "All groups in brief",
        table.element(),
        tallies.size() > MOST_ROWS
            ? List.of("Shortened to the first " + MOST_ROWS + " of " + tallies.size() + " rows.")
            : List.of());
  }
}
