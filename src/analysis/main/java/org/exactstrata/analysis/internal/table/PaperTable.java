package org.exactstrata.analysis.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.exactstrata.analysis.Column;
import org.exactstrata.analysis.TableSpec;
import org.exactstrata.analysis.internal.graphics.chart.rows.EffectScale;
import org.exactstrata.analysis.internal.graphics.chart.rows.IntervalEstimate;
import org.exactstrata.analysis.internal.text.Digits;
import org.exactstrata.analysis.internal.text.PaperFormats;
import org.exactstrata.engine.Computation;
import org.exactstrata.engine.Interval;
import org.exactstrata.engine.Probability;

/**
 * The table {@code display}: any main table's rows as a journal prints them. Its columns follow
 * from the main table's formats. Events share a cell with their subjects and an estimate with its
 * limits, details are left out, and whatever is not exact has a mark, which the row's note
 * explains.
 */
public final class PaperTable {

  private static final Set<Format> NAMING = Set.of(Format.GROUP, Format.KEY, Format.METHOD);

  private static final Pattern ON_MODIFIED_MID_P =
      Pattern.compile(" ?The modified mid-p is not exact:[^.]*\\.");

  private PaperTable() {}

  /** The main table's columns that get a cell of their own. */
  public static List<Field> sources(Table<?> main) {
    Set<Field> absorbed = new HashSet<>(List.of(Columns.P_MID, Columns.NOTE));
    for (Field field : main.fields()) {
      absorbed.addAll(field.andRange().subList(1, field.andRange().size()));
      field.total().ifPresent(absorbed::add);
    }
    if (main.has(Columns.P_EXACT) || main.has(Columns.P_VALUE)) {
      absorbed.add(Columns.P_ASYMPTOTIC);
    }
    absorbed.addAll(main.fields(Format.LOGARITHM));
    absorbed.addAll(main.fields(Format.COMPUTATION));
    List<Field> sources = new ArrayList<>();
    for (Field field : main.fields()) {
      if (!field.isDetail() && !absorbed.contains(field)) {
        sources.add(field);
      }
    }
    // A paper gives the counts before what is estimated from them, wherever the main table has
    // them.
    int firstResult = 0;
    while (firstResult < sources.size() && NAMING.contains(sources.get(firstResult).format())) {
      firstResult++;
    }
    for (int position = firstResult; position < sources.size(); position++) {
      if (sources.get(position).total().isPresent()) {
        sources.add(firstResult++, sources.remove(position));
      }
    }
    return sources;
  }

  /** The table's columns, which have the names of their sources. Its filler takes a main row. */
  public static Table<Row> columns(Table<?> main) {
    List<Field> fields = new ArrayList<>();
    for (Field source : sources(main)) {
      String meaning = source.meaning();
      if (source.total().filter(main::has).isPresent()) {
        meaning = meaning.concat(", over the subjects, and in percent");
      } else if (source.range().isPresent() && source.type() == Column.Type.NUMBER) {
        meaning = meaning.concat(", with its confidence limits");
      }
      fields.add(
          source.format() == Format.GROUP
              ? source
              : new Field(source.name(), Format.TEXT, meaning));
    }
    return Table.of(TableSpec.DISPLAY, Row.class, new Filler(sources(main), fields))
        .with(fields)
        .with(Columns.NOTE);
  }

  private record Filler(List<Field> sources, List<Field> targets) implements BiConsumer<Row, Rows> {
    @Override
    public void accept(Row main, Rows rows) {
      Row row = rows.add();
      Set<String> footnotes = new LinkedHashSet<>();
      for (int column = 0; column < sources.size(); column++) {
        if (sources.get(column).format() != Format.GROUP) {
          row.set(targets.get(column), cell(main, sources.get(column), footnotes));
        }
      }
      // The marks' footnotes come first.
      footnotes.stream()
          .sorted(Comparator.comparing(note -> Character.isLetter(note.charAt(0))))
          .forEach(row::note);
      row.note(note(main));
    }
  }

  /** A row for each of the main table's, once its p-values have been adjusted. */
  public static FilledTable of(FilledTable main) {
    Table<Row> table = columns(main.table());
    RowShape shape = new RowShape(table);
    List<Row> all = new ArrayList<>(main.rows().size());
    for (Row row : main.rows()) {
      Rows rows = new Rows(shape, row.owner());
      table.fill(row, rows);
      all.addAll(rows.finish().rows());
    }
    return new FilledTable(table, all);
  }

  /** A main row's note, less what concerns columns that a paper does not have. */
  public static String note(Row row) {
    String note = row.text(Columns.NOTE).replace(Row.UNDERFLOW, "");
    note = ON_MODIFIED_MID_P.matcher(note).replaceAll("").strip();
    return VacuousTests.isVacuous(row) ? ("Nothing can be tested. " + note).strip() : note;
  }

  /**
   * One cell, with its mark.
   *
   * @param footnotes gains the sentences that explain the cell's mark and unit
   */
  public static String cell(Row row, Field column, Set<String> footnotes) {
    if (column.format() == Format.P_VALUE || column.format() == Format.ADJUSTED_P) {
      row.scale()
          .filter(scale -> row.cell(column) != null)
          .flatMap(PaperTable::tested)
          .ifPresent(footnotes::add);
      boolean standsIn = column.equals(Rounding.mainPValue(row)) && row.cell(column) == null;
      return standsIn
          ? marked(pValue(row, Columns.P_ASYMPTOTIC), Computation.ASYMPTOTIC, footnotes)
          : marked(
              pValue(row, column), row.computationOf(column).orElse(Computation.EXACT), footnotes);
    }
    Object value = row.cell(column);
    if (value instanceof Long count) {
      return column.total().map(row::cell).orElse(null) instanceof Long subjects
          ? PaperFormats.fraction(count, subjects)
          : Digits.whole(count);
    }
    if (!(value instanceof Double number)) {
      return row.shown(column);
    }
    if (column.format() == Format.ASYMPTOTIC_P) {
      return marked(pValue(row, column), Computation.ASYMPTOTIC, footnotes);
    }
    String text =
        column.format() == Format.PROBABILITY
            ? Digits.typeset(row.shown(column))
            : estimate(row, column, number, footnotes);
    return column.range().isEmpty() && column.format() != Format.ESTIMATE
        ? text
        : marked(text, row.computationOf(column).orElse(Computation.EXACT), footnotes);
  }

  /** A reader takes a p-value for that of no effect, unless told. */
  private static Optional<String> tested(EffectScale scale) {
    boolean usual =
        scale.reference() == scale.noEffect() && scale.kind() != EffectScale.Kind.PROPORTION;
    return usual || Double.isNaN(scale.reference())
        ? Optional.empty()
        : Optional.of(
            "The p-value is for a true "
                + scale.noun()
                + " of "
                + Digits.typeset(Digits.asGiven(scale.printed(scale.reference())))
                + ".");
  }

  private static String estimate(Row row, Field column, double value, Set<String> footnotes) {
    EffectScale scale = row.scaleOf(column);
    if (column.format() == Format.PERCENT && column.range().isEmpty()) {
      footnotes.add(column.heading() + " is in percent.");
    } else if (scale.isInPercent()) {
      footnotes.add(
          scale.kind() == EffectScale.Kind.POINTS
              ? "Differences are in percentage points."
              : "Proportions are in percent.");
    }
    Optional<Interval> limits = row.limits(column);
    if (limits.isPresent()) {
      return new IntervalEstimate(value, limits.get()).text(scale);
    }
    return scale.isInPercent() && Double.isFinite(value)
        ? PaperFormats.percent(value)
        : Digits.brief(value);
  }

  /** A p-value without its mark; empty if there is none, or nothing to test. */
  public static String pValue(Row row, Field column) {
    Probability p = row.probability(column);
    if (p == null || VacuousTests.isVacuous(row, column)) {
      return "";
    }
    Optional<Field.Range> range = column.range();
    return PaperFormats.pValue(
        p,
        range.map(bounds -> row.probability(bounds.lower())).orElse(p),
        range.map(bounds -> row.probability(bounds.upper())).orElse(p));
  }

  private static String marked(String text, Computation computation, Set<String> footnotes) {
    String footnote =
        switch (computation) {
          case EXACT -> "";
          case ASYMPTOTIC -> "† Large-sample approximation.";
          case MONTE_CARLO -> "‡ Monte Carlo estimate.";
          case BOUNDED -> "§ Estimate between proved bounds.";
        };
    if (text.isEmpty() || footnote.isEmpty()) {
      return text;
    }
    footnotes.add(footnote);
    return text + footnote.charAt(0);
  }
}
