package org.exactstrata.engine.internal.tables;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.ToLongFunction;
import org.exactstrata.engine.internal.tables.InformativeStrata.Group;
import org.exactstrata.engine.internal.work.WorkBudget;

/**
 * Builds the {@link CodeLaw} of each stratum by listing its tables, and that of a sum of strata by
 * merging sorted runs, in time proportional to the pairs of atoms. The sums are sparse, so the
 * dense convolution of the other kernels does not serve. Every method gives up when the budget runs
 * out.
 */
public final class CodeConvolution {

  /** Two independent laws whose sum is that over all strata. */
  public record Halves(CodeLaw larger, CodeLaw smaller) {

    public long pairs() {
      return (long) larger.size() * smaller.size();
    }
  }

  /** A pair of atoms is shifted once and then, as measured, merged about three times. */
  public static final long UNITS_PER_PAIR = 120;

  /** Listed tables are filed by insertion in runs of this length, where that beats merging. */
  private static final int RUN = 64;

  /** Copying an atom, after a comparison that is hard to predict. */
  private static final long UNITS_PER_MERGED = 30;

  private final AdditiveCode primary;
  private final AdditiveCode secondary;
  private final long largest;
  private final WorkBudget work;
  private final Deque<CodeLaw> runs = new ArrayDeque<>();
  private final CodeLaw none;
  private long heldAtoms;

  /** For the law of one code. */
  public CodeConvolution(AdditiveCode code, WorkBudget work) {
    this(code, AdditiveCode.NONE, Long.MAX_VALUE - 1, work);
  }

  /**
   * @param largest atoms with a larger primary code are not wanted
   */
  CodeConvolution(AdditiveCode primary, AdditiveCode secondary, long largest, WorkBudget work) {
    this.primary = primary;
    this.secondary = secondary;
    this.largest = largest;
    this.work = work;
    this.none = new CodeLaw(primary.slack(), secondary.slack(), 0);
  }

  /** The law of one stratum of each group. */
  public List<CodeLaw> ofGroups(InformativeStrata strata) {
    double cost = 0;
    for (Group group : strata.groups) {
      cost += TableListing.estimateCost(group.totals());
      WorkBudget.require(cost <= 0.5 * (double) work.remaining());
      work.checkCancelled();
    }
    return strata.groups.stream().map(group -> ofStratum(group.totals())).toList();
  }

  private CodeLaw ofStratum(StratumMargins totals) {
    ToLongFunction<long[]> primaryOf = primary.of(totals);
    ToLongFunction<long[]> secondaryOf = secondary.of(totals);
    CodeLaw[] run = {none.empty(RUN)};
    TableListing.forEach(
        totals,
        (cells, logProbability) -> {
          long code = primaryOf.applyAsLong(cells);
          if (code <= largest) {
            run[0].insert(code, secondaryOf.applyAsLong(cells), logProbability);
          }
          if (run[0].size() == RUN) {
            push(run[0]);
            run[0] = run[0].empty(RUN);
          }
        },
        work);
    push(run[0].merge(none));
    return collect();
  }

  /** Shares out the strata, the largest first, each to the half that is then smaller. */
  public Halves halves(InformativeStrata strata) {
    List<CodeLaw> ofGroups = ofGroups(strata);
    List<CodeLaw> laws = new ArrayList<>();
    for (int index = 0; index < ofGroups.size(); index++) {
      laws.addAll(Collections.nCopies(strata.groups.get(index).copies(), ofGroups.get(index)));
    }
    laws.sort(Comparator.comparingInt(CodeLaw::size).reversed());
    double atomsLeft = laws.stream().mapToDouble(CodeLaw::size).sum();
    CodeLaw nothing = none.empty(1);
    nothing.insert(0, 0, 0);
    Halves halves = new Halves(laws.get(0), laws.size() > 1 ? laws.get(1) : nothing);
    // A stratum multiplies a half by about the root of what the last did; its fourth root is safe.
    double growth = 1;
    for (int index = 0; index < laws.size(); index++) {
      if (index >= 2) {
        CodeLaw smaller = halves.smaller();
        double atoms = laws.get(index).size();
        double later = Math.min(halves.larger().size(), growth * smaller.size());
        WorkBudget.require(
            UNITS_PER_PAIR * (atoms * smaller.size() + (atomsLeft - atoms) * later)
                <= (double) work.remaining());
        CodeLaw grown = sum(smaller, laws.get(index));
        growth =
            Math.sqrt(Math.sqrt(Math.max(1, (double) grown.size() / Math.max(1, smaller.size()))));
        heldAtoms -= index > 3 ? smaller.size() : 0;
        halves =
            grown.size() > halves.larger().size()
                ? new Halves(grown, halves.larger())
                : new Halves(halves.larger(), grown);
      }
      atomsLeft -= laws.get(index).size();
    }
    return halves;
  }

  /** The law of the sum of two independent ones. */
  public CodeLaw sum(CodeLaw one, CodeLaw other) {
    if (one.size() < other.size()) {
      return sum(other, one);
    }
    if (other.size() == 1 && other.primary(0) + other.secondary(0) == 0 && other.mass(0) == 1) {
      return one;
    }
    for (int atom = 0; atom < other.size(); atom++) {
      work.charge(UNITS_PER_MERGED * one.size());
      hold(one.size());
      push(one.shift(other, atom, largest, secondary.ceiling()));
    }
    return collect();
  }

  /** Announces memory, counted in atoms, that stays in use beside the laws. */
  public void keep(long atoms) {
    heldAtoms += atoms;
    hold(0);
  }

  private void hold(long furtherAtoms) {
    work.hold(CodeLaw.BYTES_PER_ATOM * (heldAtoms + furtherAtoms));
  }

  /** Each waiting run is kept more than twice as long as the next. */
  private void push(CodeLaw run) {
    CodeLaw top = run;
    heldAtoms += run.size();
    while (!runs.isEmpty() && runs.getFirst().size() <= 2 * top.size()) {
      top = merge(runs.pop(), top);
    }
    runs.push(top);
  }

  private CodeLaw collect() {
    CodeLaw law = runs.isEmpty() ? none : runs.pop();
    while (!runs.isEmpty()) {
      law = merge(runs.pop(), law);
    }
    return law;
  }

  private CodeLaw merge(CodeLaw one, CodeLaw other) {
    long atoms = (long) one.size() + other.size();
    work.charge(UNITS_PER_MERGED * atoms);
    hold(2 * atoms);
    CodeLaw merged = one.merge(other);
    heldAtoms += merged.size() - atoms;
    return merged;
  }
}
