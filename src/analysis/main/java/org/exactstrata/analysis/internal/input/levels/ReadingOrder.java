package org.exactstrata.analysis.internal.input.levels;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.exactstrata.analysis.DecimalMark;
import org.exactstrata.analysis.internal.input.rows.InputColumn;
import org.exactstrata.analysis.internal.input.rows.Spelling;

/**
 * The order in which a reader expects levels, whatever the order of the rows: numbers and codes by
 * value, ranges such as {@code <65}, {@code 65-74} and {@code ≥75} by their first number, graded
 * words from low to high, even within names such as "Drug low dose", and the rest by the alphabet,
 * with "other" and "unknown" last.
 */
public final class ReadingOrder {
  private static final List<String> GRADES =
      List.of(
          "none",
          "never",
          "no",
          "n",
          "false",
          "absent",
          "negative",
          "low",
          "mild",
          "former",
          "medium",
          "intermediate",
          "moderate",
          "high",
          "severe",
          "current",
          "positive",
          "present",
          "yes",
          "y",
          "true");
  private static final List<String> LAST = List.of("other", "unknown", "missing");
  private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+)?");

  private static final Pattern AMOUNT = Pattern.compile("(?i)\\b(low|medium|intermediate|high)\\b");

  private ReadingOrder() {}

  /** Some items in the order of their labels. Those that read as one level keep their own. */
  public static <T> List<T> sorted(List<T> items, Function<T, String> label) {
    Levels levels =
        new Levels(
            new InputColumn("", 0),
            new LevelKey(DecimalMark.PROBABLY_POINT, true),
            Levels.Use.LABELS,
            List.of());
    items.forEach(item -> levels.addAbsent(label.apply(item)));
    return levels.size() == items.size() ? of(levels).stream().map(items::get).toList() : items;
  }

  /** The levels' numbers, in that order. */
  public static List<Integer> of(Levels levels) {
    List<Integer> all = IntStream.range(0, levels.size()).boxed().toList();
    Function<Integer, String> folded = level -> Spelling.fold(levels.label(level));
    List<Integer> ordinary =
        all.stream().filter(level -> !LAST.contains(folded.apply(level))).toList();
    Comparator<Integer> order = Comparator.comparingInt(level -> LAST.indexOf(folded.apply(level)));
    if (ordinary.stream().allMatch(level -> levels.number(level).isPresent())) {
      order = order.thenComparingDouble(level -> levels.number(level).orElse(0));
    } else if (ordinary.stream().map(folded).allMatch(GRADES::contains)) {
      order = order.thenComparingInt(level -> GRADES.indexOf(folded.apply(level)));
    } else if (!ordinary.stream().map(folded).allMatch(label -> NUMBER.matcher(label).find())) {
      order =
          order
              .thenComparing(
                  level -> Spelling.fold(AMOUNT.matcher(levels.label(level)).replaceFirst("")))
              .thenComparingInt(level -> amount(levels.label(level)));
    } else {
      order =
          order
              .thenComparing(level -> word(folded.apply(level)))
              .thenComparingDouble(level -> firstNumber(folded.apply(level)))
              .thenComparingInt(level -> side(folded.apply(level)));
    }
    return all.stream().sorted(order.thenComparing(folded).thenComparing(levels::label)).toList();
  }

  /**
   * The letters before the first number, unless they only say on which side of it the level lies.
   */
  private static String word(String label) {
    return NUMBER.split(label, 2)[0].replaceAll("under|below|over|above|\\P{L}", "");
  }

  private static double firstNumber(String label) {
    Matcher number = NUMBER.matcher(label);
    return number.find() ? Double.parseDouble(number.group()) : 0;
  }

  private static int amount(String label) {
    Matcher word = AMOUNT.matcher(label);
    return word.find() ? GRADES.indexOf(Spelling.fold(word.group())) : -1;
  }

  /** The sign in {@code 25-<30} belongs to the second number. */
  private static int side(String label) {
    return label.matches("\\D*([<≤]|under|below).*|[^<]*(under|below)\\D*")
        ? -1
        : label.matches(".*([>≥+]|over|above).*") ? 1 : 0;
  }
}
