package org.exactstrata.engine.internal.regression.quarters;

import java.util.Arrays;
import java.util.List;
import org.exactstrata.engine.internal.work.WorkBudget;

/**
 * A sparse polynomial: the number of ways to make each of some changes to several statistics.
 *
 * @param keys in rising order; each has a signed digit for every statistic, so that adding keys
 *     adds the changes
 * @param counts all positive
 */
@SuppressWarnings("ArrayRecordComponent")
record CountSlice(long[] keys, double[] counts) {

  /** A look-up in a table that stays in the cache. */
  private static final long TERM_COST = 25;

  /** Sorting a key, and finding it again. */
  private static final long KEY_COST = 200;

  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  static CountSlice of(long key, double count) {
    return new CountSlice(new long[] {key}, new double[] {count});
  }

  /** One statistic's change in a key whose digits have so many bits, their sign among them. */
  static int digit(long key, int statistic, int bits) {
    long rounded = statistic == 0 ? key : ((key >> (bits * statistic - 1)) + 1) >> 1;
    return (int) (rounded << (Long.SIZE - bits) >> (Long.SIZE - bits));
  }

  int size() {
    return keys.length;
  }

  /** The least work in {@link #sumOfProducts}. */
  static long cost(List<CountSlice> pairs) {
    long terms = 0;
    for (int first = 0; first < pairs.size(); first += 2) {
      terms += (long) pairs.get(first).size() * pairs.get(first + 1).size();
    }
    return TERM_COST * terms;
  }

  /** The first times the second, plus the third times the fourth, and so on. */
  static CountSlice sumOfProducts(List<CountSlice> pairs, WorkBudget work) {
    Sums sums = new Sums();
    work.charge(cost(pairs));
    for (int first = 0; first < pairs.size(); first += 2) {
      CountSlice one = pairs.get(first);
      CountSlice other = pairs.get(first + 1);
      for (int i = 0; i < one.size(); i++) {
        for (int j = 0; j < other.size(); j++) {
          sums.add(one.keys[i] + other.keys[j], one.counts[i] * other.counts[j]);
        }
      }
    }
    work.charge(KEY_COST * sums.size);
    return sums.sorted();
  }

  /** A hash table with open addressing, in which a count of 0 marks a free slot. */
  private static final class Sums {

    private long[] keys = new long[16];
    private double[] counts = new double[16];
    private int size;

    private int slot(long key) {
      int slot = (int) ((key * GOLDEN_RATIO) >>> Long.numberOfLeadingZeros(keys.length - 1L));
      while (keys[slot] != key && counts[slot] != 0) {
        slot = (slot + 1) & (keys.length - 1);
      }
      return slot;
    }

    void add(long key, double count) {
      int slot = slot(key);
      size += counts[slot] == 0 ? 1 : 0;
      keys[slot] = key;
      counts[slot] += count;
      if (2 * size > keys.length) {
        grow();
      }
    }

    private void grow() {
      long[] oldKeys = keys;
      double[] oldCounts = counts;
      keys = new long[4 * oldKeys.length];
      counts = new double[keys.length];
      for (int old = 0; old < oldKeys.length; old++) {
        if (oldCounts[old] != 0) {
          int slot = slot(oldKeys[old]);
          keys[slot] = oldKeys[old];
          counts[slot] = oldCounts[old];
        }
      }
    }

    CountSlice sorted() {
      long[] present = new long[size];
      for (int slot = 0, found = 0; found < size; slot++) {
        present[found] = keys[slot];
        found += counts[slot] == 0 ? 0 : 1;
      }
      Arrays.sort(present);
      double[] ordered = new double[size];
      Arrays.setAll(ordered, i -> counts[slot(present[i])]);
      return new CountSlice(present, ordered);
    }
  }
}
