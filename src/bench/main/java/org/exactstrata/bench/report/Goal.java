package org.exactstrata.bench.report;

import java.util.Set;

/**
 * A target for a whole process.
 *
 * @param labels the kinds of computation that count
 * @param width the greatest {@link Outcome#width} that counts
 */
public record Goal(String text, Set<String> labels, double width, double seconds) {
  private static final Set<String> LABELLED = Set.of("exact", "bounded", "monte-carlo");

  public static Goal exact(int seconds) {
    return new Goal("exact in " + seconds + " s", Set.of("exact"), 0, seconds);
  }

  /** Exact, or with proved bounds so far apart. */
  public static Goal proved(double width, int seconds) {
    return new Goal(
        "proved to " + percent(width) + " in " + seconds + " s",
        Set.of("exact", "bounded"),
        width,
        seconds);
  }

  /** Exact, bounded or sampled, in an interval so wide. */
  public static Goal wide(double width, int seconds) {
    return new Goal(percent(width) + " wide in " + seconds + " s", LABELLED, width, seconds);
  }

  /** Exact, bounded or sampled, and within this share on either side. */
  public static Goal within(double share, int seconds) {
    return new Goal("±" + percent(share) + " in " + seconds + " s", LABELLED, 2 * share, seconds);
  }

  /** Exact, bounded or sampled, however loosely. */
  public static Goal answered(int seconds) {
    return new Goal(
        "all answered in " + seconds + " s", LABELLED, Double.POSITIVE_INFINITY, seconds);
  }

  /** For many tables, of which some have no events and so no ratio. */
  public static Goal exactWhereDefined(int seconds) {
    return new Goal("exact in " + seconds + " s", Set.of("exact", Outcome.NONE), 0, seconds);
  }

  /** Any answer, even an asymptotic one. */
  public static Goal usable(int seconds) {
    return new Goal(
        seconds + " s",
        Set.of("exact", "bounded", "monte-carlo", "asymptotic"),
        Double.POSITIVE_INFINITY,
        seconds);
  }

  private static String percent(double share) {
    return Figures.digits(100 * share, 1) + "%";
  }

  public boolean isMet(Outcome outcome, double taken) {
    return taken <= seconds
        && !outcome.labels().isEmpty()
        && labels.containsAll(outcome.labels().keySet())
        && (Double.isInfinite(width) || outcome.width() <= width);
  }
}
