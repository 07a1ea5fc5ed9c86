package org.exactstrata.engine.internal.regression.quarters;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.exactstrata.engine.internal.regression.effects.EffectReferenceSet;
import org.exactstrata.engine.internal.work.WorkBudget;

/**
 * Counts the ways in which the cells at one pair of levels of two factors can change their own
 * statistics. For effects of order p, the statistics below order p − 1 are <em>fixed</em>, those of
 * order p − 1 are <em>linked</em> to the other quarters', and those of order p are <em>summed</em>
 * over the quarters. The counts of a range of cells are the product of those of its two halves, so
 * the cost is about one step for each table of the quarter.
 */
final class QuarterCounts {

  /** The values that a statistic takes per deviation, were all counts of a cell equally likely. */
  private static final double VALUES_PER_DEVIATION = 3.7;

  /** Four quarters of so many keys would fill the standard memory. */
  private static final double MOST_KEYS = 5e6;

  /** Two look-ups in maps, and a new object; it holds about as many bytes. */
  private static final long SLICE_COST = 150;

  private final long[] events;
  private final long[] trials;
  private final int order;
  private final int[] fixed;
  private final int bits;
  private final WorkBudget work;
  private long bytes;
  private Map<Long, Map<Long, List<CountSlice>>> halves = Map.of();

  /**
   * Prepares the counts.
   *
   * @param bits of each statistic in a key, as for {@link CountSlice#digit}
   * @throws org.exactstrata.engine.NoAnswerException if the keys are foretold to be too many
   */
  QuarterCounts(long[] events, long[] trials, int order, int bits, WorkBudget work) {
    this.events = events;
    this.trials = trials;
    this.order = order;
    this.fixed =
        IntStream.range(0, trials.length)
            .filter(set -> Integer.bitCount(set) < order - 1)
            .toArray();
    this.bits = bits;
    this.work = work;
    int longest = Math.max(fixed.length, Math.max(sets(order - 1).length, sets(order).length));
    WorkBudget.require(bits * longest < Long.SIZE && foretoldKeys() <= MOST_KEYS);
  }

  private int[] sets(int size) {
    return EffectReferenceSet.setsOf(size, trials.length);
  }

  /** A normal approximation, good to a factor of about five. */
  double foretoldKeys() {
    double variance = Arrays.stream(trials).mapToDouble(n -> (double) n * (n + 2) / 12).sum();
    double keys = 1;
    for (int size = order - 1; size <= order; size++) {
      double values = Math.max(1, VALUES_PER_DEVIATION * Math.sqrt(variance) / (1 << size));
      keys *= StrictMath.pow(values, sets(size).length);
    }
    return Math.min(keys, Arrays.stream(trials).mapToDouble(n -> n + 1).reduce(1, (a, b) -> a * b));
  }

  /**
   * Counts the two halves, and returns the least work in their product, which is the dear part.
   *
   * @param held the bytes already in use
   */
  long countHalves(long held) {
    bytes = held;
    halves = factors(0, trials.length);
    return halves.values().stream()
        .flatMap(slices -> slices.values().stream())
        .mapToLong(CountSlice::cost)
        .sum();
  }

  /**
   * The counts by the change of the linked statistics, once the halves are counted.
   *
   * @param held the bytes already in use
   */
  Map<Long, CountSlice> slices(long held) {
    bytes = held;
    return products(halves).getOrDefault(0L, Map.of());
  }

  /** The bytes in use after counting. */
  long bytes() {
    return bytes;
  }

  /**
   * The pairs whose products make the counts of some cells, by the change of the fixed statistics
   * and then of the linked ones.
   */
  private Map<Long, Map<Long, List<CountSlice>>> factors(int from, int to) {
    Map<Long, Map<Long, List<CountSlice>>> factors = new LinkedHashMap<>();
    if (to - from == 1) {
      addCell(from, factors);
    } else {
      Map<Long, Map<Long, CountSlice>> lows = products(factors(from, (from + to) / 2));
      Map<Long, Map<Long, CountSlice>> highs = products(factors((from + to) / 2, to));
      long[][] room = room(from, to);
      work.charge(WorkBudget.STEP * (4 + fixed.length) * lows.size() * highs.size());
      lows.forEach(
          (low, ones) ->
              highs.forEach(
                  (high, others) -> {
                    if (isWithin(low + high, room)) {
                      addPairs(
                          ones,
                          others,
                          factors.computeIfAbsent(low + high, k -> new LinkedHashMap<>()));
                    }
                  }));
    }
    return factors;
  }

  private Map<Long, Map<Long, CountSlice>> products(
      Map<Long, Map<Long, List<CountSlice>>> factors) {
    Map<Long, Map<Long, CountSlice>> counts = new LinkedHashMap<>();
    factors.forEach(
        (fixedKey, slices) -> {
          Map<Long, CountSlice> products = new LinkedHashMap<>();
          slices.forEach((linkedKey, pairs) -> products.put(linkedKey, sumOfProducts(pairs)));
          counts.put(fixedKey, products);
        });
    return counts;
  }

  private void addCell(int cell, Map<Long, Map<Long, List<CountSlice>>> factors) {
    long[] steps = {step(cell, fixed), step(cell, sets(order - 1)), step(cell, sets(order))};
    double ways = 1;
    for (long count = 0; count <= trials[cell]; count++) {
      long change = count - events[cell];
      factors
          .computeIfAbsent(change * steps[0], key -> new LinkedHashMap<>())
          .computeIfAbsent(change * steps[1], key -> new ArrayList<>())
          .addAll(List.of(CountSlice.of(change * steps[2], ways), CountSlice.of(0, 1)));
      ways = ways * (double) (trials[cell] - count) / (double) (count + 1);
    }
  }

  /** What one more event in a cell adds to the key of some statistics. */
  private long step(int cell, int[] sets) {
    return IntStream.range(0, sets.length)
        .filter(i -> EffectReferenceSet.contains(cell, sets[i]))
        .mapToLong(i -> 1L << (bits * i))
        .sum();
  }

  /** How far the cells outside a range can lower, and raise, each fixed statistic. */
  private long[][] room(int from, int to) {
    long[][] room = new long[2][fixed.length];
    for (int cell = 0; cell < trials.length; cell++) {
      for (int i = 0; i < fixed.length && (cell < from || cell >= to); i++) {
        if (EffectReferenceSet.contains(cell, fixed[i])) {
          room[0][i] += events[cell];
          room[1][i] += trials[cell] - events[cell];
        }
      }
    }
    return room;
  }

  private boolean isWithin(long key, long[][] room) {
    for (int i = 0; i < fixed.length; i++) {
      int change = CountSlice.digit(key, i, bits);
      if (change > room[0][i] || -change > room[1][i]) {
        return false;
      }
    }
    return true;
  }

  private void addPairs(
      Map<Long, CountSlice> ones,
      Map<Long, CountSlice> others,
      Map<Long, List<CountSlice>> factors) {
    work.charge(SLICE_COST * ones.size() * others.size());
    bytes += 2L * Long.BYTES * ones.size() * others.size();
    work.hold(bytes);
    ones.forEach(
        (one, first) ->
            others.forEach(
                (other, second) -> {
                  List<CountSlice> pairs =
                      factors.computeIfAbsent(one + other, k -> new ArrayList<>());
                  pairs.add(first);
                  pairs.add(second);
                }));
  }

  private CountSlice sumOfProducts(List<CountSlice> pairs) {
    CountSlice sum = CountSlice.sumOfProducts(pairs, work);
    bytes += SLICE_COST + (long) (Long.BYTES + Double.BYTES) * sum.size();
    work.hold(bytes);
    return sum;
  }
}
