package org.exactstrata.analysis.internal.graphics.chart.rows;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.exactstrata.analysis.internal.graphics.chart.ChartAxis;
import org.exactstrata.analysis.internal.graphics.chart.ChartFrame;
import org.exactstrata.analysis.internal.graphics.drawing.Drawing;
import org.exactstrata.analysis.internal.graphics.drawing.Ink;
import org.exactstrata.analysis.internal.graphics.drawing.Pen;
import org.exactstrata.analysis.internal.graphics.drawing.TextMark;
import org.exactstrata.analysis.internal.graphics.drawing.TextStyle;
import org.jspecify.annotations.Nullable;

/** A table with an axis among its columns, and a mark in each row: a forest plot, or bars. */
final class RowChart {

  private static final double ROW_PADDING = 6;
  private static final double WIDEST_SIDE_LABEL = 210;

  private static final double BETWEEN_AXES = 28;
  private static final Pen STRONG_RULE = Pen.solid(Ink.TEXT, 1);

  private final List<ChartRow> rows;
  private final List<TextColumn> columns;
  private final ChartAxis axis;
  private final @Nullable ChartAxis first;
  private final ColumnLayout layout;
  private final Drawing drawing;

  /** Where each row starts, and where the last one ends. */
  private final double[] tops;

  /** Draws the headings and the rows' ground. So many of the columns stand before the axis. */
  RowChart(
      List<TextColumn> columns, int before, List<ChartRow> rows, ChartAxis axis, ChartFrame frame) {
    this(columns, before, rows, axis, frame, null);
  }

  /** Likewise, perhaps with a further axis to the left of the main one. */
  RowChart(
      List<TextColumn> columns,
      int before,
      List<ChartRow> rows,
      ChartAxis axis,
      ChartFrame frame,
      @Nullable ChartAxis first) {
    this.first = first;
    this.rows = rows;
    this.columns = columns;
    this.axis = axis;
    layout = new ColumnLayout(columns, before, rows, frame.width(), first == null ? 1 : 2);
    drawing = new Drawing(layout.width).place(layout.headings(), 0, 0, 1);
    tops = new double[rows.size() + 1];
    double rule = drawing.height() + 4;
    tops[0] = rule + 2;
    boolean shaded = false;
    boolean follows = false;
    for (int index = 0; index < rows.size(); index++) {
      ChartRow row = rows.get(index);
      tops[index + 1] = tops[index] + height(index, frame.stretch());
      // A heading that has marks of its own would else seem to belong to the rows above.
      boolean ruled = row.role() == ChartRow.Role.TOTAL || (first != null && isHeading(row));
      if (ruled && index > 0) {
        drawing.line(Pen.solid(Ink.RULE, 1), 0, tops[index] + 0.5, layout.width, tops[index] + 0.5);
      }
      boolean ordinary = !row.spans() && row.role() != ChartRow.Role.TOTAL;
      // A row without a label continues the one above, in its shade.
      boolean continues = ordinary && row.cell(0).isEmpty() && index > 0;
      shaded = ordinary && (continues ? shaded : follows && !shaded);
      follows = ordinary;
      if (shaded) {
        drawing.box(Ink.WASH, 0, tops[index], layout.width, tops[index + 1]);
      }
    }
    drawing.line(STRONG_RULE, 0, rule, layout.width, rule);
    List<Drawing.Break> breaks = new ArrayList<>();
    String heading = "";
    for (int index = 0; index < tops.length; index++) {
      boolean opens = index < rows.size() && isHeading(rows.get(index));
      if (mayStartPage(index)) {
        breaks.add(new Drawing.Break(tops[index], opens ? "" : heading));
      }
      heading = opens ? rows.get(index).cells().get(0) : heading;
    }
    drawing.allowBreaks(breaks);
  }

  private static boolean isHeading(ChartRow row) {
    return row.role() == ChartRow.Role.HEADING && !row.continues();
  }

  /** A heading stays with the row below it, and all but an ordinary row with the one above. */
  private boolean mayStartPage(int index) {
    if (index == 0 || index == rows.size()) {
      return true;
    }
    ChartRow row = rows.get(index);
    return isHeading(row)
        ? first != null || rows.get(index - 1).role() != ChartRow.Role.HEADING
        : rows.get(index - 1).role() != ChartRow.Role.HEADING
            && row.role() != ChartRow.Role.TOTAL
            && !row.cell(0).isEmpty();
  }

  /** How many rows go on from this one, and so have room for the rest of its name. */
  private int continuations(int index) {
    int next = index + 1;
    while (!rows.get(index).continues() && next < rows.size() && rows.get(next).continues()) {
      next++;
    }
    return next - index - 1;
  }

  private double height(int index, double stretch) {
    ChartRow row = rows.get(index);
    int lines =
        IntStream.range(0, columns.size())
            .map(
                column ->
                    layout.lines(row, column).size() - (column == 0 ? continuations(index) : 0))
            .max()
            .orElse(1);
    double line = row.role().style.lineHeight();
    double padding = Math.max(1, (line + ROW_PADDING) * stretch - line);
    double more =
        switch (row.role()) {
          case TOTAL -> ROW_PADDING;
          case HEADING -> row.continues() || continuations(index) > 0 ? 0 : ROW_PADDING;
          case REMARK -> -padding / 2;
          case PLAIN, UNUSED -> 0;
        };
    return Math.max(1, lines) * line + padding + more;
  }

  /** Draws a line through all rows and says what it means, if the axis holds the value. */
  void upright(double value, Pen pen, String meaning) {
    if (axis.holds(value)) {
      double x = strip(0).x(value);
      drawing.line(pen, x, tops[0] - 2, x, bottom());
      if (!meaning.isEmpty()) {
        drawing.explain(meaning);
      }
    }
  }

  /** Draws the rows and the axes, which have a title each, and returns the drawing. */
  Drawing finish(String... axisTitles) {
    for (int index = 0; index < rows.size(); index++) {
      ChartRow row = rows.get(index);
      RowStrip strip = strip(index);
      row.mark().accept(strip);
      for (int column = 0; column < columns.size(); column++) {
        List<String> lines = layout.lines(row, column);
        if (!lines.isEmpty()) {
          TextStyle style = columns.get(column).style(row.role().style);
          int own = Math.max(1, lines.size() - (column == 0 ? continuations(index) : 0));
          double top = strip.middle() - own * style.lineHeight() / 2;
          drawing.lines(lines, style, layout.start(row, column, lines.get(0)), Drawing.LEFT, top);
        }
      }
    }
    RowStrip main = strip(0);
    if (main.first() != null) {
      drawAxis(main.first(), axisTitles[0]);
    }
    drawAxis(main, axisTitles[axisTitles.length - 1]);
    return drawing;
  }

  private void drawAxis(RowStrip strip, String title) {
    double below = strip.axis().draw(drawing, strip.left(), strip.right(), bottom());
    drawing.lines(
        TextStyle.BODY.wrap(title, strip.right() - strip.left()),
        TextStyle.BODY,
        (strip.left() + strip.right()) / 2,
        Drawing.CENTRE,
        below);
  }

  /** Names the two sides of a value below the finished axis, if the axis holds the value. */
  void labelSides(double value, String lower, String higher) {
    if (axis.holds(value)) {
      double x = strip(0).x(value);
      double top = drawing.height() + 3;
      TextStyle style = TextStyle.SMALL;
      drawing.lines(
          style.wrap("← " + lower, Math.min(WIDEST_SIDE_LABEL, x - 8)),
          style,
          x - 8,
          Drawing.RIGHT,
          top);
      drawing.lines(
          style.wrap(higher + "\u00A0→", Math.min(WIDEST_SIDE_LABEL, layout.width - x - 8)),
          style,
          x + 8,
          Drawing.LEFT,
          top);
    }
  }

  /** Writes remarks to the left of the finished axis, or below it if there is no room. */
  void remarkBesideAxis(List<String> remarks) {
    boolean room = true;
    for (int line = 0; line < remarks.size(); line++) {
      double height = TextStyle.SMALL.lineHeight() + 1;
      Rectangle2D place =
          new Rectangle2D.Double(
              0,
              bottom() + 3 + line * height,
              TextStyle.SMALL.width(remarks.get(line)) + 3 * ColumnLayout.MARGIN,
              height);
      room &=
          place.getMaxX() <= layout.axisLeft + ColumnLayout.MARGIN
              && drawing.texts().stream().map(TextMark::bounds).noneMatch(place::intersects);
    }
    double width = layout.width - 2 * ColumnLayout.MARGIN;
    double top = room ? bottom() + 2 : drawing.height() + 4;
    for (String remark : remarks) {
      top =
          drawing.lines(
              TextStyle.SMALL.wrap(remark, width),
              TextStyle.SMALL.in(Ink.TEXT),
              ColumnLayout.MARGIN,
              Drawing.LEFT,
              top + 1);
    }
  }

  private RowStrip strip(int row) {
    double middle = (tops[row] + tops[Math.min(rows.size(), row + 1)]) / 2;
    if (first == null) {
      return new RowStrip(drawing, axis, layout.axisLeft, layout.axisRight, middle, null);
    }
    double end = (layout.axisLeft + layout.axisRight - BETWEEN_AXES) / 2;
    return new RowStrip(
        drawing,
        axis,
        end + BETWEEN_AXES,
        layout.axisRight,
        middle,
        new RowStrip(drawing, first, layout.axisLeft, end, middle, null));
  }

  private double bottom() {
    return tops[rows.size()] + 3;
  }
}
