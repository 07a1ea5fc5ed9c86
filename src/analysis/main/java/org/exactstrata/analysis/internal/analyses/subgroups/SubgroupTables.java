package org.exactstrata.analysis.internal.analyses.subgroups;

import java.util.List;
import org.exactstrata.analysis.TableSpec;
import org.exactstrata.analysis.internal.options.OddsRatioOptions;
import org.exactstrata.analysis.internal.shared.estimate.Interaction;
import org.exactstrata.analysis.internal.table.Columns;
import org.exactstrata.analysis.internal.table.ConditionalTest;
import org.exactstrata.analysis.internal.table.Field;
import org.exactstrata.analysis.internal.table.Format;
import org.exactstrata.analysis.internal.table.Row;
import org.exactstrata.analysis.internal.table.Rows;
import org.exactstrata.analysis.internal.table.Table;
import org.exactstrata.engine.PValue;
import org.exactstrata.engine.oddsratio.OddsRatioMethod;

/** The tables of the analysis of subgroups: each is its columns and the method that fills them. */
public final class SubgroupTables {
  private static final Field FACTOR =
      new Field("factor", Format.KEY, "The column that forms the subgroups; empty for all subjects")
          .whenEmpty("All subjects");
  private static final Field LEVEL =
      new Field("level", Format.KEY, "The subgroup's level; empty for all subjects");

  static final Field P_INTERACTION =
      new Field(
              "p_interaction",
              Format.P_VALUE,
              "In a factor's first row, Zelen's test that its subgroups share one odds ratio")
          .headed("Interaction p (odds ratio)")
          .spanningRows()
          .between(
              new Field("p_interaction_lower", Format.P_VALUE, "A lower bound on p_interaction"),
              new Field("p_interaction_upper", Format.P_VALUE, "An upper bound on p_interaction"))
          .computedAs(
              new Field(
                  "interaction_computation", Format.COMPUTATION, "How p_interaction was obtained"));

  static final Table<SubgroupResult> MAIN =
      Table.of(TableSpec.MAIN, SubgroupResult.class, SubgroupTables::fillMain)
          .with(FACTOR, LEVEL)
          .with(Columns.COUNTS)
          .with(Columns.ESTIMATE_AND_TESTS)
          .with(Columns.ENDING)
          .with(P_INTERACTION.andRange())
          .with(P_INTERACTION.computation());

  static final Table<SubgroupResult> INTERACTION =
      Table.of(Interaction.TABLE, SubgroupResult.class, SubgroupTables::fillInteraction)
          .with(FACTOR)
          .with(Interaction.FIELDS);

  public static final List<Table<?>> ALL = List.of(MAIN, INTERACTION);

  private SubgroupTables() {}

  private static void fillMain(SubgroupResult result, Rows rows) {
    fill(result, result.all(), rows.add());
    for (SubgroupResult.Division division : result.factors()) {
      for (int level = 0; level < division.subgroups().size(); level++) {
        Row row = rows.add().set(FACTOR, division.factor());
        fill(result, division.subgroups().get(level), row);
        if (level == 0) {
          division.pValue(Interaction.ZELEN).ifPresent(p -> fillTest(p, row));
        }
      }
    }
  }

  private static void fill(SubgroupResult result, SubgroupResult.Subgroup subgroup, Row row) {
    if (result.comparison().risk() == null) {
      OddsRatioMethod method = OddsRatioOptions.METHODS.parse(result.comparison().method());
      row.testedBy(new ConditionalTest(subgroup.data().strata(), method, 1));
    }
    subgroup
        .data()
        .fillCounts(subgroup.estimate().fill(row))
        .set(LEVEL, subgroup.level())
        .note(SubgroupResult.unusedNote(subgroup));
  }

  private static void fillTest(PValue p, Row row) {
    Field.Range bounds = P_INTERACTION.range().orElseThrow();
    row.set(P_INTERACTION, p.probability())
        .set(bounds.lower(), p.lower())
        .set(bounds.upper(), p.upper())
        .set(P_INTERACTION.computation(), p.computation().label());
  }

  private static void fillInteraction(SubgroupResult result, Rows rows) {
    for (SubgroupResult.Division division : result.factors()) {
      division.tests().forEach(test -> test.fill(rows.add().set(FACTOR, division.factor())));
    }
  }
}
