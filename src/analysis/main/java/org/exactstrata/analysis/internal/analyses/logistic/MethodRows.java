package org.exactstrata.analysis.internal.analyses.logistic;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.exactstrata.analysis.LogisticMethod;
import org.exactstrata.analysis.internal.text.Digits;
import org.exactstrata.analysis.internal.text.Words;
import org.exactstrata.engine.NoAnswerException;
import org.exactstrata.engine.Settings;
import org.exactstrata.engine.logistic.AsymptoticLogisticRegression;
import org.exactstrata.engine.logistic.FirthTerm;
import org.exactstrata.engine.logistic.FittedTerm;
import org.exactstrata.engine.logistic.Separation;

/**
 * Applies one method to some of a group's coefficients.
 *
 * @param separated the design's columns that have no finite maximum likelihood estimate
 */
record MethodRows(GroupModel model, List<Integer> separated) {

  private static final String CONDITIONAL = "Conditional on the strata.";

  private static final String SEVERAL_PEAKS =
      " The profile has several peaks. The limits and p follow the highest that were found, so the"
          + " interval may be somewhat too short.";

  /** A row for each coefficient, in their order. */
  List<TermRow> of(LogisticMethod method, List<Integer> coefficients, Settings settings) {
    List<Integer> columns =
        coefficients.stream()
            .filter(each -> model.obstacle(List.of(each)).isEmpty())
            .map(model::column)
            .toList();
    IntFunction<TermRow> rows = prepare(method, columns, settings);
    return coefficients.stream()
        .map(
            each -> {
              try {
                return model
                    .obstacle(List.of(each))
                    .map(reason -> TermRow.without(model, each, method, reason))
                    .orElseGet(() -> rows.apply(each));
              } catch (NoAnswerException none) {
                return TermRow.without(model, each, method, String.valueOf(none.getMessage()));
              }
            })
        .toList();
  }

  private IntFunction<TermRow> prepare(
      LogisticMethod method, List<Integer> columns, Settings settings) {
    String note = model.hasStrata() ? CONDITIONAL : "";
    AsymptoticLogisticRegression asymptotic = model.asymptotic.withSettings(settings);
    try {
      if (method == LogisticMethod.FIRTH) {
        List<FirthTerm> fits = columns.isEmpty() ? List.of() : asymptotic.firthWithRivals(columns);
        return each -> firth(each, fits.get(columns.indexOf(model.column(each))), note);
      }
      if (method == LogisticMethod.SADDLEPOINT) {
        return each -> TermRow.of(model, each, asymptotic.saddlepoint(model.column(each)));
      }
      if (method == LogisticMethod.MAXIMUM_LIKELIHOOD) {
        List<Optional<FittedTerm>> fits = asymptotic.maximumLikelihood();
        List<Separation> separation = asymptotic.diagnosis().separation(settings);
        return each ->
            maximumLikelihood(
                each, fits.get(model.column(each)), separation.get(model.column(each)), note);
      }
    } catch (NoAnswerException none) {
      return each -> TermRow.without(model, each, method, String.valueOf(none.getMessage()));
    }
    model.exact.prepareTerms(columns);
    return each -> TermRow.of(model, each, method, model.exact.term(model.column(each)));
  }

  private TermRow firth(int coefficient, FirthTerm term, String note) {
    FittedTerm fit = term.fit();
    boolean agree =
        (fit.twoSided().value() < 1 - model.level) == (fit.lower() > 0 || fit.upper() < 0);
    String caution =
        agree
            ? term.severalPeaks() ? SEVERAL_PEAKS : ""
            : " The profile has more than one peak, so the limits and p disagree.";
    TermRow row =
        TermRow.of(model, coefficient, LogisticMethod.FIRTH, fit, (note + caution).strip());
    return term.rival().isEmpty()
        ? row
        : row.withCaution(
            ("Firth's likelihood has a rival peak, nearly as high, where the odds ratio for "
                    + model.name(coefficient))
                + (" is " + Digits.number(StrictMath.exp(term.rival().getAsDouble())))
                + "; look for outlying values.");
  }

  private TermRow maximumLikelihood(
      int coefficient, Optional<FittedTerm> fit, Separation own, String note) {
    if (fit.isPresent()) {
      String limit =
          separated.isEmpty()
              ? ""
              : " Other terms separate the data, so this rests on the subjects whose outcome they leave open.";
      return TermRow.of(
          model, coefficient, LogisticMethod.MAXIMUM_LIKELIHOOD, fit.get(), (note + limit).strip());
    }
    return TermRow.of(
        model,
        coefficient,
        own,
        explanation()
            + (own == Separation.UNDETERMINED
                ? " It does so at any value of this coefficient."
                : "")
            + " Use the exact method or Firth's.");
  }

  /** Empty if there is no separation. */
  String explanation() {
    List<String> names = separated.stream().map(model.design.columns()::get).toList();
    return names.isEmpty()
        ? ""
        : ("The data are separated: "
                + (names.size() > 1 ? "a combination of " : "")
                + Words.list(names))
            + " predicts some subjects' outcomes without error, so the ordinary likelihood rises"
            + " without reaching a maximum.";
  }
}
