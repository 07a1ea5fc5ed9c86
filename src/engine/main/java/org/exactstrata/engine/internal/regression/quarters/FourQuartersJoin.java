package org.exactstrata.engine.internal.regression.quarters;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.exactstrata.engine.internal.regression.OffsetWeights;
import org.exactstrata.engine.internal.regression.effects.EffectReferenceSet;
import org.exactstrata.engine.internal.work.WorkBudget;

/**
 * Counts, all at once, the reference sets of the effects of one order that leave out the last two
 * factors. Those factors cut the design into four {@link QuarterCounts}. Their margins make the
 * quarters' linked statistics change alike, but for the sign. So for each such change, the quarters
 * are convolved in pairs over the summed statistics, and the two results are matched along each
 * effect's axis. The cost is the number of pairs, which is known before the first is formed (after
 * Schroeppel and Shamir 1981).
 */
final class FourQuartersJoin {

  /** Each lane has a dense array of its own; a fixed number keeps the digits and memory fixed. */
  private static final int LANES = 4;

  /** For each change of the linked statistics, two pairs, one after the other. */
  private final List<SlicePair> pairs = new ArrayList<>();

  private final int[] strides;
  private final WorkBudget work;

  /**
   * Counts the quarters.
   *
   * @throws org.exactstrata.engine.NoAnswerException if they, or their pairs, are beyond the budget
   */
  FourQuartersJoin(long[] events, long[] trials, int order, WorkBudget work) {
    this.work = work;
    int effects = EffectReferenceSet.setsOf(order, trials.length / 4).length;
    long most =
        IntStream.range(0, 4)
            .mapToLong(i -> Arrays.stream(part(trials, i)).sum())
            .max()
            .orElseThrow();
    int bits = 1 + Long.SIZE - Long.numberOfLeadingZeros(Math.max(1, most));
    List<QuarterCounts> quarters =
        IntStream.range(0, 4)
            .mapToObj(i -> new QuarterCounts(part(events, i), part(trials, i), order, bits, work))
            .toList();
    List<Map<Long, CountSlice>> slices = new ArrayList<>(Collections.nCopies(4, Map.of()));
    List<QuarterCounts> smallestFirst =
        quarters.stream().sorted(Comparator.comparingDouble(QuarterCounts::foretoldKeys)).toList();
    long bytes = 0;
    long least = 0;
    for (QuarterCounts quarter : smallestFirst) {
      least += quarter.countHalves(bytes);
      bytes = quarter.bytes();
      WorkBudget.require(least <= work.remaining());
    }
    for (QuarterCounts quarter : smallestFirst) {
      Map<Long, CountSlice> counted = quarter.slices(bytes);
      slices.set(quarters.indexOf(quarter), counted);
      if (quarter.equals(smallestFirst.get(0))) {
        // The two pairs will hardly cost less than the smallest quarter times itself.
        double squares =
            counted.values().stream()
                .mapToDouble(slice -> (double) slice.size() * slice.size())
                .sum();
        WorkBudget.require(SlicePair.PRODUCT_COST * squares <= (double) work.remaining());
      }
      bytes = quarter.bytes();
    }
    for (long change : slices.get(0).keySet()) {
      List<CountSlice> four =
          IntStream.range(0, 4)
              .mapToObj(i -> slices.get(i).get(Integer.bitCount(i) == 1 ? -change : change))
              .filter(Objects::nonNull)
              .sorted(Comparator.comparingInt(CountSlice::size))
              .toList();
      if (four.size() == 4) {
        // The smallest goes with the largest, which makes the fewest products.
        pairs.add(new SlicePair(four.get(0), four.get(3), effects, bits));
        pairs.add(new SlicePair(four.get(1), four.get(2), effects, bits));
      }
    }
    WorkBudget.require(pairs.stream().mapToLong(SlicePair::cost).sum() <= work.remaining());
    this.strides = new int[effects + 1];
    strides[0] = 1;
    for (int effect = 0; effect < effects; effect++) {
      int statistic = effect;
      long width = pairs.stream().mapToLong(pair -> pair.width(statistic)).max().orElseThrow();
      work.hold(bytes + LANES * Double.BYTES * width * strides[effect]);
      strides[effect + 1] = (int) (width * strides[effect]);
    }
  }

  private static long[] part(long[] cells, int quarter) {
    return Arrays.copyOfRange(cells, quarter * cells.length / 4, (quarter + 1) * cells.length / 4);
  }

  /** For each effect, in the order of their bit masks, the ways to reach each of its offsets. */
  List<OffsetWeights> counts() {
    List<List<OffsetWeights>> lanes = IntStream.range(0, LANES).mapToObj(lane -> zeros()).toList();
    work.forEach(
        LANES,
        lane -> {
          double[] dense = new double[strides[strides.length - 1]];
          for (int first = 2 * lane; first < pairs.size(); first += 2 * LANES) {
            pairs.get(first).meet(pairs.get(first + 1), dense, strides, lanes.get(lane), work);
          }
        });
    List<OffsetWeights> sums = zeros();
    for (List<OffsetWeights> lane : lanes) {
      for (int effect = 0; effect < sums.size(); effect++) {
        sums.get(effect).addMultiple(lane.get(effect), 1, 0);
      }
    }
    return sums;
  }

  private List<OffsetWeights> zeros() {
    List<OffsetWeights> zeros =
        IntStream.range(1, strides.length).mapToObj(effect -> new OffsetWeights()).toList();
    zeros.forEach(weights -> weights.set(0, 0));
    return zeros;
  }
}
