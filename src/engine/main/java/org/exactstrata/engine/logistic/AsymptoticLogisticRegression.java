package org.exactstrata.engine.logistic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.exactstrata.engine.NoAnswerException;
import org.exactstrata.engine.Settings;
import org.exactstrata.engine.internal.likelihood.BinomialRows;
import org.exactstrata.engine.internal.likelihood.FirthFit;
import org.exactstrata.engine.internal.likelihood.LikelihoodAscent;
import org.exactstrata.engine.internal.likelihood.LogLikelihood;
import org.exactstrata.engine.internal.likelihood.OrthogonalColumns;
import org.exactstrata.engine.internal.limits.ArgumentChecks;
import org.exactstrata.engine.internal.work.LastValue;
import org.exactstrata.engine.internal.work.WorkBudget;

/**
 * Firth's and the ordinary fit of a logistic model. With several strata both use the likelihood
 * given each stratum's events; otherwise the model has an intercept. Immutable and thread-safe.
 *
 * <pre>{@code
 * FittedTerm dose = AsymptoticLogisticRegression.of(design).firth(List.of(0)).get(0);
 * }</pre>
 *
 * <p>Firth's estimate (1993, "Bias reduction of maximum likelihood estimates") maximises the
 * log-likelihood plus half the logarithm of the information's determinant, and is finite even under
 * {@link Separation}.
 */
public final class AsymptoticLogisticRegression {

  /** With a larger standard error over a column's range, the estimate has no four sure digits. */
  private static final double FLAT = 1e4;

  private final DesignDiagnosis diagnosis;
  private final LogisticDesign design;
  private final double level;
  private final Settings settings;
  private final LastValue<IntFunction<SaddlepointTerm>> saddlepoint = new LastValue<>();

  private AsymptoticLogisticRegression(
      DesignDiagnosis diagnosis, LogisticDesign design, double level, Settings settings) {
    this.diagnosis = diagnosis;
    this.design = design;
    this.level = level;
    this.settings = settings;
  }

  /**
   * {@return the analysis at level 0.95}
   *
   * @param design the data
   * @throws NoAnswerException if no stratum has both an event and a non-event
   */
  public static AsymptoticLogisticRegression of(LogisticDesign design) {
    return new AsymptoticLogisticRegression(
        DesignDiagnosis.of(design), design, 0.95, Settings.defaults());
  }

  /**
   * {@return this analysis with another confidence level}
   *
   * @param level above 0 and below 1
   */
  public AsymptoticLogisticRegression withLevel(double level) {
    return new AsymptoticLogisticRegression(
        diagnosis, design, ArgumentChecks.level(level), settings);
  }

  /**
   * {@return this analysis with other settings}
   *
   * @param settings the budget of the fit and of each column's limits, the threads and the monitor
   */
  public AsymptoticLogisticRegression withSettings(Settings settings) {
    return new AsymptoticLogisticRegression(diagnosis, design, level, settings);
  }

  /** {@return which of the design's coefficients can be estimated} */
  public DesignDiagnosis diagnosis() {
    return diagnosis;
  }

  /**
   * {@return Firth's fit of some columns, with limits and tests from the profile penalised
   * likelihood}
   *
   * @param columns positions in the design; the model has all its columns
   * @throws NoAnswerException if columns are dependent, or the data are beyond the budget
   */
  public List<FittedTerm> firth(List<Integer> columns) {
    return firthWithRivals(columns).stream().map(FirthTerm::fit).toList();
  }

  /**
   * {@return the same as {@link #firth}, with each coefficient's value on any rival peak}
   *
   * @param columns positions in the design
   */
  public List<FirthTerm> firthWithRivals(List<Integer> columns) {
    return fit(columns, (rows, some) -> firthOf(rows, some, this::likelihood));
  }

  /** All columns from one fit; or, if they are nearly collinear, each from a fit of its own. */
  private <T> List<T> fit(
      List<Integer> columns, BiFunction<BinomialRows, List<Integer>, List<T>> method) {
    BinomialRows rows = diagnosis.independentRows().centred();
    BinomialRows shrunk = rows.centred();
    shrunk.shrink();
    if (!OrthogonalColumns.areNeeded(shrunk)) {
      return method.apply(rows, columns);
    }
    return columns.stream()
        .map(
            column -> method.apply(OrthogonalColumns.keeping(rows, column), List.of(column)).get(0))
        .toList();
  }

  private List<FirthTerm> firthOf(
      BinomialRows rows, List<Integer> columns, Function<BinomialRows, LogLikelihood> model) {
    double[] units = shrink(rows);
    LogLikelihood likelihood = model.apply(rows);
    FirthFit fit =
        WorkBudget.run(settings, work -> FirthFit.of(likelihood, columns, quantile(), work));
    List<FirthTerm> terms = new ArrayList<>();
    for (int column : columns) {
      FirthFit.Profile profile = fit.profiles().get(terms.size());
      FittedTerm term =
          new FittedTerm(
              fit.top().estimate(column) / units[column],
              fit.top().standardError(column) / units[column],
              profile.lower() / units[column],
              profile.upper() / units[column],
              profile.z());
      terms.add(
          new FirthTerm(
              term,
              fit.rival(column).stream().map(rival -> rival / units[column]).findFirst(),
              profile.severalPeaks()));
    }
    return List.copyOf(terms);
  }

  /**
   * {@return each column's maximum likelihood fit with Wald's limits and test; empty for a column
   * that has {@linkplain DesignDiagnosis#separation separation}} The others then get the values
   * that they tend to as the likelihood nears its bound.
   *
   * @throws NoAnswerException if columns are dependent, or the data are beyond the budget
   */
  public List<Optional<FittedTerm>> maximumLikelihood() {
    List<Integer> separated = diagnosis.separatedColumns(settings);
    List<Integer> finite =
        IntStream.range(0, design.columns().size())
            .filter(column -> !separated.contains(column))
            .boxed()
            .toList();
    List<FittedTerm> fits =
        finite.isEmpty()
            ? List.of()
            : fit(finite, (rows, some) -> waldOf(rows, some, this::likelihood));
    return IntStream.range(0, design.columns().size())
        .mapToObj(column -> Optional.of(finite.indexOf(column)).filter(i -> i >= 0).map(fits::get))
        .toList();
  }

  private List<FittedTerm> waldOf(
      BinomialRows rows, List<Integer> columns, Function<BinomialRows, LogLikelihood> model) {
    double[] units = shrink(rows);
    LogLikelihood.Point top =
        WorkBudget.run(
            settings, work -> new LikelihoodAscent(model.apply(rows), false, work).top());
    List<FittedTerm> terms = new ArrayList<>();
    for (int column : columns) {
      double estimate = top.estimate(column) / units[column];
      double error = top.standardError(column) / units[column];
      double margin = quantile() * error;
      if (!(error > 0 && top.standardError(column) < FLAT)) {
        throw new NoAnswerException(
            "The data are so nearly separated or collinear that the likelihood is flat. Use the exact method or Firth's.");
      }
      terms.add(
          new FittedTerm(estimate, error, estimate - margin, estimate + margin, estimate / error));
    }
    return List.copyOf(terms);
  }

  /**
   * {@return Firth's fit of the intercept, whose exponential is the odds where all columns are 0}
   *
   * @throws NoAnswerException if the model has strata or dependent columns
   */
  public FittedTerm firthIntercept() {
    return firthOf(
            interceptLast(), List.of(design.columns().size()), LogLikelihood::withoutIntercept)
        .get(0)
        .fit();
  }

  /**
   * {@return the maximum likelihood fit of the intercept}
   *
   * @throws NoAnswerException if the model has strata or dependent columns, or the data are
   *     separated
   */
  public FittedTerm maximumLikelihoodIntercept() {
    requireOverlap();
    return waldOf(
            interceptLast(), List.of(design.columns().size()), LogLikelihood::withoutIntercept)
        .get(0);
  }

  private BinomialRows interceptLast() {
    design.requireIntercept();
    return OrthogonalColumns.keeping(
        diagnosis.independentRows().withIntercepts(), design.columns().size());
  }

  /**
   * {@return the whole model by Firth's method}
   *
   * @throws NoAnswerException if columns are dependent, or the data are beyond the budget
   */
  public FittedModel firthModel() {
    return model(true);
  }

  /**
   * {@return the whole model by maximum likelihood}
   *
   * @throws NoAnswerException also if the data are separated
   */
  public FittedModel maximumLikelihoodModel() {
    requireOverlap();
    return model(false);
  }

  private FittedModel model(boolean firth) {
    return WorkBudget.run(
        settings,
        work ->
            new FittedModel(
                diagnosis.independentRows(), design.strata() > 1, firth, quantile(), work));
  }

  /**
   * {@return a saddlepoint approximation to a column's exact conditional limits and tests} A few
   * large strata enter as intercepts.
   *
   * @param column a position in the design
   * @throws NoAnswerException if the conditional distribution has gaps, few points or a second
   *     peak, the strata are many and small, or the data are separated
   */
  public SaddlepointTerm saddlepoint(int column) {
    return saddlepoint
        .get(
            design,
            () -> {
              try {
                if (isSeparated()) {
                  throw SaddlepointModel.refusal("the data are separated.");
                }
                SaddlepointModel model =
                    WorkBudget.run(
                        settings,
                        work -> new SaddlepointModel(design, diagnosis.independentRows(), work));
                return own -> WorkBudget.run(settings, work -> model.term(own, level, work));
              } catch (NoAnswerException refusal) {
                return own -> {
                  throw refusal;
                };
              }
            })
        .apply(column);
  }

  private boolean isSeparated() {
    return !diagnosis.separatedColumns(settings).isEmpty();
  }

  private void requireOverlap() {
    if (isSeparated()) {
      throw new NoAnswerException(
          "The data are separated, so the ordinary likelihood has no maximum. Use Firth's method.");
    }
  }

  private LogLikelihood likelihood(BinomialRows rows) {
    return LogLikelihood.of(rows, design.strata() > 1);
  }

  /** Shrinks the columns, and gives what divides each coefficient to be per the design's unit. */
  private double[] shrink(BinomialRows rows) {
    double[] sizes = rows.shrink();
    for (int column = 0; column < design.columns().size(); column++) {
      sizes[column] /= design.unit(column);
    }
    return sizes;
  }

  private double quantile() {
    return Math.sqrt(2) * Erf.erfInv(level);
  }
}
