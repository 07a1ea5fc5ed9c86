package org.exactstrata.engine.internal.work;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.exactstrata.engine.Monitor;
import org.exactstrata.engine.NoAnswerException;
import org.exactstrata.engine.Settings;
import org.jspecify.annotations.Nullable;

/**
 * The budget, progress and cancellation of one result.
 *
 * <p>A unit of work is one vectorised multiply-add, about a third of a nanosecond; a scalar step
 * costs several. Decide on {@link #remaining()} only between parallel sections, where it does not
 * depend on the threads.
 */
public final class WorkBudget {

  /** The units of work in a logarithm, an exponential or the like. */
  public static final long FUNCTION = 120;

  /** The units of work in a multiply-add that is not vectorised. */
  public static final long STEP = 4;

  /** Progress is reported each time this power of two in units is spent. */
  private static final int PROGRESS_BITS = 25;

  private final Settings settings;
  private final HeapShare heap;
  private final @Nullable WorkBudget parent;
  private final long limit;
  private final AtomicLong spent = new AtomicLong();
  private final ResultProgress progress;

  private WorkBudget(Settings settings, HeapShare heap, @Nullable WorkBudget parent, long limit) {
    this.settings = settings;
    this.heap = heap;
    this.parent = parent;
    this.limit = limit;
    this.progress =
        parent == null ? new ResultProgress(settings.monitor(), limit) : parent.progress;
  }

  /** Computes one result on a fresh budget. */
  public static <T> T run(Settings settings, Function<WorkBudget, T> computation) {
    long units =
        switch (settings.effort()) {
          case QUICK -> 3_000_000_000L;
          case STANDARD -> 100_000_000_000L;
          case THOROUGH -> 2_000_000_000_000L;
        };
    try (HeapShare heap = new HeapShare(settings.effort())) {
      WorkBudget work = new WorkBudget(settings, heap, null, units);
      work.checkCancelled();
      return computation.apply(work);
    }
  }

  /** A part of what remains, for one attempt. What it spends is spent here too. */
  public WorkBudget part(double fraction) {
    return new WorkBudget(settings, heap, this, (long) (fraction * (double) remaining()));
  }

  /** So many units, even if fewer remain, for a step that must be finished once it is begun. */
  public WorkBudget allowing(long units) {
    return new WorkBudget(settings, heap, this, units);
  }

  public Settings settings() {
    return settings;
  }

  /** Settings for a whole result within a parallel task: one thread, and no progress of its own. */
  public Settings quietSettings() {
    return settings
        .withThreads(1)
        .withMonitor(
            new Monitor() {
              @Override
              public boolean isCancelled() {
                return settings.monitor().isCancelled();
              }
            });
  }

  /** The units left; never negative. */
  public long remaining() {
    return Math.max(0, limit - spent.get());
  }

  /** Counts work, and stops if cancelled. Call it at least ten times a second, from any thread. */
  public void spend(long units) {
    long total = spent.addAndGet(units);
    if (parent != null) {
      parent.spend(units);
      return;
    }
    if (total >>> PROGRESS_BITS != (total - units) >>> PROGRESS_BITS) {
      progress.spent(total);
    }
    checkCancelled();
  }

  /** Counts work before it is done, or ends the attempt if that much is not left. */
  public void charge(long units) {
    require(units <= remaining());
    spend(units);
  }

  /** Claims this many bytes in all, or ends the attempt if the budget does not allow them. */
  public void hold(long bytes) {
    require(claimMemory(bytes));
  }

  /** Ends the attempt unless it is affordable. */
  public static void require(boolean affordable) {
    if (!affordable) {
      throw exceeded();
    }
  }

  /** What ends an attempt. Its message is the user's reason when no other route is left. */
  public static NoAnswerException exceeded() {
    return new NoAnswerException(
        "The data are too large for this method within the budget; raise the effort, or choose"
            + " another method.");
  }

  /** The result of an attempt, or nothing if it gave up. */
  public static <T> Optional<T> attempt(Supplier<T> route) {
    try {
      return Optional.of(route.get());
    } catch (NoAnswerException beyondBudget) {
      return Optional.empty();
    }
  }

  /** The bytes that the budget allows at once. */
  public long memoryLimit() {
    return heap.limit();
  }

  /**
   * Announces that the computation is about to hold this many bytes in all. Waits while other
   * computations fill the heap, so call it outside parallel sections.
   *
   * @return whether the budget allows it
   * @throws org.exactstrata.engine.HeapTooSmallException if the budget allows it but the heap does
   *     not
   */
  public boolean claimMemory(long bytes) {
    return heap.claim(bytes, this::checkCancelled);
  }

  /**
   * Says that about so many more units will end the result, which sets the pace of its progress.
   */
  public void expect(double units) {
    progress.expect(units);
  }

  /** Says what share of its work this attempt has done, to the same end. */
  public void progress(double fraction) {
    if (fraction > 0) {
      expect((double) spent.get() * Math.max(0, 1 / fraction - 1) + 1);
    }
  }

  /** Throws {@link CancellationException} if the monitor says so or the thread is interrupted. */
  public void checkCancelled() {
    if (settings.monitor().isCancelled() || Thread.currentThread().isInterrupted()) {
      throw new CancellationException("The computation was cancelled.");
    }
  }

  /**
   * Runs tasks 0 to {@code count - 1} in parallel and waits for them. Worth it from about a
   * millisecond of work.
   */
  public void forEach(int count, IntConsumer task) {
    ParallelLoop.forEach(
        settings,
        count,
        index -> {
          checkCancelled();
          task.accept(index);
        });
  }
}
