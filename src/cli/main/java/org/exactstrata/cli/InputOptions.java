package org.exactstrata.cli;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.exactstrata.analysis.DecimalMark;
import org.exactstrata.analysis.InputException;
import org.exactstrata.analysis.Request;
import org.exactstrata.cli.internal.input.FileRows;
import org.exactstrata.cli.internal.input.HeaderCheck;
import org.exactstrata.cli.internal.input.InputFile;
import org.exactstrata.cli.internal.input.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The file, and the options that say how its rows are read and grouped. */
final class InputOptions {

  private static final int ORDER = HelpText.DATA + 20;
  private static final int MOST_HEADER_ROWS = 20;

  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      description =
          "Text, an .xlsx workbook, or a SAS, Stata, SPSS or Dataset-JSON file; - reads standard input.")
  String file = "";

  @Mixin private final RowOptions rows = new RowOptions();

  @Option(
      names = "--na",
      split = ",",
      hideParamSyntax = true,
      paramLabel = "TEXT,...",
      order = ORDER + 1,
      description =
          "What marks a missing value, besides an empty cell. Default: NA, N/A, #N/A, NaN, NULL, a point, and .a to .z.")
  @Nullable List<String> missingMarks;

  @Option(
      names = "--match-case",
      order = ORDER + 2,
      description = "Keep levels apart that differ only in spelling, such as Aa and aa.")
  boolean matchCase;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      order = ORDER + 3,
      description = "point or comma; needed only for numbers such as 1,200.")
  @Nullable String decimal;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      order = ORDER + 4,
      description = "The encoding of text, such as windows-1250. Default: detected.")
  @Nullable String encoding;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      order = ORDER + 5,
      description =
          "The sheet of a workbook. Repeat it to stack several. Default: the one that has the columns.")
  List<String> sheets = new ArrayList<>();

  @Option(
      names = "--header-rows",
      paramLabel = "N",
      order = ORDER + 6,
      description =
          "How many rows the columns' names take. A column answers to its name in any. Default: detected.")
  @Nullable Integer headerRows;

  @Option(
      names = "--rename",
      paramLabel = "OLD=NEW",
      order = ORDER + 7,
      description =
          "A new name for a column, which the other options and the results then use. Repeat it for others.")
  List<String> renames = new ArrayList<>();

  /** Empty if none was given. */
  String file() {
    return file;
  }

  Optional<String> subjectColumn() {
    return Optional.ofNullable(rows.id);
  }

  /** The request for a file with these columns. */
  Request request(List<String> columns) {
    return rows.request(columns).withMatchCase(matchCase);
  }

  FileRows open(InputStream standardInput, HeaderCheck check) {
    if (headerRows != null && (headerRows < 1 || headerRows > MOST_HEADER_ROWS)) {
      throw new InputException(
          "--header-rows must be from 1 to " + MOST_HEADER_ROWS + ", not " + headerRows + ".");
    }
    List<String> marks = missingMarks == null ? ReadOptions.USUAL_MISSING_MARKS : missingMarks;
    return open(
        file,
        standardInput,
        new ReadOptions(charset(), decimalMark(), sheets, marks, matchCase, headerRows),
        check);
  }

  /** A further file. The sheets and header rows that were named are the input's alone. */
  FileRows openOther(String other, HeaderCheck check) {
    if (other.equals(InputFile.STANDARD_INPUT)) {
      throw new InputException("Only FILE can be standard input.");
    }
    List<String> marks = missingMarks == null ? ReadOptions.USUAL_MISSING_MARKS : missingMarks;
    return open(
        other,
        InputStream.nullInputStream(),
        new ReadOptions(charset(), decimalMark(), List.of(), marks, matchCase, null),
        check);
  }

  private FileRows open(String name, InputStream in, ReadOptions options, HeaderCheck check) {
    ColumnRenames names = new ColumnRenames(renames);
    return InputFile.open(name, in, options, columns -> check.check(names.apply(columns)))
        .rename(names::apply);
  }

  /** Refuses a {@code --rename} that found none of the open files' columns. */
  void checkRenames(List<String> columns) {
    new ColumnRenames(renames).requireUsed(columns);
  }

  private @Nullable Charset charset() {
    try {
      return encoding == null ? null : Charset.forName(encoding);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "--encoding cannot be \"" + encoding + "\". Give a name such as UTF-8 or windows-1250.",
          e);
    }
  }

  private @Nullable DecimalMark decimalMark() {
    DecimalMark[] marks = {DecimalMark.POINT, DecimalMark.COMMA};
    return decimal == null
        ? null
        : Choices.one("--decimal", decimal, marks, mark -> mark.name().toLowerCase(Locale.ROOT));
  }
}
