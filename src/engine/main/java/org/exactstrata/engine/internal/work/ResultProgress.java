package org.exactstrata.engine.internal.work;

import org.exactstrata.engine.Monitor;

/**
 * How far one result has come. What is left of the bar is spread evenly over the work that is
 * expected, so that its pace gives the time left. Where no route has said how much that is, a
 * computation is expected to go on for as long again as it has run.
 */
final class ResultProgress {

  /** Before any work is done, a result is expected to take this share of its budget. */
  private static final double FIRST_GUESS = 0.02;

  /** A forecast leaves this share of the work so far for whatever follows its route. */
  private static final double AFTERWARDS = 0.05;

  private final Monitor monitor;
  private final double firstGuess;
  private double expected;
  private long counted;
  private double done;

  ResultProgress(Monitor monitor, long budget) {
    this.monitor = monitor;
    this.firstGuess = FIRST_GUESS * (double) budget;
  }

  /** Notes that about so many more units will be spent. */
  synchronized void expect(double units) {
    expected = (double) counted + units;
  }

  /** Reports that so many units have been spent in all. */
  void spent(long units) {
    monitor.progress(advance(units));
  }

  private synchronized double advance(long units) {
    if (units > counted) {
      double step = (double) (units - counted);
      double left =
          expected > (double) counted
              ? Math.max(0, expected - (double) units) + AFTERWARDS * (double) units
              : firstGuess + (double) units;
      done += (1 - done) * step / (step + left);
      counted = units;
    }
    return done;
  }
}
