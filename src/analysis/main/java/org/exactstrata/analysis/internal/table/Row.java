package org.exactstrata.analysis.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.exactstrata.analysis.Column;
import org.exactstrata.analysis.ResultRow;
import org.exactstrata.analysis.internal.graphics.chart.rows.EffectScale;
import org.exactstrata.analysis.internal.input.rows.Spelling;
import org.exactstrata.analysis.internal.input.tally.Group;
import org.exactstrata.analysis.internal.text.Digits;
import org.exactstrata.engine.Computation;
import org.exactstrata.engine.Interval;
import org.exactstrata.engine.PValue;
import org.exactstrata.engine.Probability;
import org.jspecify.annotations.Nullable;

/** A row of a result table, kept without boxing because there may be millions. */
public final class Row implements ResultRow {

  /** The bits of -0.0, which is stored as 0. */
  private static final long EMPTY = Long.MIN_VALUE;

  static final String UNDERFLOW = "The p-value is below 1e-308: read it from log10_p.";

  private final RowShape shape;
  private final Group group;
  private final long[] numbers;
  private final @Nullable String[] texts;
  private @Nullable EffectScale scale;
  private boolean leads;
  private boolean forPaper;
  private boolean standsAlone;
  private boolean hidden;
  private @Nullable ConditionalTest test;

  /** Which stratum's levels end the row; -1 for none. */
  int stratum = -1;

  Row(RowShape shape, Group group) {
    this.shape = shape;
    this.group = group;
    this.numbers = new long[shape.numbers()];
    this.texts = new String[shape.texts()];
    Arrays.fill(numbers, EMPTY);
  }

  public Row set(Field column, String text) {
    texts[shape.slot(column, Column.Type.TEXT)] = text.isEmpty() ? null : text;
    return this;
  }

  public Row set(Field column, boolean value) {
    numbers[shape.slot(column, Column.Type.BOOLEAN)] = value ? 1 : 0;
    return this;
  }

  public Row set(Field column, long value) {
    numbers[shape.slot(column, Column.Type.INTEGER)] = value;
    return this;
  }

  /** Sets a number or a probability. */
  public Row set(Field column, double value) {
    if (Double.isNaN(value)) {
      throw new IllegalArgumentException(column.name() + " is NaN");
    }
    return column.type() == Column.Type.PROBABILITY
        ? set(column, Probability.of(value))
        : setDouble(column, Column.Type.NUMBER, value);
  }

  /** A probability below the range of a double is kept as its logarithm, which is negative. */
  public Row set(Field column, Probability probability) {
    double value = probability.value();
    return setDouble(
        column, Column.Type.PROBABILITY, value >= Double.MIN_NORMAL ? value : probability.log());
  }

  public Row set(Field column, OptionalDouble value) {
    return value.isPresent() ? set(column, value.getAsDouble()) : this;
  }

  public Row set(Field column, OptionalInt value) {
    return value.isPresent() ? set(column, value.getAsInt()) : this;
  }

  private Row setDouble(Field column, Column.Type type, double value) {
    numbers[shape.slot(column, type)] = Double.doubleToLongBits(value + 0.0);
    return this;
  }

  /** Fills the shared columns of {@link Columns#EXACT_TEST}. */
  public Row pValue(PValue p) {
    return set(Columns.P_EXACT, p.probability())
        .bounds(p.lower(), p.upper())
        .set(Columns.P_MID, p.mid())
        .computation(p.computation())
        .note(p.note())
        .log10(p.probability());
  }

  /** Fills {@link Columns#MODIFIED_MID}. */
  public Row modifiedMid(PValue p) {
    return set(Columns.P_MODIFIED_MID, p.probability())
        .set(Columns.P_MODIFIED_LOWER, p.lower())
        .set(Columns.P_MODIFIED_UPPER, p.upper())
        .set(Columns.MODIFIED_COMPUTATION, p.computation().label());
  }

  /** Fills the p-value's bounds, and their logarithms, which hold them however small they are. */
  public Row bounds(Probability lower, Probability upper) {
    return set(Columns.P_LOWER, lower)
        .set(Columns.P_UPPER, upper)
        .set(Columns.LOG10_P_LOWER, lower.log10())
        .set(Columns.LOG10_P_UPPER, upper.log10());
  }

  /** Fills {@code log10_p}. Of a p-value too small for a number, the note says where to read it. */
  public Row log10(Probability p) {
    boolean underflows = p.value() < Double.MIN_NORMAL && !p.equals(Probability.ZERO);
    if (!has(Columns.LOG10_P)) {
      return underflows ? note("The p-value is " + Digits.probability(p) + ".") : this;
    }
    set(Columns.LOG10_P, p.log10());
    return underflows ? note(UNDERFLOW) : this;
  }

  /** Says how the row was obtained. A main table's row without this counts as having no answer. */
  public Row computation(Computation computation) {
    return set(Columns.COMPUTATION, computation.label());
  }

  /** Adds a sentence to the note, unless it is empty or there already. */
  public Row note(String sentence) {
    String note = text(Columns.NOTE);
    return note.contains(sentence)
        ? this
        : set(Columns.NOTE, note.isEmpty() ? sentence : note + " " + sentence);
  }

  /** Says what the row's columns of {@link Format#ESTIMATE} measure. */
  public Row scale(EffectScale measured) {
    scale = measured;
    return this;
  }

  /** The scale on which a column's estimate is printed. */
  EffectScale scaleOf(Field column) {
    if (column.format() == Format.ESTIMATE && scale != null) {
      return scale;
    }
    EffectScale.Kind kind =
        switch (column.format()) {
          case RATIO -> EffectScale.Kind.RATIO;
          case PERCENT -> EffectScale.Kind.POINTS;
          default -> EffectScale.Kind.PLAIN;
        };
    return new EffectScale(column.heading(), kind, Double.NaN, Double.NaN);
  }

  /** The confidence limits of an estimate's column, if it has both. */
  public Optional<Interval> limits(Field column) {
    Field.Range range = column.range().orElse(null);
    if (range != null
        && cell(range.lower()) instanceof Double lower
        && cell(range.upper()) instanceof Double upper) {
      return Optional.of(
          new Interval(lower, upper, computationOf(column).orElse(Computation.EXACT), ""));
    }
    return Optional.empty();
  }

  public Optional<EffectScale> scale() {
    return Optional.ofNullable(scale);
  }

  /**
   * Makes this the row that the finding quotes, of those that differ only in method or statistic.
   * Where the filler marks none of them, the first with the fullest answer leads.
   */
  public Row lead() {
    leads = true;
    return this;
  }

  @Override
  public boolean leads() {
    return leads;
  }

  /** Has the report's table for a paper show this row beside the leading one. */
  public Row alsoForPaper() {
    forPaper = true;
    return this;
  }

  public boolean isForPaper() {
    return leads || forPaper;
  }

  /** Says which test gave the p-value. It is kept only if an adjustment needs it. */
  public Row testedBy(ConditionalTest conditional) {
    test = has(Columns.P_HOLM_DISCRETE) ? conditional : null;
    return this;
  }

  public @Nullable ConditionalTest test() {
    return test;
  }

  /** Keeps the row's p-value out of every family of tests, as one that sums up other rows. */
  public Row standAlone() {
    standsAlone = true;
    return this;
  }

  public boolean standsAlone() {
    return standsAlone;
  }

  /** Has the row dropped from the results once it has counted in its family of tests. */
  public Row hide() {
    hidden = true;
    return this;
  }

  public boolean isHidden() {
    return hidden;
  }

  /** What the row is about, apart from its group and its method. */
  public List<String> keys() {
    return texts(shape.keys);
  }

  /** The row's method and statistic, where its table has them. */
  public List<String> methods() {
    return texts(shape.methods);
  }

  private List<String> texts(List<Field> columns) {
    List<String> cells = new ArrayList<>(columns.size());
    for (Field column : columns) {
      cells.add(text(column));
    }
    return cells;
  }

  Group owner() {
    return group;
  }

  public Table<?> table() {
    return shape.table;
  }

  public boolean has(Field column) {
    return shape.position(column) >= 0;
  }

  /** A cell of any type; null if it is empty or the table has no such column. */
  public @Nullable Object cell(Field column) {
    int position = shape.position(column);
    return position < 0 ? null : value(position);
  }

  /** A number or probability; empty if the cell is, or if the table has no such column. */
  public OptionalDouble number(Field column) {
    return cell(column) instanceof Double value ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  /** How a column's result was obtained; empty if the row has no answer. */
  public Optional<Computation> computationOf(Field column) {
    String label = text(column.computation());
    for (Computation computation : Computation.values()) {
      if (computation.label().equals(label)) {
        return Optional.of(computation);
      }
    }
    return Optional.empty();
  }

  /** A cell for reading; empty if it is, or if the table has no such column. */
  public String shown(Field column) {
    int position = shape.position(column);
    return position < 0 ? "" : display(position);
  }

  /** A text cell; empty if it is, or if the table has no such column. */
  public String text(Field column) {
    String text = has(column) ? texts[shape.slot(column, Column.Type.TEXT)] : null;
    return text == null ? "" : text;
  }

  /** A probability; null if the cell is empty or the table has no such column. */
  public @Nullable Probability probability(Field column) {
    long bits = has(column) ? numbers[shape.slot(column, Column.Type.PROBABILITY)] : EMPTY;
    if (bits == EMPTY) {
      return null;
    }
    double stored = Double.longBitsToDouble(bits);
    return stored < 0 ? Probability.ofLog(stored) : Probability.of(stored);
  }

  @Override
  public int group() {
    return group.index();
  }

  @Override
  public @Nullable Object value(int column) {
    Column.Type type = shape.field(column).type();
    if (column >= shape.firstStratumColumn) {
      return stratum < 0 ? null : group.stratumValue(stratum, column - shape.firstStratumColumn);
    }
    if (type == Column.Type.GROUP) {
      return group.value(column);
    }
    if (type == Column.Type.TEXT) {
      return texts[shape.slot(column)];
    }
    long bits = numbers[shape.slot(column)];
    if (bits == EMPTY) {
      return null;
    }
    double stored = Double.longBitsToDouble(bits);
    return switch (type) {
      case BOOLEAN -> Boolean.valueOf(bits != 0);
      case INTEGER -> Long.valueOf(bits);
      case PROBABILITY -> Double.valueOf(stored < 0 ? StrictMath.exp(stored) : stored);
      default -> Double.valueOf(stored);
    };
  }

  @Override
  public String display(int column) {
    if (column < shape.groupColumns) {
      return group.level(column);
    }
    if (column >= shape.firstStratumColumn) {
      return stratum < 0
          ? ""
          : Spelling.label(group.stratumValue(stratum, column - shape.firstStratumColumn));
    }
    Field field = shape.field(column);
    return Rounding.of(this, field, shape.owner(field));
  }
}
