package org.exactstrata.analysis.internal.analyses.adverseevents;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exactstrata.analysis.InputException;
import org.exactstrata.analysis.Request;
import org.exactstrata.analysis.RowSource;
import org.exactstrata.analysis.internal.input.levels.ReadingOrder;
import org.exactstrata.analysis.internal.input.rows.RowRules;
import org.exactstrata.analysis.internal.input.rows.Spelling;
import org.exactstrata.analysis.internal.input.tally.Factor;
import org.exactstrata.analysis.internal.input.tally.Group;
import org.exactstrata.analysis.internal.input.tally.Tally;
import org.exactstrata.analysis.internal.input.tally.TallyReader;
import org.exactstrata.analysis.internal.run.GroupAnalyser;
import org.exactstrata.analysis.internal.run.Progress;
import org.exactstrata.analysis.internal.run.TalliedInput;
import org.exactstrata.analysis.internal.text.Words;
import org.exactstrata.engine.Monitor;
import org.exactstrata.engine.Settings;
import org.exactstrata.engine.risk.RiskMethod;

/** The tallied subjects, with their events. The denominators come from the subjects alone. */
public final class SafetyData {
  private final SafetyColumns columns;
  private final Tally tally;
  private final Roster roster;
  private final EventRecords events;

  /** Reads both tables. */
  public SafetyData(
      SafetyColumns columns,
      RowSource eventRows,
      RowSource subjectRows,
      Request request,
      RowRules rules,
      Settings settings) {
    this.columns = columns;
    roster = new Roster(subjectRows, columns.id(), request.matchesCase());
    RowRules own = columns.ofSubjects(rules, subjectRows.columns());
    Monitor first = Progress.step(settings, 0, 2).monitor();
    Monitor second = Progress.step(settings, 1, 2).monitor();
    tally =
        SafetyColumns.naming(
            SafetyColumns.SUBJECTS,
            () -> TallyReader.read(columns.spec(), request, own, roster, first).get(0));
    roster.enrol(tally, columns.strata().size());
    events =
        SafetyColumns.naming(
            SafetyColumns.EVENTS,
            () -> new EventRecords(eventRows, columns, roster, request, rules, second));
  }

  /** The whole input, with what analyses each group of subjects. */
  public TalliedInput input(RiskMethod method, double level, double minPercent) {
    return new TalliedInput(
        List.of(tally),
        subjects -> analyser(method, level, minPercent),
        Stream.concat(
                tally.warnings().stream().map(SafetyColumns.SUBJECTS::concat),
                events.warnings().stream().map(SafetyColumns.EVENTS::concat))
            .toList(),
        tally.inputRows() + events.rows());
  }

  private GroupAnalyser analyser(RiskMethod method, double level, double minPercent) {
    Factor arm = tally.factor(0);
    List<Integer> order = SafetyColumns.naming(SafetyColumns.SUBJECTS, () -> order(arm));
    return (group, settings) ->
        AdverseEventResult.of(count(group, arm, order), method, level, minPercent, settings);
  }

  /** The reference, then the other arms as a reader expects them. */
  private List<Integer> order(Factor arm) {
    int reference = arm.require(columns.reference());
    List<Integer> others =
        IntStream.range(0, arm.size()).filter(level -> level != reference).boxed().toList();
    if (others.isEmpty()) {
      throw new InputException(
          "Column %s has only the level %s, so there is no arm to compare with it."
              .formatted(Words.quote(arm.column()), Words.quote(arm.label(reference))));
    }
    return Stream.concat(Stream.of(reference), ReadingOrder.sorted(others, arm::label).stream())
        .toList();
  }

  private Incidence count(Group group, Factor arm, List<Integer> order) {
    int id = columns.strata().size();
    List<Incidence.Subject> subjects = new ArrayList<>();
    for (int index = 0; index < group.strataCount(); index++) {
      int subject = index;
      subjects.add(
          new Incidence.Subject(
              arm.label(group.cells(subject).get(0).level(arm)),
              IntStream.range(0, id)
                  .mapToObj(column -> Spelling.label(group.stratumValue(subject, column)))
                  .toList(),
              events.of(roster.number(group.stratumValue(subject, id)))));
    }
    return new Incidence(order.stream().map(arm::label).toList(), subjects);
  }
}
