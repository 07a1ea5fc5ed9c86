package org.exactstrata.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.exactstrata.analysis.Analysis;
import org.exactstrata.analysis.Request;
import org.exactstrata.analysis.Results;
import org.exactstrata.analysis.RowSource;
import org.exactstrata.analysis.internal.options.CommonOptions;
import org.exactstrata.analysis.internal.options.OptionDescriptor;
import org.exactstrata.cli.internal.input.FileRows;
import org.exactstrata.cli.internal.output.ProgressLines;
import org.exactstrata.engine.Effort;
import org.exactstrata.engine.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** What every subcommand does. A subclass adds its own options and builds its analysis. */
@Command(sortOptions = false, abbreviateSynopsis = true)
abstract class AnalysisCommand {

  @Mixin private final InputOptions input = new InputOptions();
  @Mixin private final OutputOptions output = new OutputOptions();
  @Mixin private final FileOptions files = new FileOptions();
  @Mixin private final ComputeOptions compute = new ComputeOptions();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = HelpText.OUTPUT + 20,
      description = "Show this help.")
  boolean help;

  private @Nullable GivenOptions given;
  private final List<String> otherFiles = new ArrayList<>();
  private final List<String> otherWarnings = new ArrayList<>();

  /** The subcommand's own numbers and choices, in the order of the help text. */
  List<OptionDescriptor> options() {
    return List.of();
  }

  /** The arguments of a typical run, after the subcommand's name. They end the help text. */
  abstract String example();

  /** The subcommand's own options that give an answer sooner, each with what it costs. */
  List<String> quickerOptions() {
    return List.of();
  }

  private List<String> quicker(Settings settings) {
    List<String> options = new ArrayList<>(quickerOptions());
    if (settings.effort() != Effort.QUICK) {
      options.add("--effort quick, which turns to bounds or sampling sooner");
    }
    return options;
  }

  /** Adds the options that have descriptors to those that have annotations. */
  final void complete(CommandSpec spec) {
    GivenOptions added = new GivenOptions(spec);
    options().forEach(option -> added.add(option, HelpText.ANALYSIS));
    added.addAsText(CommonOptions.LEVEL, HelpText.LAYOUT - 4);
    added.add(CommonOptions.ADJUST, HelpText.LAYOUT - 2);
    added.add(CommonOptions.EFFORT, HelpText.EFFORT);
    added.add(CommonOptions.PRECISION, HelpText.EFFORT + 1);
    given = added;
  }

  /** The values of the options that have descriptors. */
  final GivenOptions given() {
    return Objects.requireNonNull(given);
  }

  /** The analysis that the options describe. Throws an InputException if they are wrong. */
  abstract Analysis analysis();

  /** The table that an option is given for, and so is shown unless another is chosen. */
  Optional<String> impliedTable() {
    return Optional.empty();
  }

  /** Reads a further file with the same options as the input. */
  final <T> T readOther(String file, Function<RowSource, T> reader) {

    try (FileRows rows = input.openOther(file, columns -> {})) {
      T result = reader.apply(rows);
      keepWarnings(file, rows);
      otherFiles.add(file);
      return result;
    }
  }

  private void keepWarnings(String file, FileRows rows) {
    rows.warnings().forEach(warning -> otherWarnings.add("In " + file + ": " + warning));
  }

  /** The file of the analysis' {@linkplain Analysis#secondInput second input}, if it has one. */
  Optional<String> secondFile() {
    return Optional.empty();
  }

  /** The column that identifies subjects, if one was named. */
  final Optional<String> subjectColumn() {
    return input.subjectColumn();
  }

  final boolean hasFile() {
    return !input.file().isEmpty();
  }

  /** The confidence level, above 0 and below 1. */
  final double level() {
    return ComputeOptions.level(given().text(CommonOptions.LEVEL));
  }

  final void run(Terminal terminal, ParseResult parsed) throws IOException {
    Analysis analysis = analysis();
    impliedTable().ifPresent(output::showByDefault);
    if (analysis.readsRows() && !hasFile()) {
      throw new ParameterException(
          parsed.commandSpec().commandLine(), "Missing required parameter: 'FILE'");
    }
    Function<List<String>, Request> request =
        columns ->
            output.request(
                analysis,
                input.request(columns).withAdjustments(given().choices(CommonOptions.ADJUST)),
                files.wanted());
    var unused = request.apply(List.of()); // Wrong options are refused before the file is opened.
    Settings settings = compute.settings(given());
    files.check(analysis, input.file());
    secondFile().ifPresent(otherFiles::add);
    otherFiles.forEach(file -> files.check(analysis, file));
    List<String> warnings =
        new ArrayList<>(ComputeOptions.warnings(given().text(CommonOptions.LEVEL)));
    Results results;
    if (analysis.readsRows()) {
      try (FileRows rows =
              input.open(
                  terminal.in(), columns -> analysis.check(columns, request.apply(columns)));
          FileRows second =
              secondFile().isEmpty()
                  ? null
                  : input.openOther(
                      secondFile().get(),
                      columns -> analysis.check(null, columns, request.apply(columns)));
          ProgressLines progress =
              ProgressLines.start(
                  terminal.err(), () -> rows.isFinished() ? quicker(settings) : List.of())) {
        List<String> columns = new ArrayList<>(rows.columns());
        columns.addAll(second == null ? List.of() : second.columns());
        input.checkRenames(columns);
        results =
            analysis.run(rows, second, request.apply(columns), settings.withMonitor(progress));
        warnings.addAll(rows.warnings());
        if (second != null) {
          keepWarnings(secondFile().orElseThrow(), second);
        }
      }
    } else {
      try (ProgressLines progress = ProgressLines.start(terminal.err(), () -> quicker(settings))) {
        results = analysis.run(request.apply(List.of()), settings.withMonitor(progress));
      }
    }
    warnings.addAll(otherWarnings);
    warnings.addAll(results.warnings());
    // Files come first, because a reader such as head may close the pipe or never empty it.
    try {
      files.write(results, input.file(), parsed, warnings);
    } finally {
      try {
        output.write(results, settings, terminal.out());
        terminal.out().flush();
      } finally {
        for (String warning : warnings) {
          terminal.err().println("Warning: " + warning);
        }
      }
    }
  }
}
