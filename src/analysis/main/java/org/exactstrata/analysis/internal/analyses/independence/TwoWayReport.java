package org.exactstrata.analysis.internal.analyses.independence;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.exactstrata.analysis.TableSpec;
import org.exactstrata.analysis.internal.document.Bibliography;
import org.exactstrata.analysis.internal.document.EndMatter;
import org.exactstrata.analysis.internal.document.ReportDocument;
import org.exactstrata.analysis.internal.document.ReportFigure;
import org.exactstrata.analysis.internal.document.ReportSection;
import org.exactstrata.analysis.internal.graphics.chart.ShadedTable;
import org.exactstrata.analysis.internal.input.tally.Group;
import org.exactstrata.analysis.internal.run.Run;
import org.exactstrata.analysis.internal.shared.crosstab.RankTests;
import org.exactstrata.analysis.internal.shared.crosstab.Scale;
import org.exactstrata.analysis.internal.table.Row;
import org.exactstrata.analysis.internal.text.Digits;
import org.exactstrata.analysis.internal.text.Words;
import org.exactstrata.analysis.report.FigureSpec;
import org.exactstrata.engine.independence.TwoWayStatistic;

/** The tests of one r×c table, and the table itself shaded by its residuals. */
public record TwoWayReport(ReportSection section, TwoWayResult result) {

  private static final FigureSpec RESIDUALS =
      new FigureSpec("residuals", "Counts and adjusted residuals");

  public static final List<FigureSpec> FIGURES = List.of(RESIDUALS);

  /** More columns than this leave no room for their headings across a page. */
  private static final int MOST_ACROSS = 10;

  /** The rows or the columns, and those of their levels that are drawn. */
  private record Side(Scale scale, List<Integer> levels) {}

  void write() {
    section.table(TwoWayResult.MAIN).write("Tests of independence");
    if (result.analysis().table().isInformative(0)) {
      // The cells of measured values hold a subject or two, and their residuals show nothing.
      if (result.columns().ranks().isEmpty()
          || result.usedColumns().size() <= BaselineTable.MOST_CATEGORIES) {
        section.figure(RESIDUALS, this::residuals);
      }
    }
    EndMatter end = section.endMatter();
    List<String> statistics =
        result.outcomes().stream()
            .map(outcome -> outcome.test().statistic())
            .map(statistic -> forPaper(result, statistic))
            .toList();
    end.forPaper(
        "Independence of %s and %s was tested from the exact distribution given the row and column totals, by %s."
            .formatted(
                result.rows().subject(), result.columns().subject(), Words.join(statistics)));

    result
        .columns()
        .ranks()
        .ifPresent(ranks -> RankTests.forPaper(ranks, result.columns(), false, end));
    end.explain(
        "The tests hold the row and column totals fixed, and add up the probabilities of all tables that are at least as extreme as the observed one. For Fisher’s test those are the tables that are no more probable, and its value is the observed table’s probability. Residuals show where an association lies. They are a guide and not tests: under independence about one cell in twenty passes ±2, and more where expected counts are small.");
    end.cite(Bibliography.FREEMAN_HALTON, Bibliography.MEHTA_PATEL, Bibliography.HABERMAN);
  }

  /** The table of counts of some groups or variables, each under its name. */
  static void writeBaseline(ReportDocument document, Run run) {
    if (run.groups() > run.details().size()) {
      return;
    }
    boolean sameSubjects = run.groups() == 1 || run.details().get(0).group().onlyRole().isPresent();
    List<BaselineTable.Variable> variables = new ArrayList<>();
    for (Run.Detail detail : run.details()) {
      if (detail.result() instanceof TwoWayResult result) {
        Group group = detail.group();
        variables.add(
            new BaselineTable.Variable(
                sameSubjects ? result.columns().name() : group.label(),
                result,
                run.table(TableSpec.MAIN).stream()
                    .flatMap(main -> main.ofGroup(group.index()).rows().stream())
                    .filter(Row::leads)
                    .findFirst()));
      }
    }
    new BaselineTable(document, variables, sameSubjects).write();
  }

  /** A test's name within a sentence. */
  static String forPaper(TwoWayResult result, TwoWayStatistic statistic) {
    return result.rankTest(statistic).orElse(forPaper(statistic));
  }

  private static String forPaper(TwoWayStatistic statistic) {
    return switch (statistic) {
      case FISHER -> "the Fisher-Freeman-Halton test";
      case PEARSON -> "Pearson’s chi-square";
      case LIKELIHOOD_RATIO -> "the likelihood ratio";
      case MEAN_SCORE -> "the mean score statistic";
      case CORRELATION -> "the linear-by-linear statistic";
    };
  }

  /** A wide table is turned on its side, and a large one keeps the levels that fit worst. */
  private ReportFigure residuals() {
    Side rows = new Side(result.rows(), result.usedRows());
    Side columns = new Side(result.columns(), result.usedColumns());
    boolean turned = columns.levels.size() > Math.max(MOST_ACROSS, rows.levels.size());
    Side down = turned ? columns : rows;
    Side across = turned ? rows : columns;
    List<Integer> lines = worst(down, across, turned, section.rowsToShow(down.levels.size()));
    List<Integer> places = worst(across, down, !turned, MOST_ACROSS);
    List<List<ShadedTable.Cell>> cells =
        lines.stream()
            .map(
                line ->
                    places.stream()
                        .map(place -> turned ? cell(place, line) : cell(line, place))
                        .toList())
            .toList();
    ShadedTable chart =
        new ShadedTable(
            heading(down), labels(down, lines), heading(across), labels(across, places), cells);
    String caution =
        Stream.of(shortened(down, lines), shortened(across, places), result.leftOut())
            .filter(sentence -> !sentence.isEmpty())
            .collect(Collectors.joining(" "));
    return new ReportFigure(
        RESIDUALS.title(),
        chart,
        "Each cell has its count and, below that, how many standard deviations it lies above or below the count expected under independence.",
        caution);
  }

  private List<Integer> worst(Side side, Side other, boolean areColumns, int most) {
    double[] misfits = new double[side.scale.size()];
    for (int level : side.levels) {
      misfits[level] =
          other.levels.stream()
              .mapToDouble(
                  partner ->
                      areColumns ? result.misfit(partner, level) : result.misfit(level, partner))
              .max()
              .orElse(0);
    }
    return side.levels.stream()
        .sorted(Comparator.comparingDouble(level -> -misfits[level]))
        .limit(most)
        .sorted()
        .toList();
  }

  private ShadedTable.Cell cell(int row, int column) {
    return new ShadedTable.Cell(
        result.count(row, column), result.analysis().adjustedResidual(row, column));
  }

  private String heading(Side side) {
    return section.label(side.scale.name());
  }

  private List<String> labels(Side side, List<Integer> shown) {
    return shown.stream().map(side.scale.labels()::get).map(section::label).toList();
  }

  private static String shortened(Side side, List<Integer> shown) {
    return shown.size() == side.levels.size()
        ? ""
        : "Shortened to the %s of %s levels of %s with the largest residuals; the cells table has them all."
            .formatted(shown.size(), Digits.whole(side.levels.size()), side.scale.subject());
  }
}
