package org.exactstrata.analysis.internal.run;

import java.util.List;
import java.util.Optional;
import org.exactstrata.analysis.internal.document.ReportDocument;
import org.exactstrata.analysis.internal.document.ReportSection;
import org.exactstrata.analysis.internal.graphics.chart.rows.ArmTotals;

/**
 * One group's typed results. Tables and the finding are asked for only when they are wanted, so
 * whatever the main table does not need should be computed by their fillers.
 */
public interface GroupResult {

  /** The result in a plain sentence or two: direction, estimate, limits, p, method, computation. */
  String finding();

  /** Writes the group's tables, figures and method, below its finding. */
  void report(ReportSection section);

  /** Writes what is shown of all groups together, below the run's finding. One result is asked. */
  default void reportAllGroups(ReportDocument document, Run run) {}

  /** The counts in each of two arms, which the figure of the groups shows beside the estimate. */
  default Optional<ArmTotals> armTotals() {
    return Optional.empty();
  }

  /**
   * Whether its section has the table for a paper, so that the report needs no general one, nor an
   * overview of the groups.
   */
  default boolean reportsForPaper() {
    return false;
  }

  /** How many strata were left out because their margins allow only one table. */
  default int uninformativeStrata() {
    return 0;
  }

  /** Any further warnings. Equal sentences from several groups are given once. */
  default List<String> warnings() {
    return List.of();
  }
}
