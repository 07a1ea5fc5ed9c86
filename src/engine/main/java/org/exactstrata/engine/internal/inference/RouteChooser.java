package org.exactstrata.engine.internal.inference;

import java.util.Optional;
import java.util.function.Function;
import org.exactstrata.engine.Computation;
import org.exactstrata.engine.NoAnswerException;
import org.exactstrata.engine.PValue;
import org.exactstrata.engine.internal.work.WorkBudget;
import org.jspecify.annotations.Nullable;

/**
 * Chooses among the routes to a p-value: exact if the budget allows, else between proved bounds,
 * else sampled. An analysis offers its routes in that order, each with a share of the work that is
 * then left. A route is run at once unless an earlier one has settled the matter, and gives up by
 * returning nothing or by throwing {@link NoAnswerException}. {@link RouteNotes} words the outcome.
 *
 * @param <T> the result, which holds the p-value that routes are judged by
 */
public final class RouteChooser<T> {

  /** Bounds within a tenth of the p-value fix its first digit by proof, which no sample can do. */
  private static final double USEFUL_WIDTH = 0.1;

  private final WorkBudget work;
  private final Function<T, PValue> pValueOf;
  private @Nullable T best;
  private @Nullable NoAnswerException refusal;

  private RouteChooser(WorkBudget work, Function<T, PValue> pValueOf) {
    this.work = work;
    this.pValueOf = pValueOf;
  }

  /** A choice among routes that give a p-value alone. */
  public static RouteChooser<PValue> of(WorkBudget work) {
    return new RouteChooser<>(work, p -> p);
  }

  /** A choice among routes that give more, such as a whole law. */
  public static <T> RouteChooser<T> of(WorkBudget work, Function<T, PValue> pValueOf) {
    return new RouteChooser<>(work, pValueOf);
  }

  /** Tries an exact route, unless there is an exact result. */
  public RouteChooser<T> exact(double share, Function<WorkBudget, Optional<T>> route) {
    return isExact() ? this : attempt(share, route);
  }

  /** Tries for proved bounds, unless there is a result as precise as wanted. */
  public RouteChooser<T> bounded(double share, Function<WorkBudget, Optional<T>> route) {
    return isWithin(work.settings().precision()) ? this : attempt(share, route);
  }

  /** Tries a sample, unless there are useful bounds or a sample as precise as wanted. */
  public RouteChooser<T> sampled(double share, Function<WorkBudget, Optional<T>> route) {
    boolean proved = best != null && pValueOf.apply(best).computation() == Computation.BOUNDED;
    return isWithin(Math.max(work.settings().precision(), proved ? USEFUL_WIDTH : 0))
        ? this
        : attempt(
            share,
            part -> {
              part.expect((double) part.remaining());
              return route.apply(part);
            });
  }

  /** The result with the narrowest range, the earliest of equals; nothing if all routes gave up. */
  public Optional<T> best() {
    return Optional.ofNullable(best);
  }

  /**
   * The {@linkplain #best() best} result.
   *
   * @throws NoAnswerException with the last reason that a route gave, if all gave up
   */
  public T orRefuse() {
    return best().orElseThrow(() -> refusal == null ? WorkBudget.exceeded() : refusal);
  }

  private RouteChooser<T> attempt(double share, Function<WorkBudget, Optional<T>> route) {
    try {
      route.apply(work.part(share)).filter(this::isBetter).ifPresent(found -> best = found);
    } catch (NoAnswerException reason) {
      refusal = reason;
    }
    return this;
  }

  private boolean isBetter(T found) {
    return best == null
        || RouteNotes.logWidth(pValueOf.apply(found)) < RouteNotes.logWidth(pValueOf.apply(best));
  }

  private boolean isExact() {
    return best != null && pValueOf.apply(best).computation() == Computation.EXACT;
  }

  private boolean isWithin(double width) {
    return best != null && RouteNotes.relativeWidth(pValueOf.apply(best)) <= width;
  }
}
