package org.exactstrata.analysis.internal.analyses.adverseevents;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exactstrata.analysis.internal.document.Bibliography;
import org.exactstrata.analysis.internal.document.CellMarkup;
import org.exactstrata.analysis.internal.document.EndMatter;
import org.exactstrata.analysis.internal.document.ReportFigure;
import org.exactstrata.analysis.internal.document.ReportSection;
import org.exactstrata.analysis.internal.graphics.chart.rows.RiskPanels;
import org.exactstrata.analysis.internal.graphics.html.HtmlElement;
import org.exactstrata.analysis.internal.graphics.html.HtmlTable;
import org.exactstrata.analysis.internal.options.AdverseEventOptions;
import org.exactstrata.analysis.internal.table.Columns;
import org.exactstrata.analysis.internal.table.Field;
import org.exactstrata.analysis.internal.table.Format;
import org.exactstrata.analysis.internal.table.PaperTable;
import org.exactstrata.analysis.internal.table.Row;
import org.exactstrata.analysis.internal.text.Digits;
import org.exactstrata.analysis.internal.text.PaperFormats;
import org.exactstrata.analysis.internal.text.Words;
import org.exactstrata.analysis.report.FigureSpec;
import org.exactstrata.engine.Computation;

/** The figure of risks and their differences, and the table with a column for each arm. */
public record AdverseEventReport(ReportSection section, AdverseEventResult result) {
  private static final FigureSpec RISKS =
      new FigureSpec("risks", "Risks of adverse events, and their differences");

  public static final List<FigureSpec> FIGURES = List.of(RISKS);

  private static final Comparator<AdverseEventResult.Line> SMALLEST_P_FIRST =
      Comparator.comparingDouble(AdverseEventResult.Line::smallestLogP);

  /**
   * As many lines as there is room for.
   *
   * @param caution says what was left out; empty if nothing was
   */
  private record Excerpt(List<AdverseEventResult.Line> lines, String caution) {}

  void write() {
    section.figure(RISKS, this::figure);
    if (!section.document().isForFile()) {
      List<Row> rows = section.rows(AdverseEventTables.MAIN).rows();
      List<Field> adjusted = rows.get(0).table().fields(Format.ADJUSTED_P);
      table(rows, adjusted);
      explain(section.endMatter(), adjusted);
    }
  }

  /** Where room is short, the terms with the smallest p-values stay, under their classes. */
  private Excerpt excerpt(int rowsPerLine) {
    List<AdverseEventResult.Line> shown =
        result.lines().stream().filter(AdverseEventResult.Line::shown).toList();
    int room = section.rowsOverPages(shown.size() * rowsPerLine) / rowsPerLine;
    List<AdverseEventResult.Line> terms =
        shown.stream().filter(line -> line.item().isTerm()).toList();
    if (room >= shown.size() || room >= terms.size()) {
      return new Excerpt(shown, "");
    }
    Set<Item> kept = new HashSet<>(Set.of(Item.ANY));
    int most = Math.max(1, room);
    for (AdverseEventResult.Line line : section.strongest(terms, SMALLEST_P_FIRST, most)) {
      kept.add(line.item());
      kept.add(new Item(line.item().group(), ""));
    }
    return new Excerpt(
        shown.stream().filter(line -> kept.contains(line.item())).toList(),
        "Shortened to the %s of %s terms with the smallest p-values; the result table has them all."
            .formatted(most, Digits.whole(terms.size())));
  }

  private ReportFigure figure() {
    Incidence counts = result.counts();
    List<Integer> arms = IntStream.range(0, counts.arms().size()).boxed().toList();
    RiskPanels panels =
        new RiskPanels(
            result.overall().scale(),
            counts.arms().stream().map(section::label).toList(),
            arms.stream().map(counts::size).toList());
    Excerpt excerpt = excerpt(result.compared().size());
    for (AdverseEventResult.Line line : excerpt.lines()) {
      panels.add(
          new RiskPanels.Entry(
              section.label(line.item().label()),
              !line.item().isTerm(),
              arms.stream().map(arm -> counts.risk(line.item(), arm)).toList(),
              line.contrasts().stream().map(each -> each.difference().interval()).toList()));
    }
    panels.footnote(
        "Limits by the "
            + Words.proper(result.overall().method())
            + " method"
            + (result.overall().computation().orElse(null) == Computation.ASYMPTOTIC
                ? " (asymptotic)"
                : "")
            + (counts.strata() > 1 ? ", stratified" : "")
            + ", not adjusted for the number of terms."
            + (result.hidden().isEmpty()
                ? ""
                : " Terms in at least " + Digits.asGiven(result.minPercent()) + "% of some arm."));
    return new ReportFigure(
        "Adverse events by arm", panels, "A subject counts once in each row.", excerpt.caution());
  }

  private void table(List<Row> rows, List<Field> adjusted) {
    Incidence counts = result.counts();
    Map<List<String>, Row> byKeys = new HashMap<>();
    rows.forEach(row -> byKeys.put(row.keys(), row));
    Excerpt excerpt = excerpt(1);
    List<Field> results = new ArrayList<>(List.of(AdverseEventTables.DIFFERENCE, Columns.P_EXACT));
    results.addAll(adjusted);
    // Beside the counts of three arms or more, a page has no room for their comparisons.
    boolean together = result.compared().size() == 1;
    List<String> notes = new ArrayList<>(List.of("A subject counts once in each row."));
    Stream.of(result.hidden(), excerpt.caution())
        .filter(each -> !each.isEmpty())
        .forEach(notes::add);
    if (!together) {
      List<Integer> all = Stream.concat(result.compared().stream(), Stream.of(0)).toList();
      section
          .document()
          .table(
              "Subjects with adverse events",
              grid(excerpt, all, List.of(), (item, column) -> ""),
              notes);
    }
    for (int arm : result.compared()) {
      String name = counts.arms().get(arm);
      Set<String> footnotes = new LinkedHashSet<>(notes);
      HtmlElement grid =
          grid(
              excerpt,
              List.of(arm, 0),
              results,
              (item, column) -> {
                Row row =
                    Objects.requireNonNull(byKeys.get(List.of(name, item.group(), item.term())));
                String cell = PaperTable.cell(row, column, footnotes);
                Optional.of(PaperTable.note(row))
                    .filter(note -> !note.isEmpty())
                    .ifPresent(footnotes::add);
                return cell;
              });
      if (!adjusted.isEmpty()) {
        footnotes.add(
            "The adjustment is over every term in every arm, and not for classes or any event.");
      }
      section
          .document()
          .table(
              "Adverse events on %s against %s"
                  .formatted(shorten(name), shorten(counts.arms().get(0))),
              grid,
              List.copyOf(footnotes));
    }
  }

  private HtmlElement grid(
      Excerpt excerpt,
      List<Integer> arms,
      List<Field> results,
      BiFunction<Item, Field, String> text) {
    Incidence counts = result.counts();
    boolean everyArm = arms.size() == counts.arms().size();
    HtmlTable table = new HtmlTable().column(HtmlTable.Kind.TEXT, "Adverse event");
    for (int arm : arms) {
      table.column(
          HtmlTable.Kind.NUMBER,
          "%s (N\u00A0=\u00A0%s), n\u00A0(%%)%s"
              .formatted(
                  shorten(counts.arms().get(arm)),
                  Digits.whole(counts.size(arm)),
                  everyArm ? " [events]" : ""));
    }
    String level = Digits.percent(result.overall().scale().level());
    for (Field column : results) {
      table.column(
          HtmlTable.Kind.NUMBER,
          column.equals(AdverseEventTables.DIFFERENCE)
              ? "Risk difference (" + level + "\u00A0CI)"
              : column.heading());
    }
    for (AdverseEventResult.Line line : excerpt.lines()) {
      Item item = line.item();
      HtmlElement label = section.document().label(item.label());
      List<HtmlElement> cells = new ArrayList<>();
      cells.add(item.isTerm() ? label : HtmlElement.of("b").add(label));
      for (int arm : arms) {
        long events = counts.records(item, arm);
        cells.add(
            CellMarkup.plain(
                PaperFormats.share(counts.subjects(item, arm), counts.size(arm))
                    + (everyArm && events > 0 ? " [" + Digits.whole(events) + "]" : "")));
      }
      results.forEach(column -> cells.add(CellMarkup.plain(text.apply(item, column))));
      if (item.isTerm()) {
        table.nestedRow(cells);
      } else {
        table.row(cells);
      }
    }
    return table.element();
  }

  private String shorten(String label) {
    return section.document().shorten(label);
  }

  private void explain(EndMatter end, List<Field> adjusted) {
    boolean stratified = result.counts().strata() > 1;
    end.explain(
        "The denominators come from the table of subjects. A subject counts once for a term, once for a class and once for any event. Risks take no account of how long subjects were followed.");
    end.explain(
        "The discrete Holm method limits the chance of naming any term in error. It counts each term only as far as its number of events could give so small a p-value. The limits of the differences make no allowance for the number of terms, and invert another test than that of the p-value, so the two can disagree.");
    end.forPaper(
        "Subjects were counted once for each term and class of adverse events. Each arm was compared with the reference arm by %s, and %s confidence limits for the %srisk difference were obtained by the %s method."
            .formatted(
                stratified
                    ? "the two-sided exact conditional test over the strata"
                    : "Fisher’s two-sided exact test",
                Digits.percent(result.overall().scale().level()),
                stratified ? "Mantel-Haenszel " : "",
                Words.proper(result.overall().method())));
    end.forPaper(
        "Terms were singled out by Holm’s method for discrete tests (Hommel and Krummenauer 1998), over every term in every arm"
            + (adjusted.isEmpty() ? "; the p-values given are not adjusted." : "."));
    end.cite(Bibliography.HOMMEL_KRUMMENAUER);
    end.cite(
        switch (AdverseEventOptions.METHOD.parse(result.overall().method())) {
          case MANTEL_HAENSZEL -> Bibliography.SATO;
          case EXACT_UNCONDITIONAL -> Bibliography.CHAN_ZHANG;
          default -> Bibliography.MIETTINEN_NURMINEN;
        });
  }
}
