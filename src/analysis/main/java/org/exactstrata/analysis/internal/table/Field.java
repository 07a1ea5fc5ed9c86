package org.exactstrata.analysis.internal.table;

import java.util.List;
import java.util.Optional;
import org.exactstrata.analysis.Column;
import org.exactstrata.analysis.internal.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * A column of a result table, with what a reader needs of it: its heading, meaning and format, and
 * the columns that belong in one cell with it. Users of the library see only its {@link Column}.
 */
public final class Field {
  private final String name;
  private final Format format;
  private final String meaning;
  private String heading;
  private boolean isDetail;
  private boolean spansRows;
  private String whenEmpty = "";
  private @Nullable Range range;
  private @Nullable Field total;
  private @Nullable Field computation;

  /** The columns of an estimate's limits, or of the bounds on a probability. */
  public record Range(Field lower, Field upper) {}

  /**
   * A column that is headed by its name in words.
   *
   * @param meaning one line, for a reader who does not know the analysis
   */
  public Field(String name, Format format, String meaning) {
    this.name = name;
    this.format = format;
    this.meaning = meaning;
    this.heading = format == Format.GROUP ? name : Words.capitalise(name.replace('_', ' '));
  }

  private Field(Field other) {
    name = other.name;
    format = other.format;
    meaning = other.meaning;
    heading = other.heading;
    isDetail = other.isDetail;
    spansRows = other.spansRows;
    whenEmpty = other.whenEmpty;
    range = other.range;
    total = other.total;
    computation = other.computation;
  }

  public Field headed(String words) {
    Field changed = new Field(this);
    changed.heading = words;
    return changed;
  }

  /** This column, left out of an overview and of the table for a paper. */
  public Field asDetail() {
    Field changed = new Field(this);
    changed.isDetail = true;
    return changed;
  }

  /**
   * This column as one that is of several rows, such as a factor's test, and filled in the first.
   */
  public Field spanningRows() {
    Field changed = new Field(this);
    changed.spansRows = true;
    return changed;
  }

  public boolean spansRows() {
    return spansRows;
  }

  /** This key, with the words that a report prints in an empty cell, such as "All subjects". */
  public Field whenEmpty(String words) {
    Field changed = new Field(this);
    changed.whenEmpty = words;
    return changed;
  }

  /** A cell's text as a report prints it. */
  public String inReport(String text) {
    return text.isEmpty() ? whenEmpty : text;
  }

  /** This estimate with its limits, or this probability with its bounds. */
  public Field between(Field lower, Field upper) {
    Field changed = new Field(this);
    changed.range = new Range(lower, upper);
    return changed;
  }

  /**
   * This estimate with limits in new columns, whose names end in {@code _lower} and {@code _upper}.
   */
  public Field withLimits() {
    return between(
        new Field(name.concat("_lower"), format, "The lower confidence limit of ".concat(name)),
        new Field(name.concat("_upper"), format, "The upper confidence limit of ".concat(name)));
  }

  /** This count of events, which a paper gives over its number of subjects. */
  public Field outOf(Field subjects) {
    Field changed = new Field(this);
    changed.total = subjects;
    return changed;
  }

  /** This result with a column of its own that says how it was obtained. */
  public Field computedAs(Field column) {
    Field changed = new Field(this);
    changed.computation = column;
    return changed;
  }

  /** This column, followed by its limits or bounds. */
  public List<Field> andRange() {
    return range == null ? List.of(this) : List.of(this, range.lower(), range.upper());
  }

  public String name() {
    return name;
  }

  public Format format() {
    return format;
  }

  public String meaning() {
    return meaning;
  }

  public String heading() {
    return heading;
  }

  public boolean isDetail() {
    return isDetail;
  }

  public Optional<Range> range() {
    return Optional.ofNullable(range);
  }

  public Optional<Field> total() {
    return Optional.ofNullable(total);
  }

  /** The column that says how this one was obtained. */
  public Field computation() {
    return computation == null ? Columns.COMPUTATION : computation;
  }

  public Column.Type type() {
    return format.type();
  }

  @Override
  public String toString() {
    return name;
  }
}
