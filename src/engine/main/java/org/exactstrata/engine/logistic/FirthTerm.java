package org.exactstrata.engine.logistic;

import java.util.OptionalDouble;

/**
 * Firth's fit of one coefficient, with any rival to it. The penalised likelihood can have several
 * peaks, as beside an outlying covariate, and programs differ in which one they find.
 *
 * @param fit on the highest peak that was found
 * @param rival the coefficient on a lower peak that fits nearly as well; empty if none was found,
 *     which does not prove that there is none
 * @param severalPeaks whether the other coefficients had several peaks with this one held at a
 *     limit or at 0. If a higher one was missed, the interval is too short or the p-value too small
 */
public record FirthTerm(FittedTerm fit, OptionalDouble rival, boolean severalPeaks) {}
