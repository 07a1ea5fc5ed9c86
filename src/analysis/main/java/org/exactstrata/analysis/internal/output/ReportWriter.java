package org.exactstrata.analysis.internal.output;

import java.util.List;
import java.util.Optional;
import org.exactstrata.analysis.internal.document.FigureOrder;
import org.exactstrata.analysis.internal.document.FigureSheet;
import org.exactstrata.analysis.internal.document.ReportDocument;
import org.exactstrata.analysis.internal.document.ReportFigure;
import org.exactstrata.analysis.internal.document.ReportPage;
import org.exactstrata.analysis.internal.document.ReportSection;
import org.exactstrata.analysis.internal.graphics.html.HtmlElement;
import org.exactstrata.analysis.internal.graphics.word.WordWriter;
import org.exactstrata.analysis.internal.output.groups.GroupFigures;
import org.exactstrata.analysis.internal.output.groups.GroupOverview;
import org.exactstrata.analysis.internal.run.GroupResult;
import org.exactstrata.analysis.internal.run.NoAnswer;
import org.exactstrata.analysis.internal.run.Run;
import org.exactstrata.analysis.internal.text.Digits;
import org.exactstrata.analysis.internal.text.Words;
import org.exactstrata.analysis.report.AuditTrail;
import org.exactstrata.analysis.report.Figure;
import org.exactstrata.analysis.report.FigureOptions;
import org.exactstrata.analysis.report.FigureSpec;

/**
 * Writes a run's report: the finding, tables and figures, what was left out, the method, and how to
 * repeat the run. Each group's result writes its own section.
 */
public final class ReportWriter {

  private ReportWriter() {}

  /** Returns the whole page, which runs no script. */
  public static String page(String title, Run run, AuditTrail trail, FigureOptions options) {
    return ReportPage.around(title, "'none'", body(title, run, trail, options));
  }

  /** Returns the page's content. */
  public static String body(String title, Run run, AuditTrail trail, FigureOptions options) {
    return write(new ReportDocument(options, Optional.empty(), false), title, run, trail).markup();
  }

  /** Returns the same report as a .docx file. */
  public static byte[] word(String title, Run run, AuditTrail trail, FigureOptions options) {
    ReportDocument document = new ReportDocument(options, Optional.empty(), true);
    HtmlElement report = write(document, title, run, trail);
    return WordWriter.file(title, report, document.pictures(), options.resolution());
  }

  private static HtmlElement write(
      ReportDocument document, String title, Run run, AuditTrail trail) {
    document.add(HtmlElement.of("h1").text(title));
    run.warnings().forEach(document.endMatter()::omit);
    if (run.groups() != 1) {
      document.finding("finding", finding(run));
      writeAllGroups(document, run);
    }
    boolean ownTables =
        sections(run).stream().anyMatch(detail -> detail.result().reportsForPaper());
    if (run.groups() > 1 && !ownTables) {
      GroupFigures groups = new GroupFigures(document, run);
      groups.main().ifPresent(groups::write);
      GroupOverview.write(document, run);
    }
    if (run.groups() > sections(run).size()) {
      document
          .endMatter()
          .omit(
              "Only the first %s of the %s groups have a section of their own."
                  .formatted(sections(run).size(), Digits.whole(run.groups())));
    }
    for (Run.Detail detail : sections(run)) {
      String group = detail.group().label();
      if (!group.isEmpty()) {
        document.add(HtmlElement.of("h2").add(document.label(group)));
      }
      writeSection(document, run, detail);
    }
    if (!ownTables) {
      PaperGrid.write(document, run);
    }
    return document
        .element()
        .add(AuditNote.elements(run, trail, document.endMatter().sentencesForPaper()));
  }

  private static void writeAllGroups(ReportDocument document, Run run) {
    run.details().stream()
        .map(Run.Detail::result)
        .filter(result -> !(result instanceof NoAnswer))
        .findFirst()
        .ifPresent(result -> result.reportAllGroups(document, run));
  }

  /** A group's finding, tables and figures. A failure costs the rest of this section only. */
  private static void writeSection(ReportDocument document, Run run, Run.Detail detail) {
    ReportSection section = new ReportSection(document, run, detail);
    GroupResult result = detail.result();
    boolean alone = run.groups() == 1;
    try {
      if (!document.isForFile()) {
        document.finding(alone ? "finding" : "finding minor", result.finding());
        if (alone) {
          writeAllGroups(document, run);
        }
      }
      result.report(section);
    } catch (RuntimeException failure) {
      section.omit(
          "The rest of its section is missing. " + NoAnswer.after(failure, alone).reason());
    }
  }

  /** Returns the sentences that open the report. */
  public static String finding(Run run) {
    if (run.groups() == 0) {
      return "There are no rows to analyse.";
    }
    return run.groups() == 1 ? run.details().get(0).result().finding() : GroupOverview.finding(run);
  }

  /**
   * Returns one figure. If the user named none, the one that compares the groups takes its place.
   */
  public static Figure figure(Run run, FigureSpec chosen, boolean isNamed, FigureOptions options) {
    FigureSpec spec =
        !isNamed && run.groups() > 1
            ? new GroupFigures(new ReportDocument(options, Optional.empty(), false), run)
                .main()
                .orElse(chosen)
            : chosen;
    FigureOrder order = new FigureOrder(spec);
    boolean wantsPages = fill(order, run, options, false);
    Optional<ReportFigure> figure = order.joined();
    if (figure.isPresent()) {
      return FigureSheet.of(
          spec,
          figure.get(),
          () -> wantsPages ? inFull(spec, run, options) : figure.get(),
          options);
    }
    String reason = order.refusals().isEmpty() ? finding(run) : order.refusals();
    return FigureSheet.without(
        spec, "These data give no figure " + Words.quote(spec.name()) + ". " + reason, options);
  }

  private static ReportFigure inFull(FigureSpec spec, Run run, FigureOptions options) {
    FigureOrder order = new FigureOrder(spec);
    fill(order, run, options, true);
    return order.joined().orElseThrow();
  }

  /** Has the groups deliver the figure, and returns whether pages would hold more of it. */
  private static boolean fill(FigureOrder order, Run run, FigureOptions options, boolean paged) {
    FigureSpec spec = order.spec;
    ReportDocument document = new ReportDocument(options, Optional.of(order), paged);
    if (GroupFigures.SPECS.contains(spec)) {
      new GroupFigures(document, run).write(spec);
    } else {
      sections(run).forEach(detail -> writeSection(document, run, detail));
      if (run.groups() > sections(run).size()) {
        order.refuse(
            "Only the first %s of %s groups are drawn."
                .formatted(sections(run).size(), Digits.whole(run.groups())));
      }
    }
    return document.wantsPages();
  }

  private static List<Run.Detail> sections(Run run) {
    return run.details().subList(0, Math.min(run.details().size(), ReportSection.MOST_SECTIONS));
  }
}
