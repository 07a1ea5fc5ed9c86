package org.exactstrata.engine.independence;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.exactstrata.engine.NullDistribution;
import org.exactstrata.engine.PValue;
import org.exactstrata.engine.internal.inference.RouteChooser;
import org.exactstrata.engine.internal.inference.TailProbability;
import org.exactstrata.engine.internal.numeric.LogScale;
import org.exactstrata.engine.internal.sampling.MonteCarlo;
import org.exactstrata.engine.internal.tables.AdditiveCode;
import org.exactstrata.engine.internal.tables.AdditiveCode.Span;
import org.exactstrata.engine.internal.tables.CodeTieSplit;
import org.exactstrata.engine.internal.tables.TableStatistic;
import org.exactstrata.engine.internal.tables.bystratum.FixedPointCode;
import org.exactstrata.engine.internal.tables.bystratum.SummedStatistic;
import org.exactstrata.engine.internal.tables.draws.ModifiedMidP;
import org.exactstrata.engine.internal.tables.draws.SampledTails;
import org.exactstrata.engine.internal.tables.pooled.PooledStatistic;
import org.exactstrata.engine.internal.tables.pooled.PooledTail;
import org.exactstrata.engine.internal.tables.scores.FourfoldSplit;
import org.exactstrata.engine.internal.tables.scores.ListedScoreSum;
import org.exactstrata.engine.internal.tables.scores.RankTails;
import org.exactstrata.engine.internal.tables.scores.ScoreSumTails;
import org.exactstrata.engine.internal.tables.scores.WholeScoreSum;
import org.exactstrata.engine.internal.tables.twoway.ColumnTerms;
import org.exactstrata.engine.internal.tables.twoway.TableNetwork;
import org.exactstrata.engine.internal.tables.twoway.TwoRowSum;
import org.exactstrata.engine.internal.tail.AdditiveTail;
import org.exactstrata.engine.internal.tail.sum.AdditiveSum;
import org.exactstrata.engine.internal.work.BudgetShares;
import org.exactstrata.engine.internal.work.WorkBudget;

/**
 * Offers each kind of statistic its routes, in order: exact, bounded, sampled. A share is of the
 * work that is left when its route starts.
 *
 * @param secondaryOf makes the statistic that splits the ties
 */
record ConditionalRoutes(
    MeasuredStatistic measured, Function<WorkBudget, TableStatistic> secondaryOf, WorkBudget work) {
  /** Parts with more outcomes than this outgrow the cache, and bounds on them seldom succeed. */
  private static final long LONG_PARTS = 5000;

  /** A null distribution is only an illustration, so it gets a third of a second. */
  private static final double DISTRIBUTION_UNITS = 1e9;

  /** With scores whose product can pass this, most sums are impossible, so listing comes first. */
  private static final long SPARSE_SCORES = 1000;

  /** The p-values, with one-sided ones if the statistic is the square of a sum of scores. */
  IndependencePValues pValues() {
    if (primary().degreesOfFreedom() == 0) {
      return constant();
    }
    RouteChooser<IndependencePValues> routes = RouteChooser.of(work, IndependencePValues::exact);
    if (measured.columns().isPresent()) {
      // With two rows a mean score is a sum of scores, whose law is far quicker than the network.
      if (measured.cells().isEmpty() && primary() instanceof PooledStatistic sum && isWhole(sum)) {
        routes.exact(BudgetShares.TABLES_BRIEF, part -> network(sum, part));
      }
      if (measured.cells().isEmpty()) {
        offerOneTable(measured.columns().get(), BudgetShares.TABLES_MEAN_SCORE_FIRST, routes);
      }
      offerGroupSums(BudgetShares.TABLES_RANKS_FIRST, routes);
      offerOneTable(
          measured.columns().get(),
          measured.cells().isEmpty() ? BudgetShares.TABLES_MEAN_SCORE : BudgetShares.TABLES_SEARCH,
          routes);
      offerGroupSums(BudgetShares.TABLES_SEARCH, routes);
    }
    if (primary() instanceof PooledStatistic pooled) {
      offerPooled(pooled, routes);
    } else {
      offerSummed(((SummedStatistic) primary()).code(), routes);
    }
    return routes
        .sampled(BudgetShares.TABLES_DRAWS, part -> Optional.of(sampled(part)))
        .bounded(1, part -> wideBounds(part).map(ConditionalRoutes::unsplit))
        .orRefuse();
  }

  private Optional<PValue> wideBounds(WorkBudget part) {
    return measured.cells().flatMap(kind -> kind.wideBounds(primary(), part));
  }

  /** For the mean score of one table with whole scores and more than two rows. */
  private void offerGroupSums(double share, RouteChooser<IndependencePValues> routes) {
    if (primary() instanceof PooledStatistic pooled
        && !pooled.rows.isScored
        && pooled.columns.isScored
        && pooled.columns.slots() == 1) {
      routes.exact(
          share,
          part ->
              Optional.of(twoSided(RankTails.meanScore(pooled, part), () -> listedTies(pooled))));
    }
  }

  private void offerOneTable(
      Supplier<ColumnTerms> terms, double share, RouteChooser<IndependencePValues> routes) {
    Supplier<List<Span>> ties =
        () ->
            primary() instanceof SummedStatistic summed
                ? List.of(summed.code().ties())
                : listedTies((PooledStatistic) primary());
    if (measured.cells().isEmpty() || !TwoRowSum.fits(primary().strata())) {
      routes.exact(
          share, part -> Optional.of(twoSided(TableNetwork.tail(terms.get(), part), ties)));
      return;
    }
    offerAdditive(
        WorkBudget.attempt(
            () ->
                TwoRowSum.of(
                    measured.cells().get(),
                    primary().strata(),
                    work.part(BudgetShares.TABLES_LISTING))),
        share,
        ties,
        routes);
  }

  private List<Span> listedTies(PooledStatistic statistic) {
    return PooledTail.of(statistic.code(), work.part(BudgetShares.TABLES_BRIEF)).ties();
  }

  /** Every value of a statistic that has degrees of freedom, if they are few and cheap to list. */
  static Optional<NullDistribution> distribution(
      TableStatistic statistic, int maxPoints, WorkBudget work) {
    WorkBudget part = work.part(Math.min(1, DISTRIBUTION_UNITS / (double) work.remaining()));
    if (statistic instanceof SummedStatistic summed) {
      return WorkBudget.attempt(() -> summed.completeCode().sum(summed.strata(), part))
          .flatMap(sum -> AdditiveTail.distribution(sum, maxPoints, part));
    }
    return WorkBudget.attempt(
            () -> PooledTail.distribution(((PooledStatistic) statistic).code(), part))
        .filter(law -> law.points().size() <= maxPoints);
  }

  /** All tables tie, so the modified mid-p is the secondary statistic's own mid-p. */
  private IndependencePValues constant() {
    TailProbability all = new TailProbability(LogScale.ZERO, 0);
    ModifiedMidP.Split split =
        (secondary, part) ->
            CodeTieSplit.of(secondary, AdditiveCode.NONE, List.of(new Span(0, 0)), part);
    String reason =
        primary().strata().groups.isEmpty()
            ? "No stratum has subjects in two rows and two columns"
            : "No stratum has subjects with different scores";
    PValue one =
        all.pValue().withNote(reason + ", so the statistic says nothing about independence.");
    Optional<PValue> side = Optional.of(all.pValue());
    return new IndependencePValues(one, modifiedMid(all, split), side, side);
  }

  private void offerPooled(PooledStatistic statistic, RouteChooser<IndependencePValues> routes) {
    if (!statistic.isScoreSum()) {
      routes.exact(
          BudgetShares.TABLES_LIKELIEST,
          part ->
              Optional.of(PooledTail.of(statistic.code(), part))
                  .map(found -> twoSided(found.tail(), found::ties)));
      return;
    }
    boolean whole = isWhole(statistic);
    boolean sparse = statistic.rows.largestStep() * statistic.columns.largestStep() > SPARSE_SCORES;
    routes
        .exact(
            BudgetShares.TABLES_BRIEF,
            part -> whole && !sparse ? Optional.empty() : listed(statistic, part))
        .exact(
            BudgetShares.TABLES_LIKELIEST,
            part -> whole ? network(statistic, part) : Optional.empty())
        .exact(
            BudgetShares.TABLES_BRIEF,
            part -> whole && !sparse ? listed(statistic, part) : Optional.empty());
  }

  private static boolean isWhole(PooledStatistic statistic) {
    return statistic.isScoreSum() && statistic.rows.slots() == 1 && statistic.columns.slots() == 1;
  }

  private Optional<IndependencePValues> listed(PooledStatistic statistic, WorkBudget part) {
    return withSides(ListedScoreSum.of(statistic, part), splitting(() -> listedTies(statistic)));
  }

  private Optional<IndependencePValues> network(PooledStatistic statistic, WorkBudget part) {
    WholeScoreSum.Tails sum = new WholeScoreSum(statistic, part).tails();
    List<Span> ties = sum.logTies().keySet().stream().map(code -> new Span(code, code)).toList();
    return withSides(
        sum.sides(),
        (secondary, attempt) ->
            secondary instanceof SummedStatistic summed
                ? FourfoldSplit.of(statistic, summed, sum.logTies(), attempt)
                : CodeTieSplit.of(secondary, statistic.code(), ties, attempt));
  }

  private void offerSummed(FixedPointCode code, RouteChooser<IndependencePValues> routes) {
    if (routes.best().isEmpty()) {
      WorkBudget listing = work.part(BudgetShares.TABLES_LISTING);
      Optional<AdditiveSum> listed =
          WorkBudget.attempt(() -> code.sum(primary().strata(), listing));
      offerAdditive(listed, BudgetShares.TABLES_BRIEF, () -> List.of(code.ties()), routes);
    }
  }

  private void offerAdditive(
      Optional<AdditiveSum> sum,
      double exactShare,
      Supplier<List<Span>> ties,
      RouteChooser<IndependencePValues> routes) {
    double precision = work.settings().precision();
    routes
        .exact(
            exactShare,
            part ->
                sum.flatMap(all -> AdditiveTail.exact(all, part)).map(tail -> twoSided(tail, ties)))
        .bounded(
            sum.filter(
                        all ->
                            measured.cells().isPresent()
                                && all.outcomes() > LONG_PARTS * all.parts().size())
                    .isPresent()
                ? BudgetShares.TABLES_BOUNDS_BEFORE_DRAWS
                : BudgetShares.TABLES_LIKELIEST,
            part ->
                sum.flatMap(all -> AdditiveTail.bounded(all, precision, part))
                    .map(ConditionalRoutes::unsplit));
  }

  private static IndependencePValues unsplit(PValue bounds) {
    return twoSided(bounds, ModifiedMidP.between(bounds.lower(), bounds));
  }

  private ModifiedMidP.Split splitting(Supplier<List<Span>> ties) {
    return (secondary, part) -> CodeTieSplit.of(secondary, primary().code(), ties.get(), part);
  }

  private IndependencePValues twoSided(TailProbability tail, Supplier<List<Span>> ties) {
    return twoSided(tail.pValue(), modifiedMid(tail, splitting(ties)));
  }

  private static IndependencePValues twoSided(PValue exact, PValue modifiedMid) {
    return new IndependencePValues(exact, modifiedMid, Optional.empty(), Optional.empty());
  }

  private Optional<IndependencePValues> withSides(ScoreSumTails sides, ModifiedMidP.Split split) {
    PValue modified = modifiedMid(sides.both(), split);
    Optional<PValue> greater = Optional.of(sides.greater().pValue());
    Optional<PValue> less = Optional.of(sides.less().pValue());
    return Optional.of(new IndependencePValues(sides.both().pValue(), modified, greater, less));
  }

  private PValue modifiedMid(TailProbability tail, ModifiedMidP.Split split) {
    ModifiedMidP modified =
        new ModifiedMidP(
            measured.sampling(),
            tables -> primary().classify(tables) == MonteCarlo.TIED,
            tail,
            work);
    return secondary().map(other -> modified.splitBy(other, split)).orElseGet(modified::bounded);
  }

  private Optional<TableStatistic> secondary() {
    return WorkBudget.attempt(() -> secondaryOf.apply(work.part(BudgetShares.TABLES_SECONDARY)));
  }

  private TableStatistic primary() {
    return measured.statistic();
  }

  private IndependencePValues sampled(WorkBudget part) {
    Optional<TableStatistic> secondary = secondary();
    double logProved = wideBounds(part).map(bounds -> bounds.upper().log()).orElse(0.0);
    SampledTails draws = measured.sampling().tails(secondary.orElse(primary()), logProved, part);
    return new IndependencePValues(
        draws.pValue(),
        secondary.isPresent() ? draws.modifiedMid() : draws.unsplitMid(),
        Optional.of(draws.greater()),
        Optional.of(draws.less()));
  }
}
