package org.exactstrata.bench.report;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.exactstrata.bench.data.Csv;

/**
 * Two releases' result tables, row by row. Exact numbers must be the same, and bounds must overlap.
 *
 * @param compared how many rows both have an answer for
 * @param differing the keys of those that disagree
 */
public record ResultComparison(int compared, List<String> differing) {
  private static final List<String> KEYS =
      List.of("group", "outcome", "term", "effect", "measure", "statistic", "method", "odds_ratio");
  private static final List<String> NUMBERS =
      List.of("estimate", "ci_lower", "ci_upper", "coverage");
  private static final double TOLERANCE = 1e-6;

  /** Makes a 99% interval one of four standard errors, so that chance hardly ever fails a check. */
  private static final double SAMPLED = 4 / 2.576;

  public static ResultComparison of(List<NamedCsvRecord> some, List<NamedCsvRecord> others) {
    Map<String, NamedCsvRecord> byKey = new HashMap<>();
    others.forEach(row -> byKey.put(key(row), row));
    int compared = 0;
    List<String> differing = new ArrayList<>();
    for (NamedCsvRecord row : some) {
      NamedCsvRecord other = byKey.get(key(row));
      List<Boolean> verdicts = other == null ? List.of() : verdicts(row, other);
      compared += verdicts.isEmpty() ? 0 : 1;
      if (verdicts.contains(false)) {
        differing.add(key(row));
      }
    }
    return new ResultComparison(compared, differing);
  }

  /** Whether a row's bounds hold a peer's p-value, which is right to a relative tolerance. */
  public static boolean holds(NamedCsvRecord row, double p, double tolerance) {
    double log = Math.log10(p);
    return bounds(row)
        .map(own -> own.overlaps(new LogBounds(log, log, log), Math.log10(1 + tolerance)))
        .orElse(false);
  }

  private static List<Boolean> verdicts(NamedCsvRecord row, NamedCsvRecord other) {
    List<Boolean> verdicts = new ArrayList<>();
    bounds(row)
        .ifPresent(
            own -> bounds(other).ifPresent(its -> verdicts.add(own.overlaps(its, TOLERANCE))));
    boolean exact =
        Stream.of(row, other).allMatch(each -> each.getField("computation").equals("exact"));
    for (String column : NUMBERS) {
      if (exact && !Csv.text(row, column).isEmpty() && !Csv.text(other, column).isEmpty()) {
        verdicts.add(
            Agreement.within(
                TOLERANCE, List.of(Csv.number(row, column)), List.of(Csv.number(other, column))));
      }
    }
    return verdicts;
  }

  private static Optional<LogBounds> bounds(NamedCsvRecord row) {
    return LogBounds.of(row)
        .map(
            bounds ->
                row.getField("computation").equals("monte-carlo")
                    ? bounds.stretched(SAMPLED)
                    : bounds);
  }

  /** Odds ratios on a grid can differ in their last digits. */
  private static String key(NamedCsvRecord row) {
    return KEYS.stream()
        .filter(column -> !Csv.text(row, column).isEmpty())
        .map(
            column ->
                column.equals("odds_ratio")
                    ? Figures.digits(Csv.number(row, column), 7)
                    : row.getField(column))
        .collect(Collectors.joining(" "));
  }

  /** Records the outcome, which is a check unless no row could be compared. */
  public void record(String name, Report report) {
    if (compared == 0) {
      report.remark("On " + name + ", the release has no answer to compare.");
    } else if (differing.isEmpty()) {
      report.check(
          name + " agrees with the release, in " + compared + (compared == 1 ? " row." : " rows."),
          true);
    } else {
      report.check(
          name
              + " agrees with the release, but "
              + differing.size()
              + " rows differ, the first being "
              + differing.get(0)
              + ".",
          false);
    }
  }
}
