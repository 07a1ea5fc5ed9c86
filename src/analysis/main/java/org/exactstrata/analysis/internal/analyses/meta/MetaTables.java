package org.exactstrata.analysis.internal.analyses.meta;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.exactstrata.analysis.TableSpec;
import org.exactstrata.analysis.internal.run.Progress;
import org.exactstrata.analysis.internal.run.TableShapes;
import org.exactstrata.analysis.internal.shared.estimate.Interaction;
import org.exactstrata.analysis.internal.shared.rates.GroupRates;
import org.exactstrata.analysis.internal.table.Columns;
import org.exactstrata.analysis.internal.table.Field;
import org.exactstrata.analysis.internal.table.Format;
import org.exactstrata.analysis.internal.table.Row;
import org.exactstrata.analysis.internal.table.Rows;
import org.exactstrata.analysis.internal.table.Table;
import org.exactstrata.engine.heterogeneity.CochranQ;
import org.exactstrata.engine.meta.PooledMeasure;
import org.exactstrata.engine.meta.PoolingMethod;
import org.exactstrata.engine.subgroups.InteractionTest;

/** The tables of a meta-analysis: each is its columns and the method that fills them. */
public final class MetaTables {

  /** With fewer studies, the tests for small-study effects have little power. */
  static final int ENOUGH_FOR_A_FUNNEL = 10;

  static final String TOO_FEW_FOR_A_FUNNEL =
      "With fewer than ten informative studies, a funnel plot and the tests for small-study effects can show little.";

  private static final Field STUDIES =
      new Field("studies", Format.COUNT, "The number of studies that the method used");
  private static final Field TAU2 =
      new Field("tau2", Format.NUMBER, "The variance between studies, on the log scale for a ratio")
          .headed("τ²")
          .withLimits();
  static final Field I2 =
      new Field(
              "i2",
              Format.PERCENT,
              "The share of the studies' variation that is beyond chance, from Cochran's Q")
          .headed("I²");
  private static final Field PREDICTION_LOWER =
      new Field(
              "prediction_lower",
              Format.ESTIMATE,
              "The lower limit of the interval for a new study's true effect")
          .headed("Prediction from");
  private static final Field PREDICTION_UPPER =
      new Field(
              "prediction_upper",
              Format.ESTIMATE,
              "The upper limit of the interval for a new study's true effect")
          .headed("Prediction to");
  private static final Field STUDY = new Field("study", Format.KEY, "The study");
  private static final Field LEFT_OUT =
      new Field("study", Format.KEY, "The study that is left out").headed("Without");
  private static final Field ADDED =
      new Field("study", Format.KEY, "The last study that is added").headed("Up to");
  private static final Field SUBGROUP =
      new Field("subgroup", Format.KEY, "The subgroup; empty for all studies");
  private static final Field COMMON_WEIGHT =
      new Field(
          "weight_common", Format.PERCENT, "The study's share of the first common-effect estimate");
  private static final Field RANDOM_WEIGHT =
      new Field(
          "weight_random",
          Format.PERCENT,
          "The study's share of the first random-effects estimate");

  static final Table<MetaResult> MAIN =
      Table.of(TableSpec.MAIN, MetaResult.class, MetaTables::fillMain)
          .with(Columns.METHOD)
          .with(Columns.ESTIMATE_AND_TESTS)
          .with(STUDIES)
          .with(TAU2.andRange())
          .with(I2, PREDICTION_LOWER, PREDICTION_UPPER)
          .with(Columns.ENDING);

  static final Table<MetaResult> HOMOGENEITY = tests("homogeneity", MetaTables::fillHomogeneity);
  static final Table<MetaResult> SMALL_STUDIES =
      tests("small-studies", MetaTables::fillSmallStudies);
  static final Table<MetaResult> INTERACTION =
      tests(Interaction.TABLE, MetaTables::fillInteraction);

  private MetaTables() {}

  /** Every table, with the counts' columns of rates or of 2×2 tables. */
  public static List<Table<?>> all(PooledMeasure measure) {
    List<Field> counts =
        measure == PooledMeasure.RATE_RATIO
            ? List.of(
                Columns.EXPOSED_EVENTS,
                GroupRates.EXPOSED_TIME,
                Columns.UNEXPOSED_EVENTS,
                GroupRates.UNEXPOSED_TIME)
            : Columns.COUNTS;
    return List.of(
        MAIN,
        HOMOGENEITY,
        Table.of(TableShapes.STRATA, MetaResult.class, MetaTables::fillStudies)
            .with(STUDY)
            .with(counts)
            .with(Columns.ESTIMATE.andRange())
            .with(COMMON_WEIGHT, RANDOM_WEIGHT, Columns.USED, Columns.COMPUTATION, Columns.NOTE),
        estimates("leave-one-out", List.of(LEFT_OUT), MetaTables::fillLeaveOneOut),
        estimates("cumulative", List.of(ADDED), MetaTables::fillCumulative),
        estimates(
            "subgroups",
            Stream.concat(Stream.of(SUBGROUP), counts.stream()).toList(),
            MetaTables::fillSubgroups),
        INTERACTION,
        SMALL_STUDIES);
  }

  private static Table<MetaResult> estimates(
      String name, List<Field> first, BiConsumer<MetaResult, Rows> filler) {
    return Table.of(name, MetaResult.class, filler)
        .with(first)
        .with(Columns.METHOD)
        .with(Columns.ESTIMATE_AND_TESTS)
        .with(STUDIES)
        .with(TAU2.andRange())
        .with(Columns.ENDING);
  }

  private static Table<MetaResult> tests(String name, BiConsumer<MetaResult, Rows> filler) {
    return Table.of(name, MetaResult.class, filler).with(Interaction.FIELDS);
  }

  private static Row fill(Pooled pooled, Row row) {
    Field.Range range = TAU2.range().orElseThrow();
    pooled
        .effect()
        .tau2Limits()
        .ifPresent(
            limits -> row.set(range.lower(), limits.lower()).set(range.upper(), limits.upper()));
    return pooled
        .estimate()
        .fill(row)
        .set(STUDIES, pooled.effect().studies())
        .set(TAU2, pooled.effect().tau2());
  }

  private static void fillMain(MetaResult result, Rows rows) {
    for (Pooled pooled : result.pooled) {
      Row row = fill(pooled, rows.add()).alsoForPaper();
      if (pooled.method().hasRandomEffects()) {
        result.pool.cochranQ().ifPresent(q -> row.set(I2, q.i2()));
      }
      pooled
          .effect()
          .prediction()
          .ifPresent(
              limits ->
                  row.set(PREDICTION_LOWER, limits.lower()).set(PREDICTION_UPPER, limits.upper()));
    }
  }

  private static void fillStudies(MetaResult result, Rows rows) {
    for (int study : result.data.all()) {
      Row row =
          result
              .data
              .fillCounts(rows.add(), study)
              .set(STUDY, result.label(study))
              .set(Columns.USED, result.isUsed(study));
      if (!result.isUsed(study)) {
        row.note(result.data.whyUnused(study));
        continue;
      }
      result
          .data
          .own(study, result.scale, Progress.between(result.settings, 0, 0))
          .fill(row.scale(result.scale), Columns.ESTIMATE);
      for (Field column : List.of(COMMON_WEIGHT, RANDOM_WEIGHT)) {
        result
            .model(column.equals(RANDOM_WEIGHT))
            .map(model -> model.effect().weights())
            .filter(weights -> !weights.isEmpty())
            .ifPresent(weights -> row.set(column, (double) weights.get(study)));
      }
    }
  }

  private static void fillLeaveOneOut(MetaResult result, Rows rows) {
    fillSeries(result, result.data.all(), result::leaveOneOut, LEFT_OUT, rows);
  }

  private static void fillCumulative(MetaResult result, Rows rows) {
    fillSeries(result, result.order.inTime(result.data.group()), result::cumulative, ADDED, rows);
  }

  private static void fillSeries(
      MetaResult result,
      int[] studies,
      Function<PoolingMethod, List<Pooled>> series,
      Field key,
      Rows rows) {
    List<List<Pooled>> byMethod =
        Progress.each(
            result.settings, result.pooled, (whole, step) -> series.apply(whole.method()));
    for (int place = 0; place < studies.length; place++) {
      for (List<Pooled> ofMethod : byMethod) {
        fill(ofMethod.get(place), rows.add().set(key, result.label(studies[place])));
      }
    }
  }

  private static void fillSubgroups(MetaResult result, Rows rows) {
    for (StudyOrder.Subgroup subgroup : result.subgroups()) {
      for (Pooled whole : result.pooled) {
        Row row =
            result
                .data
                .fillCounts(rows.add(), subgroup.studies())
                .set(SUBGROUP, MetaForests.name(subgroup));
        fill(result.ofStudies(whole.method(), subgroup.studies()), row);
      }
    }
    result.pooled.forEach(
        whole -> fill(whole, result.data.fillCounts(rows.add(), result.data.all())));
  }

  private static void fillHomogeneity(MetaResult result, Rows rows) {
    if (result.isConditional()) {
      fill(Interaction.ZELEN, result.homogeneity(), rows.add());
    }
    fill(Interaction.COCHRAN_Q, asTest(result.pool.cochranQ(), "studies"), rows.add());
  }

  private static void fillInteraction(MetaResult result, Rows rows) {
    if (result.order.subgroup() == null) {
      rows.addReason("No column of subgroups is chosen (--subgroup).");
      return;
    }
    if (result.isConditional()) {
      fill(Interaction.ZELEN, result.pool.interaction(result.namedSubgroups()), rows.add())
          .note("It takes the studies within a subgroup to share one ratio.");
    }
    PoolingMethod method = result.preferred().method();
    fill(
            Interaction.COCHRAN_Q,
            asTest(result.pool.cochranQ(result.namedSubgroups(), method), "subgroups"),
            rows.add())
        .note("It compares the subgroups' estimates by the method " + method.label() + ".");
  }

  private static void fillSmallStudies(MetaResult result, Rows rows) {
    String caution = result.informative() < ENOUGH_FOR_A_FUNNEL ? TOO_FEW_FOR_A_FUNNEL : "";
    String scale = result.isConditional() ? "" : "The test is of the odds ratio.";
    fill("harbord", result.pool.harbord(), rows.add()).note(scale).note(caution);
    fill(Interaction.TREND, result.pool.withSettings(result.settings).smallStudyTrend(), rows.add())
        .note(scale)
        .note("It assumes one ratio, so heterogeneity can set it off.")
        .note(caution);
    if (!caution.isEmpty()) {
      rows.warn(caution);
    }
  }

  private static InteractionTest asTest(Optional<CochranQ> test, String compared) {
    return test.map(
            q ->
                new InteractionTest(
                    OptionalDouble.of(q.value()),
                    OptionalInt.of(q.degreesOfFreedom()),
                    Optional.of(q.pValue()),
                    Optional.empty(),
                    ""))
        .orElseGet(
            () ->
                InteractionTest.none(
                    "Nothing can be tested: that needs two " + compared + " with an estimate."));
  }

  private static Row fill(String statistic, InteractionTest test, Row row) {
    return new Interaction(statistic, test).fill(row);
  }
}
