package org.exactstrata.analysis.internal.input.tally;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.exactstrata.analysis.internal.input.levels.Levels;
import org.exactstrata.analysis.internal.input.levels.StratumAttribute;
import org.exactstrata.analysis.internal.input.rows.IsoTimes;
import org.exactstrata.analysis.internal.input.rows.Spelling;
import org.jspecify.annotations.Nullable;

/** One group of a tally. Its strata are numbered from 0 in order of first appearance. */
public final class Group {

  private final Tally tally;
  private final Cells store;
  private final int index;
  private final @Nullable Part part;

  /**
   * The rows of a group that have one level.
   *
   * @param strata the numbers, in the store, of the strata that have such rows
   */
  private record Part(SubgroupCounts counts, int level, List<Integer> strata) {}

  Group(Tally tally, int index) {
    this(tally, index, null);
  }

  private Group(Tally tally, int index, @Nullable Part part) {
    this.part = part;
    this.tally = tally;
    this.store = tally.store;
    this.index = index;
  }

  /** The group's position among the groups of all outcomes. */
  public int index() {
    return tally.firstGroup + index;
  }

  /** Such as {@code study = polio, sex = male}; empty if there is no other group. */
  public String label() {
    List<String> parts = new ArrayList<>();
    for (int role = 0; role < tally.repeatedRoles.size(); role++) {
      parts.add(tally.repeatedRoles.get(role) + " = " + level(role));
    }
    if (store.groupKeys.width() > 0) {
      parts.add(store.groupKeys.label(index, true));
    }
    return String.join(", ", parts);
  }

  /**
   * The group's level in one of the group columns, of which the {@linkplain TallySpec#repeatedRoles
   * repeated roles} are first.
   */
  public String level(int column) {
    return Spelling.label(value(column));
  }

  public boolean hasSeveralExposures() {
    return tally.repeatedRoles.contains("exposure");
  }

  /** Such as "exposure", if the groups differ only in their exposure, outcome or variable. */
  public Optional<String> onlyRole() {
    return Optional.of(String.join("", tally.repeatedRoles))
        .filter(
            role ->
                store.groupKeys.width() == 0
                    && List.of("exposure", "outcome", "variable").contains(role));
  }

  /** The cell in which the input first gave that level. */
  public Object value(int column) {
    int repeated = tally.repeatedRoles.size();
    return column < repeated
        ? tally.singledOut(column)
        : store.groupKeys.value(index, column - repeated);
  }

  /** What is wrong with one of the group's rows, which then must not be analysed. */
  public Optional<String> fault() {
    return Optional.ofNullable(store.faultByGroup.isEmpty() ? null : store.faultByGroup.get(index));
  }

  /**
   * The group's rows with one level of {@link Tally#subgroups}, as a group that has only the strata
   * in which they occur.
   */
  public Group subgroup(int column, int level) {
    SubgroupCounts counts = store.subgroups.get(column);
    List<Integer> strata = new ArrayList<>();
    for (int stratum = 0; stratum < strataCount(); stratum++) {
      if (store.hasFactors()
          ? cells(stratum).stream().anyMatch(cell -> counts.has(cell.number, level))
          : counts.has(number(stratum), level)) {
        strata.add(number(stratum));
      }
    }
    return new Group(tally, index, new Part(counts, level, strata));
  }

  private long count(int cell, int column) {
    return part == null
        ? store.counts.get(cell, column)
        : part.counts().count(cell, part.level(), column);
  }

  private double time(int cell, int column) {
    return part == null ? store.time(cell, column) : part.counts().time(cell, part.level(), column);
  }

  public int strataCount() {
    return part == null ? tally.strataByGroup.size(index) : part.strata().size();
  }

  /** The stratum's name or levels; its row's number if rows are strata; else {@code all}. */
  public String stratumLabel(int stratum) {
    String name = store.labels.isEmpty() ? "" : store.labels.get(number(stratum));
    if (!name.isEmpty()) {
      return name;
    }
    if (store.stratumKeys.width() > 0) {
      return store.stratumKeys.label(key(stratum), false);
    }
    return tally.rowsAreStrata ? Integer.toString(key(stratum)) : "all";
  }

  /** The column that names the strata, or else the stratum columns; empty if there are none. */
  public String stratumHeading() {
    return tally.stratumHeading();
  }

  /** The cell in which the input first gave the stratum's level in one of the stratum columns. */
  public Object stratumValue(int stratum, int column) {
    return store.stratumKeys.value(key(stratum), column);
  }

  /**
   * A number that orders the stratum, if there is one stratum column and the level is a number, or
   * a date or time in ISO form.
   */
  public OptionalDouble stratumNumber(int stratum) {
    if (store.stratumKeys.width() != 1) {
      return OptionalDouble.empty();
    }
    Levels levels = store.stratumKeys.column(0);
    OptionalDouble number = levels.number(key(stratum));
    return number.isPresent() ? number : IsoTimes.seconds(levels.label(key(stratum)));
  }

  /** The stratum's value in the {@linkplain TallySpec#score() score column}, which must be set. */
  public double stratumScore(int stratum) {
    return store.score(number(stratum));
  }

  /** A stratum's value, by its position in {@link TallySpec#withAttributes}. */
  public StratumAttribute.Value attribute(int stratum, int position) {
    return store.attributes.get(number(stratum)).get(position);
  }

  /** A stratum's sum in each count column, for a tally without factors. */
  public long[] totals(int stratum) {
    int number = number(stratum);
    long[] totals = new long[store.counts.width()];
    for (int column = 0; column < totals.length; column++) {
      totals[column] = count(number, column);
    }
    return totals;
  }

  /** A stratum's sum in each time column, for a tally without factors. */
  public double[] times(int stratum) {
    double[] times = new double[store.timeColumns];
    Arrays.setAll(times, column -> time(number(stratum), column));
    return times;
  }

  /**
   * A stratum's table, with the last axis changing fastest. Factors without an axis are summed
   * over. A cell of the tally is at most a billion.
   *
   * @param countColumn a position in {@link TallySpec#counts()}; 0 if rows are counted
   */
  public long[] counts(int stratum, List<Axis> axes, int countColumn) {
    long[] table = new long[size(axes)];
    for (Cell cell : cells(stratum)) {
      table[cell.position(axes)] += cell.count(countColumn);
    }
    return table;
  }

  /** As {@link #counts}, for a position in {@link TallySpec#times()}. */
  public double[] times(int stratum, List<Axis> axes, int timeColumn) {
    double[] table = new double[size(axes)];
    for (Cell cell : cells(stratum)) {
      table[cell.position(axes)] += time(cell.number, timeColumn);
    }
    return table;
  }

  private static int size(List<Axis> axes) {
    int size = 1;
    for (Axis axis : axes) {
      size = Math.multiplyExact(size, axis.size());
    }
    return size;
  }

  /** The combinations of levels that occur in a stratum, in order of first appearance. */
  public List<Cell> cells(int stratum) {
    int number = number(stratum);
    List<Cell> cells = new ArrayList<>(tally.cellsByStratum.size(number));
    for (int member = 0; member < tally.cellsByStratum.size(number); member++) {
      cells.add(new Cell(tally.cellsByStratum.member(number, member)));
    }
    return cells;
  }

  private int number(int stratum) {
    return part == null ? tally.strataByGroup.member(index, stratum) : part.strata().get(stratum);
  }

  private int key(int stratum) {
    return store.strata.second(number(stratum));
  }

  /** The rows of one stratum that have the same level of every factor. */
  public final class Cell {
    private final int number;

    private Cell(int number) {
      this.number = number;
    }

    /** The cell's level, as the factor numbers them. */
    public int level(Factor factor) {
      return level(factor.index());
    }

    private int level(int factor) {
      return store.factorKeys.level(store.cells.second(number), factor);
    }

    public int position(Axis axis) {
      return axis.position(level(axis.factor()));
    }

    private int position(List<Axis> axes) {
      int position = 0;
      for (Axis axis : axes) {
        position = position * axis.size() + position(axis);
      }
      return position;
    }

    /** The sum of a count column; with position 0 and no such columns, the number of rows. */
    public long count(int column) {
      return Group.this.count(number, column);
    }
  }
}
