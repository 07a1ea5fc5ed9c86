package org.exactstrata.engine.internal.work;

import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import org.exactstrata.engine.Monitor;
import org.exactstrata.engine.Settings;

/** A parallel loop over whole results, such as a model's terms, that reports progress as one. */
public final class ResultLoop {

  private ResultLoop() {}

  /** Runs tasks 0 to {@code count - 1}, each with the settings for its own budget. */
  public static void forEach(Settings settings, int count, ObjIntConsumer<Settings> task) {
    forEach(settings, count, count, task);
  }

  /** The same, where the first {@code ahead} tasks end before any other begins. */
  public static void forEach(
      Settings settings, int ahead, int count, ObjIntConsumer<Settings> task) {
    double[] fractions = new double[count];
    DoubleAdder done = new DoubleAdder();
    IntConsumer reported =
        index -> {
          Monitor own =
              new Monitor() {
                @Override
                public synchronized void progress(double fraction) {
                  if (fraction > fractions[index]) {
                    done.add(fraction - fractions[index]);
                    fractions[index] = fraction;
                    settings.monitor().progress(Math.min(1, done.sum() / count));
                  }
                }

                @Override
                public boolean isCancelled() {
                  return settings.monitor().isCancelled();
                }
              };
          task.accept(settings.withMonitor(own), index);
          own.progress(1);
        };
    ParallelLoop.forEach(settings, ahead, reported);
    ParallelLoop.forEach(settings, count - ahead, index -> reported.accept(ahead + index));
  }
}
