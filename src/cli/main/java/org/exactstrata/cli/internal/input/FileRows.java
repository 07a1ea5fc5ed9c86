package org.exactstrata.cli.internal.input;

import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.exactstrata.analysis.DecimalMark;
import org.exactstrata.analysis.RowSource;
import org.exactstrata.cli.internal.input.table.Records;
import org.jspecify.annotations.Nullable;

/** The rows below a file's header, less the empty ones, with missing values recognised. */
public final class FileRows implements RowSource, AutoCloseable {

  private final Records records;
  private volatile boolean finished;
  private @Nullable List<String> renamed;
  private final DecimalMark decimalMark;
  private final MissingMarks missingMarks;

  FileRows(Records records, ReadOptions options) {
    this.records = records;
    this.decimalMark = Objects.requireNonNullElse(options.decimalMark(), records.decimalMark());
    this.missingMarks = new MissingMarks(options.missingMarks(), options.matchesCase());
  }

  @Override
  public List<String> columns() {
    return renamed == null ? records.columns() : renamed;
  }

  /** Gives the columns other names, before any row is read. */
  public FileRows rename(UnaryOperator<List<String>> names) {
    renamed = names.apply(records.columns());
    return this;
  }

  @Override
  public boolean next() {
    while (records.next()) {
      for (int column = 0; column < records.width(); column++) {
        if (!records.isEmpty(column)) {
          return true;
        }
      }
    }
    finished = true;
    return false;
  }

  /** Whether the last row has been read. Any thread may ask. */
  public boolean isFinished() {
    return finished;
  }

  @Override
  public @Nullable Object cell(int column) {
    Object cell = column < records.width() ? records.cell(column) : null;
    return missingMarks.matches(cell) ? null : cell;
  }

  @Override
  public boolean isMarkedMissing(int column) {
    return column < records.width() && missingMarks.matches(records.cell(column));
  }

  @Override
  public String missingMark(int column) {
    Object cell = isMarkedMissing(column) ? records.cell(column) : null;
    if (cell instanceof Number number && number.doubleValue() == number.intValue()) {
      return Integer.toString(number.intValue());
    }
    return cell instanceof String text ? text : "";
  }

  @Override
  public String rowName() {
    return records.place();
  }

  @Override
  public double fractionRead() {
    return records.fractionRead();
  }

  @Override
  public DecimalMark decimalMark() {
    return decimalMark;
  }

  /** What the user should know about how the rows so far were read. */
  public List<String> warnings() {
    return records.warnings();
  }

  @Override
  public void close() {
    records.close();
  }
}
