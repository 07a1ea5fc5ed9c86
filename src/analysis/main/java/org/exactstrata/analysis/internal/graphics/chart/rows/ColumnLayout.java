package org.exactstrata.analysis.internal.graphics.chart.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.exactstrata.analysis.internal.graphics.drawing.Drawing;
import org.exactstrata.analysis.internal.graphics.drawing.TextStyle;

/**
 * Where the columns and the axis of a {@link RowChart} stand. Numbers get the width that they
 * measure, labels wrap where they would squeeze the axis, and the axis takes the rest.
 */
final class ColumnLayout {

  static final double MARGIN = 6;
  private static final double GAP = 14;

  /** The room that the labels of a row keep, even if the chart must grow: about 35 letters. */
  private static final double LABEL_ROOM = 200;

  /** That of each of several labels in a row. */
  private static final double NARROWEST_LABEL = 110;

  private static final double SHORTEST_AXIS = 170;

  /** Labels wrap rather than leave the axis less than this share of the width. */
  private static final double AXIS_SHARE = 0.28;

  /** Under headings, the rows' names are set in by so much. */
  private static final double INDENT = 10;

  private final double indent;
  private final List<TextColumn> columns;
  private final TextColumn.Extent[] extents;
  private final double[] widths;
  private final double[] lefts;
  final double axisLeft;
  final double axisRight;
  final double width;

  /** Lays out columns, of which so many stand before the axes, which lie side by side. */
  ColumnLayout(List<TextColumn> columns, int before, List<ChartRow> rows, double room, int axes) {
    double shortest = axes * SHORTEST_AXIS;
    this.columns = columns;
    this.indent = rows.stream().anyMatch(row -> row.role() == ChartRow.Role.HEADING) ? INDENT : 0;
    extents = new TextColumn.Extent[columns.size()];
    widths = new double[columns.size()];
    lefts = new double[columns.size()];
    for (int column = 0; column < widths.length; column++) {
      extents[column] = new TextColumn.Extent(0, 0);
      for (ChartRow row : rows) {
        extents[column] =
            extents[column].with(columns.get(column).extent(row.cell(column), row.role().style));
      }
      widths[column] =
          Math.ceil(Math.max(extents[column].width(), columns.get(column).headingWidth()));
    }
    widths[0] += indent;
    if (before == 1) {
      double spanning =
          rows.stream()
              .filter(ChartRow::spans)
              .mapToDouble(row -> row.role().style.width(row.cells().get(0)))
              .max()
              .orElse(0);
      widths[0] = Math.max(widths[0], Math.ceil(spanning));
    }
    double spare = room - 2 * MARGIN - GAP * (widths.length + 1);
    narrowLabels(Arrays.stream(widths).sum() + Math.max(shortest, AXIS_SHARE * room) - spare);
    double axis = Math.max(shortest, spare - Arrays.stream(widths).sum());
    double x = MARGIN;
    for (int column = 0; column < widths.length; column++) {
      lefts[column] = column < before ? x : x + axis + 2 * GAP;
      x += widths[column] + GAP;
    }
    axisLeft = lefts[before - 1] + widths[before - 1] + 1.5 * GAP;
    axisRight = axisLeft + axis;
    width = x + axis + GAP + MARGIN;
  }

  /** Takes pixels from whichever label column is the widest. */
  private void narrowLabels(double excess) {
    int[] labels = IntStream.range(0, widths.length).filter(this::wraps).toArray();
    for (int taken = 0; taken < excess; taken++) {
      int widest = labels[0];
      for (int column : labels) {
        widest = widths[column] > widths[widest] ? column : widest;
      }
      if (widths[widest] <= (labels.length == 1 ? LABEL_ROOM : NARROWEST_LABEL)) {
        return;
      }
      widths[widest]--;
    }
  }

  private boolean wraps(int column) {
    return columns.get(column).kind() == TextColumn.Kind.LABEL;
  }

  /** Returns a cell's lines; for a row that spans the columns, the first cell has them all. */
  List<String> lines(ChartRow row, int column) {
    TextStyle style = row.role().style;
    if (row.spans() && column == 0) {
      return style.wrap(row.cells().get(0), axisLeft - GAP - MARGIN);
    }
    if (row.spans() && row.cell(column).isEmpty()) {
      return List.of();
    }
    return wraps(column)
        ? style.wrap(row.cell(column), widths[column] - indent(row, column))
        : List.of(row.cell(column));
  }

  private double indent(ChartRow row, int column) {
    return column == 0 && (row.role() == ChartRow.Role.PLAIN || row.role() == ChartRow.Role.UNUSED)
        ? indent
        : 0;
  }

  /** Returns where a line of a cell starts. */
  double start(ChartRow row, int column, String line) {
    if ((row.spans() && column == 0) || wraps(column)) {
      return lefts[column] + indent(row, column);
    }
    TextColumn text = columns.get(column);
    double spare = widths[column] - extents[column].width();
    return lefts[column]
        + text.anchor() * spare
        + extents[column].before()
        - text.extent(line, row.role().style).before();
  }

  /** Returns the columns' headings, with their last lines level. */
  Drawing headings() {
    List<Drawing> parts = new ArrayList<>();
    for (int column = 0; column < widths.length; column++) {
      TextColumn text = columns.get(column);
      Drawing part = new Drawing(widths[column]);
      double x = text.anchor() * widths[column];
      part.lines(
          TextStyle.STRONG.wrap(text.heading(), widths[column]),
          TextStyle.STRONG,
          x,
          text.anchor(),
          0);
      part.lines(
          TextStyle.SMALL.wrap(text.subheading(), widths[column]),
          TextStyle.SMALL,
          x,
          text.anchor(),
          part.height());
      parts.add(part);
    }
    double height = parts.stream().mapToDouble(Drawing::height).max().orElse(0);
    Drawing headings = new Drawing(width);
    for (int column = 0; column < widths.length; column++) {
      headings.place(parts.get(column), lefts[column], height - parts.get(column).height(), 1);
    }
    return headings;
  }
}
